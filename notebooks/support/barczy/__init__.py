"""Barczy, Nedényi and Sütő: PELVE of higher order, in theory and on the S&P 500."""

"""Assa, Lin and Wang: the properties of PELVE, and distributions calibrated from it."""

"""Plots and side checks for notebooks 01 to 03, on Assa, Lin and Wang."""

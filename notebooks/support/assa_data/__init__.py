"""Plots and side checks for notebooks 04 and 05: §1 and §6 of Assa, Lin and Wang."""

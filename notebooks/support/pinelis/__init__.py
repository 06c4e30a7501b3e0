"""Plots and side checks for notebook 10, on Pinelis's bounds."""

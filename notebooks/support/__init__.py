"""Plots and side checks of the notebooks, a package for each paper. `study.start` finds it."""

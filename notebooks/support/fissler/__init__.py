"""Fissler, Liu, Wang and Wei: checks of the theorems, and forecasts to backtest."""

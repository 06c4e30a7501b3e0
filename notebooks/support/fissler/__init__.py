"""Expected scores and plots for notebook 11, on Fissler, Liu, Wang and Wei."""

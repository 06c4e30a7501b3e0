"""Tables, simulations and plots of notebook 12."""

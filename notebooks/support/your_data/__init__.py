"""The figures of notebook 13."""

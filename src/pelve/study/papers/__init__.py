"""The papers' own models and closed forms. They serve the notebooks, and are not public."""

# One section for each notebook, named like it without the number.
# Change a value and run `dvc repro`: only that notebook and the audit rerun.

figures:
  formats: ["png"]  # add "pdf" or "svg" for vector copies

# Needs only Python 3.11 or later, make and git. Each target sets up .venv first.
PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.installed

.PHONY: study test lab verify lint bench docs pins setup

study: $(READY)  ## recompute every notebook, audit, and compare with the committed results
	$(BIN)/pelve run

test: $(READY)  ## run the tests
	$(BIN)/pytest -n 2

lab: $(READY)  ## open the notebooks in JupyterLab
	$(BIN)/pelve lab

verify: $(READY)  ## recompute elsewhere and compare with results/, changing nothing
	$(BIN)/pelve verify

lint: $(READY)  ## ruff on all code, mypy on src
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: $(READY)  ## measure speed and memory against their targets
	$(BIN)/python benchmarks/run.py

docs: $(READY)  ## rewrite the generated pages of the manual
	$(BIN)/python docs/generate.py

pins: $(READY)  ## bring requirements.txt in line with pyproject.toml
	$(BIN)/uv pip compile --quiet --universal --python-version 3.11 --all-extras --no-annotate \
		--custom-compile-command "make pins" pyproject.toml --output-file requirements.txt

setup: $(READY)

# uv installs ten times as fast as pip, but does not read pip's settings: pip is the fallback.
$(READY): requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "pelve needs Python 3.11 or later: make PYTHON=python3.11")'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint requirements.txt uv
	$(BIN)/uv pip install --python $(BIN)/python --compile-bytecode --requirement requirements.txt --editable . \
		|| $(BIN)/python -m pip install --requirement requirements.txt --editable .
	touch $@

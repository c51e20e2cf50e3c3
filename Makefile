PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt

.PHONY: demo test lint sweep bench docs

demo: .venv/.product
	$(BIN)/calcdoc build projects/school-block.yaml --format pdf,html,json,xlsx

test: .venv/.dev
	$(BIN)/pytest -n auto --dist loadfile

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

sweep: .venv/.dev
	SWEEP=2000 $(BIN)/pytest -n auto tests/sweep

bench: .venv/.bench
	$(BIN)/python benchmarks/steps.py
	$(BIN)/python benchmarks/columns.py
	$(BIN)/python benchmarks/commands.py

docs: .venv/.dev
	$(BIN)/python -m calcdoc.reference.pages docs/reference
	$(BIN)/python -m calcdoc.reference.coverage docs/coverage.md
	$(BIN)/python -m tests.published.table

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.product: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable .
	$(BIN)/python -m compileall -q calcdoc
	touch $@

.venv/.dev .venv/.bench: .venv/.%: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable '.[$*]'
	$(BIN)/python -m compileall -q calcdoc
	touch $@

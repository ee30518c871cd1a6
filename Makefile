PYTHON ?= python3
BIN := .venv/bin

.PHONY: install run test bench bench-hall fuzz

install: .venv/.installed

.venv/.installed: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "mdexam needs Python 3.11 or later: set PYTHON to one.")'
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check -c constraints.txt -e '.[dev]'
	touch $@

run: install
	$(BIN)/mdexam serve --demo $(ARGS)

test: install
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/mdexam verify
	$(BIN)/pytest

.venv/.bench: .venv/.installed
	$(BIN)/pip install --quiet --disable-pip-version-check -c constraints.txt -e '.[bench]'
	touch $@

bench: .venv/.bench
	$(BIN)/python -m benchmarks.marking_speed

bench-hall: .venv/.bench
	$(BIN)/python -m benchmarks.hall $(ARGS)

.venv/.fuzz: .venv/.installed
	$(BIN)/pip install --quiet --disable-pip-version-check -c constraints.txt -e '.[fuzz]'
	touch $@

fuzz: .venv/.fuzz
	$(BIN)/python -m fuzzing $(ARGS)

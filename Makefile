# Every target sets up its environment by itself. Choose its Python with: make test PYTHON=python3.13
PYTHON ?= python3
export PATH := $(CURDIR)/.venv/bin:$(PATH)
BIN := .venv/bin
# The demo needs only what the package imports. Every other target adds the tools for development.
RUNS := .venv/.runs
READY := .venv/.ready
# Progress bars would be stored among the outputs.
RUN := TQDM_DISABLE=1 $(BIN)/jupyter nbconvert --to notebook --execute --inplace --log-level=WARN \
	--ExecutePreprocessor.timeout=-1 --ExecutePreprocessor.record_timing=False --CoalesceStreamsPreprocessor.enabled=True
BENCHMARKS := nbs/8_experiments/22_benchmarks.ipynb

# Notebooks run in their own folders, so the path must not be relative.
ifneq ($(UFO_NB_DATA),)
override UFO_NB_DATA := $(shell cd "$(UFO_NB_DATA)" 2>/dev/null && pwd)
export UFO_NB_DATA
endif

.PHONY: demo lab docs test lint releases reference notebooks package export refresh reproduce bench

demo: $(RUNS)
	$(BIN)/ufo-nb demo --out out

lab: $(READY)
	$(BIN)/jupyter lab nbs/index.ipynb $(LAB)

# The site is made from the stored outputs, so it needs neither .venv nor the package.
docs: .venv-docs/.ready
	.venv-docs/bin/python docs/build.py out/docs

test: lint docs releases package notebooks reference

lint: $(READY)
	$(BIN)/ruff check
	$(BIN)/ruff format --check --quiet
	$(BIN)/mypy
	$(BIN)/python .ci/check_export.py

releases: $(READY)
	$(BIN)/python .ci/check_releases.py

reference: $(READY)
	$(BIN)/python .ci/check_reference.py

# FLAGS=slow adds the year-long runs.
notebooks: $(READY)
	MPLBACKEND=agg PYTHONPATH="$(CURDIR)/.ci/strict" $(BIN)/nbdev_test --flags "$(if $(UFO_NB_DATA),realdata) $(FLAGS)"
	@$(if $(UFO_NB_DATA),,echo "Left out: the cells that need real data. UFO_NB_DATA names no folder; see data/README.md.")
	@echo "notebooks: $$(find nbs -name '*.ipynb' -not -path '*/.*' | wc -l | tr -d ' ') passed, 0 failed"

# FROM="wheel sdist git" tries the other ways to install as well. GUIDES=1 also runs every guide there.
package: $(READY)
	$(BIN)/python .ci/check_package.py $(or $(FROM),wheel)

# numba does not notice that a kernel in another file has changed, so its stored code is cleared.
export: $(READY)
	$(BIN)/ruff format --quiet
	$(BIN)/nbdev_clean
	$(BIN)/nbdev_export
	find ufo_nb -name '*.nb[ic]' -delete

# Run notebooks again and store their outputs: make refresh NB=nbs/index.ipynb
refresh: export
	$(RUN) $(or $(NB),$(error name the notebooks with NB=...))
	$(BIN)/nbdev_clean

reproduce: $(RUNS)
	$(BIN)/ufo-nb-reproduce out/reproduction

bench: $(READY) .venv-pypsa/.ready .venv-energypylinear/.ready
	$(RUN) $(BENCHMARKS)
	$(BIN)/nbdev_clean --fname $(BENCHMARKS)
	@$(BIN)/jupyter nbconvert --to markdown --no-input --stdout --log-level=WARN $(BENCHMARKS)

$(RUNS): requirements.lock settings.ini setup.py
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet -c requirements.lock -e .
	touch $@

$(READY): requirements.lock settings.ini setup.py
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet -r requirements.lock
	$(BIN)/python -m pip install --quiet --no-deps -e .
	touch $(RUNS) $@

.venv-docs/.ready: docs/requirements.txt
	$(PYTHON) -m venv .venv-docs
	.venv-docs/bin/python -m pip install --quiet --no-compile -r docs/requirements.txt
	touch $@

# The peers pin libraries of their own, so each gets an environment.
PEER_pypsa := pypsa==1.4.0
PEER_energypylinear := energypylinear==1.4.1
.venv-%/.ready:
	$(PYTHON) -m venv .venv-$*
	.venv-$*/bin/python -m pip install --quiet $(PEER_$*)
	touch $@

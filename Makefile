export VENV ?= .venv
PYTHON := $(VENV)/bin/python
DEMO := $(CURDIR)/output/gurpinar
export QT_QPA_PLATFORM := offscreen

.PHONY: setup postgis demo test test-debian13 test-qgis344 lint zip generated benchmarks screenshots

setup:
	@bash scripts/setup.sh

# The tests of databases start a server of their own from these packages, and are skipped without them.
postgis:
	@bash scripts/setup.sh postgresql-postgis

demo: setup
	@bash scripts/qgis_process.sh run geotls:deformationanalysis -- \
	  EPOCH1=examples/gurpinar/epoch1.csv EPOCH2=examples/gurpinar/epoch2.csv \
	  DATUM=6 VARIANCE=2 SEARCH=3 \
	  OUTPUT="$(DEMO).gpkg" VECTORS="$(DEMO)_arrows.gpkg" ELLIPSES="$(DEMO)_ellipses.gpkg" REPORT="$(DEMO).html"
	@echo "The Gürpınar landslide, from Akyılmaz, Acar and Özlüdemir (2007)."

test: setup
	OPENBLAS_NUM_THREADS=1 $(PYTHON) -m pytest -q --numprocesses=auto --maxprocesses=4 --dist=worksteal

# The README's two commands in QGIS 3.40, on a Debian 13 that is built on first use. It needs root's rights.
test-debian13:
	bash scripts/debian13.sh make postgis demo test DEMO=/var/tmp/gurpinar

# The same in QGIS 3.44, in a conda environment that is built on first use. It needs micromamba.
test-qgis344:
	bash scripts/qgis344.sh make demo test DEMO=/var/tmp/gurpinar

# mypy needs the plugin under its own name, whatever this folder is called.
lint: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	folder=$$(mktemp -d) && trap 'rm -rf "$$folder"' EXIT && mkdir "$$folder/geotls" && \
	  cp -r __init__.py geotls_plugin processing_provider "$$folder/geotls" && \
	  cp scripts/*.py benchmarks/*.py "$$folder" && cd "$$folder" && \
	  "$(abspath $(PYTHON))" -m mypy --config-file "$(CURDIR)/pyproject.toml" geotls *.py

zip:
	python3 scripts/make_zip.py

# The files that follow from the code: the reference, the warnings, the models and the Turkish catalogue.
generated: setup
	$(PYTHON) scripts/make_reference.py
	$(PYTHON) scripts/make_warnings.py
	QT_HASH_SEED=0 $(PYTHON) scripts/make_models.py
	$(PYTHON) scripts/make_catalogue.py

benchmarks: setup
	PYTHONPATH=scripts $(PYTHON) benchmarks/run.py $(ONLY)

screenshots: setup
	GEOTLS_SCREENSHOTS="$(CURDIR)/output/screenshots" bash scripts/desktop.sh scripts/screenshots.py $(LOCALE)

#!/usr/bin/env bash
# Run a command on this checkout in QGIS 3.44, from conda-forge. Usage: qgis344.sh make test
# The first call builds that environment with micromamba, in the folder GEOTLS_QGIS344; delete it to start anew.
set -euo pipefail
cd "$(dirname "$0")/.."
prefix=${GEOTLS_QGIS344:-/var/tmp/geotls-qgis344}

if ! command -v micromamba >/dev/null; then
  echo "QGIS 3.44 is installed with micromamba, which is not on PATH." >&2
  exit 1
fi
if [[ ! -e $prefix/.complete ]]; then
  echo "Building QGIS 3.44 in $prefix"
  bash scripts/setup.sh  # the system's browser, fonts and grids serve here too
  [[ -d $prefix/conda-meta ]] && verb=install || verb=create
  micromamba "$verb" --yes --quiet --prefix "$prefix" --channel conda-forge \
    qgis=3.44.7 scipy pyproj matplotlib-base jinja2 pip >/dev/null
  # This PROJ comes with no grids.
  cp /usr/share/proj/*.{gsb,gtx} "$prefix/share/proj"
  # Activation finds qgis by PYTHONPATH, which some tests set for their own ends.
  packages=$("$prefix/bin/python" -c 'import site; print(site.getsitepackages()[0])')
  echo "$prefix/share/qgis/python" >"$packages/qgis.pth"
  touch "$prefix/.complete"
fi

# Activation turns PROJ's network on, and no test may reach for it.
exec micromamba run --prefix "$prefix" \
  env PROJ_NETWORK=OFF QT_QPA_PLATFORM=offscreen QGIS_PYTHON="$prefix/bin/python3" VENV="$prefix/geotls-venv" "$@"

#!/usr/bin/env bash
# Install QGIS from the system's packages where it is missing, and make .venv.
# Arguments are further Debian packages to install.
set -euo pipefail
cd "$(dirname "$0")/.."

# Only the system's Python imports qgis; the python3 on PATH may be another.
python=${QGIS_PYTHON:-/usr/bin/python3}
venv=${VENV:-.venv}
packages=(qgis python3-qgis qgis-providers python3-numpy python3-scipy python3-pyproj
  python3-jinja2 python3-matplotlib python3-venv qttools5-dev-tools xvfb xauth git chromium poppler-utils fonts-dejavu-core "$@")

if command -v dpkg-query >/dev/null; then
  missing=()
  for package in "${packages[@]}"; do
    [[ $(dpkg-query -W -f='${Status}' "$package" 2>/dev/null) == *"ok installed" ]] || missing+=("$package")
  done
  if ((${#missing[@]})); then
    echo "Installing ${missing[*]}"
    root=(env DEBIAN_FRONTEND=noninteractive)
    ((EUID == 0)) || root=(sudo "${root[@]}")
    "${root[@]}" apt-get update -qq
    "${root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
  fi
elif ! "$python" -c 'import qgis.core, scipy, pyproj' 2>/dev/null; then
  echo "Install QGIS 3.22 or later, scipy and pyproj, and set QGIS_PYTHON to QGIS's Python." >&2
  exit 1
fi

if ! cmp -s requirements-dev.txt "$venv"/requirements.txt; then
  "$python" -m venv --system-site-packages "$venv"
  "$venv"/bin/python -m pip install --quiet --disable-pip-version-check -r requirements-dev.txt
  # The system's pyproj looks for its database under the environment's prefix.
  mkdir -p "$venv"/share
  ln -sfn "$("$python" -c 'import pyproj; print(pyproj.datadir.get_data_dir())')" "$venv"/share/proj
  cp requirements-dev.txt "$venv"/requirements.txt
fi

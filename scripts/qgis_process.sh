#!/usr/bin/env bash
# Run qgis_process with this checkout as the plugin, in a profile of its own.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

mkdir "$scratch/plugins"
ln -s "$root" "$scratch/plugins/geotls"
export QGIS_PLUGINPATH=$scratch/plugins QGIS_CUSTOM_CONFIG_PATH=$scratch/profile
export QT_QPA_PLATFORM=offscreen XDG_RUNTIME_DIR=$scratch
# QGIS's embedded Python takes its library from the first python3 on PATH.
PATH=$(dirname "${QGIS_PYTHON:-/usr/bin/python3}"):$PATH

# Debian 12's qgis_process is a broken wrapper around qgis_process.bin.
program=$(command -v qgis_process)
[[ ! -x $program.bin ]] || program+=.bin
"$program" plugins enable geotls >"$scratch/log" 2>&1 || { cat "$scratch/log" >&2; exit 1; }
"$program" "$@"

#!/usr/bin/env bash
# Run a Python file in the real QGIS desktop on a virtual screen, with the plugin, in a profile of its own.
# Usage: desktop.sh SCRIPT [LANGUAGE]. The script has to end QGIS itself.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

mkdir -p "$scratch/plugins" "$scratch/profiles/default/QGIS"
ln -s "$root" "$scratch/plugins/geotls"
cat >"$scratch/profiles/default/QGIS/QGIS3.ini" <<INI
[PythonPlugins]
geotls=true
processing=true
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[fonts]
downloadMissingFonts=false
[locale]
overrideFlag=true
userLocale=${2:-en_US}
INI
export QGIS_PLUGINPATH=$scratch/plugins XDG_RUNTIME_DIR=$scratch QT_QPA_PLATFORM=xcb
PATH=$(dirname "${QGIS_PYTHON:-/usr/bin/python3}"):$PATH
timeout 300 xvfb-run -a -s "-screen 0 1400x900x24" \
  qgis --nologo --noversioncheck --profiles-path "$scratch" --code "$1"

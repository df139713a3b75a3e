"""Build dist/geotls-<version>.zip for QGIS's plugin manager: one folder, with no tests or tools."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
_FILES = ("__init__.py", "metadata.txt", "icon.svg", "LICENSE", "README.md")
_FOLDERS = {
    "geotls_plugin": (".py", ".html"),
    "processing_provider": (".py", ".model3"),
    "examples": (".csv", ".dat", ".gsi", ".md"),
    "docs": (".md", ".png"),
    "i18n": (".qm",),
}


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    files = [ROOT / name for name in _FILES]
    for name, suffixes in _FOLDERS.items():
        files += sorted(file for file in (ROOT / name).rglob("*") if file.suffix in suffixes)
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"geotls-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for file in files:
            entry = zipfile.ZipInfo(f"geotls/{file.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, file.read_bytes(), zipfile.ZIP_DEFLATED)
    return path


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist"))

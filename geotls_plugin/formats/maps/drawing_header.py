"""What GDAL's DXF driver gets wrong at the head of a file: the code page, and the unit."""

from __future__ import annotations

import re
from pathlib import Path

from ...common import feedback
from ...coordinates.crs.facts import facts_of
from ..text.encoding import read_bytes
from .gdal_calls import checked, osgeo

_CODE_PAGES = (1252, 1254, 1250, 1251, 1253, 1257, 1255, 1256)
_FIRST_IN_UTF8 = "AC1021"  # AutoCAD 2007
_FEET, _METRES = "2", "6"


def _variable(name: str) -> str:
    """Its name, a group code, and then the value."""
    return rf"(\${name}\s+\d+\s+)(\S+)"


def stated(path: Path, name: str) -> str:
    """A variable of the header, or nothing."""
    found = re.search(_variable(name), read_bytes(path, 100_000).decode("latin-1"))
    return found[2] if found else ""


def _is_utf8(path: Path) -> bool:
    with open(path, encoding="utf-8") as file:
        try:
            while file.read(1_000_000):
                feedback.progress()
        except UnicodeDecodeError:
            return False
    return True


def reading_options(path: Path) -> dict[str, str]:
    """GDAL goes by a stated code page of Windows, though the later versions are all in UTF-8.

    A file that states none is taken as UTF-8 if it can be, and else as Turkish, as text files are.
    """
    page = stated(path, "DWGCODEPAGE").upper()
    if stated(path, "ACADVER") >= _FIRST_IN_UTF8:
        return {"DXF_ENCODING": "UTF-8"}
    if not page:
        return {"DXF_ENCODING": "UTF-8" if _is_utf8(path) else "CP1254"}
    return {"DXF_ENCODING": page.replace("DOS", "CP")} if page.startswith("DOS") else {}


def code_page(letters: set[str]) -> int:
    """The one that has most of the letters."""
    text = "".join(letters)
    return max(_CODE_PAGES, key=lambda page: len(text.encode(f"cp{page}", "ignore")))


def write_header(path: Path, source: Path, page: int, crs: str | None) -> None:
    """GDAL's own, which states Western letters and inches, with the drawing's code page and unit."""
    text = Path(checked(osgeo().FindFile("gdal", "header.dxf"))).read_text("latin-1")
    unit = stated(source, "INSUNITS") or "0"
    if facts_of(crs).kind == "projected":
        unit = {1.0: _METRES, 0.3048: _FEET}.get(round(facts_of(crs).unit, 4), "0")
    for name, value in {"DWGCODEPAGE": f"ANSI_{page}", "INSUNITS": unit}.items():
        text = re.sub(_variable(name), rf"\g<1>{value}", text)
    path.write_text(text, "latin-1")

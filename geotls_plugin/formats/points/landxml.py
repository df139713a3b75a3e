"""The points (CgPoint) of a LandXML file."""

from __future__ import annotations

from pathlib import Path
from xml.etree.ElementTree import Element  # nosec: only the tree, not the parser

from ...common import limits
from ...common.i18n import tr
from ..text.encoding import FilePath, file_error
from ..text.table import Table
from ..text.xml_file import read_xml

# LandXML's names of units, as a header writes them.
_UNITS = {
    "millimeter": "mm",
    "centimeter": "cm",
    "meter": "m",
    "kilometer": "km",
    "foot": "ift",
    "feet": "ift",
    "ussurveyfoot": "usft",
    "inch": "inch",
}


def _units(path: FilePath, root: Element) -> tuple[str, str]:
    """The units of positions and of heights."""
    system = root.find("Units/*[@linearUnit]")
    plane = "" if system is None else system.get("linearUnit", "")
    height = plane if system is None else system.get("elevationUnit", plane)
    if plane.lower() not in _UNITS or height.lower() not in _UNITS:
        raise file_error(
            path, tr("The file's Units state no known unit of length. Export it again in metres.")
        )
    # An elevationUnit has no word for the US survey foot.
    same = height.lower() == "feet" and plane.lower() == "ussurveyfoot"
    return _UNITS[plane.lower()], _UNITS[(plane if same else height).lower()]


def read_landxml(path: FilePath) -> Table:
    """A point's text is "north east" or "north east height". A mere reference to another is skipped."""
    root = read_xml(path)
    rows: dict[tuple[str, ...], int] = {}  # groups of points may list one point again
    for number, point in enumerate(root.iter("CgPoint"), 1):
        values = (point.text or "").split()
        name = point.get("name") or point.get("oID") or ""
        if not values and point.get("pntRef"):
            continue
        if len(values) not in (2, 3):
            raise file_error(path, tr("The point '{id}' must have two or three coordinates.", id=name[:60]))
        north, east, height = (*values, "")[:3]
        rows.setdefault((name, east, north, height, point.get("code", ""), point.get("desc", "")), number)
    if not rows:
        raise file_error(path, tr("This LandXML file has no points (CgPoint). Export it again with them."))
    limits.require_within(len(rows), limits.POINTS, Path(path).name)
    plane, upward = _units(path, root)
    titles = ("id", f"easting ({plane})", f"northing ({plane})", f"height ({upward})", "code", "desc")
    columns = {title: cells for title, cells in zip(titles, zip(*rows)) if any(cells)}
    system = root.find("CoordinateSystem[@epsgCode]")
    if system is not None and (code := system.get("epsgCode", "").strip()).isdecimal() and code.strip("0"):
        columns["crs"] = (f"EPSG:{code}",) * len(rows)
    return Table(
        Path(path).name,
        list(columns),
        list(columns.values()),
        list(rows.values()),
        ordered=True,
        heights_optional=True,
    )

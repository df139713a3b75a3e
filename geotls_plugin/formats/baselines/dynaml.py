"""DynAdjust's XML format."""

from __future__ import annotations

import re
from xml.etree.ElementTree import Element, TreeBuilder  # nosec: only the tree, not the parser
from xml.parsers import expat

import numpy as np

from ...i18n import tr
from ...numerics.linalg import Array
from ..text import FilePath, file_error, read_text
from .dynadjust import GNSS_TYPES, Measurement, note_constraints, read_scales, station_position
from .records import number, symmetric


def _parse(path: FilePath) -> Element:
    """The document, refused if it has a DTD: that is where entities would be declared."""

    def refuse(*_: object) -> None:
        raise file_error(path, tr("The file has a DOCTYPE, and XML entities are not expanded. Remove it."))

    builder, parser = TreeBuilder(), expat.ParserCreate()
    parser.StartDoctypeDeclHandler = refuse
    parser.StartElementHandler, parser.EndElementHandler = builder.start, builder.end
    parser.CharacterDataHandler = builder.data
    try:
        parser.Parse(re.sub(r"^\s*<\?xml[^>]*\?>", "", read_text(path)), True)
    except expat.ExpatError as error:
        raise file_error(path, tr("The XML is damaged or cut short."), error.lineno) from error
    return builder.close()


def _text(element: Element, name: str) -> str:
    return (element.findtext(name) or "").strip()


def _measurement(element: Element, frame: str) -> Measurement:
    kind = _text(element, "Type").upper()
    item = Measurement(kind, bool(_text(element, "Ignore")), _text(element, "ReferenceFrame") or frame)
    if kind not in GNSS_TYPES or item.ignored:
        return item
    item.cartesian = kind != "Y" or _text(element, "Coords") == "XYZ"
    item.scales = read_scales([element.findtext(f"{letter}scale") for letter in "VPLH"])
    first, second = (
        [(name.text or "").strip() for name in element.findall(tag)] for tag in ("First", "Second")
    )
    item.starts, item.ends = ([], first) if kind == "Y" else (first, second)
    for member in element.findall("Clusterpoint" if kind == "Y" else "GPSBaseline"):
        item.values.append([number(member.findtext(axis)) for axis in "XYZ"])
        own = symmetric(
            *(number(member.findtext(f"Sigma{pair}")) for pair in ("XX", "XY", "XZ", "YY", "YZ", "ZZ"))
        )
        later = [
            np.array([[number(block.findtext(f"m{i}{j}")) for j in "123"] for i in "123"])
            for block in member.findall("PointCovariance" if kind == "Y" else "GPSCovariance")
        ]
        item.rows.append([own, *later])
    if kind != "Y" and len(first) != len(second):
        raise ValueError(first)
    return item


def read_dynaml(path: FilePath) -> tuple[dict[str, Array], list[Measurement]]:
    """The stations and measurements of a file, which may hold either or both."""
    root = _parse(path)
    positions, measurements, constrained = {}, [], []
    for element in root:
        name = _text(element, "Name") or _text(element, "First")
        try:
            if element.tag == "DnaStation":
                texts = [_text(element, f"StationCoord/{tag}") for tag in ("XAxis", "YAxis", "Height")]
                positions[name] = station_position(
                    _text(element, "Type"), texts, _text(element, "StationCoord/HemisphereZone")
                )
                constrained += [name] * ("C" in _text(element, "Constraints"))
            elif element.tag == "DnaMeasurement":
                measurements.append(_measurement(element, root.get("referenceframe", "")))
        except ValueError as error:
            raise file_error(path, tr("The measurement of {ids} is incomplete.", ids=name)) from error
    note_constraints(path, constrained)
    return positions, measurements

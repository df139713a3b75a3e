"""DynAdjust's XML format."""

from __future__ import annotations

from xml.etree.ElementTree import Element  # nosec: only the tree, not the parser

import numpy as np

from ...common.i18n import tr
from ..text.encoding import FilePath, file_error
from ..text.xml_file import read_xml
from .dynadjust import GNSS_TYPES, Measurement, read_scales, station_position
from .records import Records, number, symmetric


def _text(element: Element, name: str) -> str:
    return (element.findtext(name) or "").strip()


def _measurement(element: Element, frame: str) -> Measurement:
    kind = _text(element, "Type").upper()
    item = Measurement(kind, bool(_text(element, "Ignore")), _text(element, "ReferenceFrame") or frame)
    if kind not in GNSS_TYPES or item.ignored:
        return item
    item.epoch = _text(element, "Epoch")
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


def read_dynaml(path: FilePath) -> tuple[Records, list[Measurement]]:
    """The stations and measurements of a file, which may hold either or both."""
    root = read_xml(path)
    positions, measurements, constrained = {}, [], []
    for element in root:
        name = _text(element, "Name") or _text(element, "First")
        try:
            if element.tag == "DnaStation":
                texts = [_text(element, f"StationCoord/{tag}") for tag in ("XAxis", "YAxis", "Height")]
                positions[name] = station_position(
                    _text(element, "Type"), texts, _text(element, "StationCoord/HemisphereZone")
                )
                if "C" in _text(element, "Constraints"):
                    constrained.append(name)
            elif element.tag == "DnaMeasurement":
                measurements.append(_measurement(element, root.get("referenceframe", "")))
        except ValueError as error:
            raise file_error(path, tr("The measurement of {ids} is incomplete.", ids=name)) from error
    return Records(positions=positions, fixed=constrained), measurements

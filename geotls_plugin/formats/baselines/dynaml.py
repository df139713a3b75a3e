"""DynAdjust's XML format."""

from __future__ import annotations

from xml.etree.ElementTree import Element  # nosec: only the tree, not the parser

import numpy as np

from ...common.i18n import tr
from ..text.encoding import FilePath, file_error
from ..text.xml_file import read_xml
from .dynadjust import GNSS_TYPES, DynAdjustFile, Measurement, Sight, coordinates_of, read_scales, station
from .records import number, symmetric


def _text(element: Element, name: str) -> str:
    return (element.findtext(name) or "").strip()


def _cluster(element: Element, kind: str, frame: str) -> Measurement:
    item = Measurement(kind, _text(element, "ReferenceFrame") or frame, epoch=_text(element, "Epoch"))
    item.form = _text(element, "Coords") if kind == "Y" else "XYZ"
    item.scales = read_scales([element.findtext(f"{letter}scale") for letter in "VPLH"])
    first, second = (
        [(name.text or "").strip() for name in element.findall(tag)] for tag in ("First", "Second")
    )
    item.starts, item.ends = ([], first) if kind == "Y" else (first, second)
    for member in element.findall("Clusterpoint" if kind == "Y" else "GPSBaseline"):
        item.values.append(coordinates_of(item.form, [_text(member, axis) for axis in "XYZ"]))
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


def _sights(element: Element, kind: str, place: int) -> list[Sight]:
    """``place`` counts the records. A set of directions has its first one, and the others within it."""
    names = [_text(element, tag) for tag in ("First", "Second", "Third")]
    value, sigma, hi, ht = (_text(element, tag) for tag in ("Value", "StdDev", "InstHeight", "TargHeight"))
    first = Sight(place, kind, names, value, sigma, hi, ht, str(place) if kind == "D" else "")
    return [first] + [
        first._replace(
            names=[names[0], _text(other, "Target")],
            value=_text(other, "Value"),
            sigma=_text(other, "StdDev"),
        )
        for other in element.findall("Directions")
        if not _text(other, "Ignore")
    ]


def read_dynaml(path: FilePath) -> DynAdjustFile:
    """The stations and measurements of a file, which may hold either or both."""
    root, file = read_xml(path), DynAdjustFile(path)
    frame = root.get("referenceframe", "")
    for place, element in enumerate(root, 1):
        name, kind = _text(element, "Name") or _text(element, "First"), _text(element, "Type")
        try:
            if element.tag == "DnaStation":
                *texts, zone = (
                    _text(element, f"StationCoord/{tag}")
                    for tag in ("XAxis", "YAxis", "Height", "HemisphereZone")
                )
                file.stations[name] = station(kind, texts, zone, _text(element, "Constraints"), frame)
            elif element.tag != "DnaMeasurement":
                continue
            elif _text(element, "Ignore"):
                file.ignored += 1
            elif kind.upper() in GNSS_TYPES:
                file.clusters.append(_cluster(element, kind.upper(), frame))
            else:
                file.sights += _sights(element, kind.upper(), place)
        except ValueError as error:
            raise file_error(path, tr("The measurement of {ids} is incomplete.", ids=name)) from error
    return file

"""A DXF as GDAL's driver reads it, as plain shapes, and a count of what these cannot hold."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Generator, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from ...common import feedback
from ...common.i18n import tr
from ...numerics.linalg import Array
from ..text.encoding import file_error
from .drawing_header import reading_options
from .gdal_calls import checked, configured, osgeo

# With a vertex at least every 2° and 0.25 units, a chord is within 1.1 mm of an arc in metres.
_ARCS = {"OGR_ARC_STEPSIZE": "2", "OGR_ARC_MAX_GAP": "0.25"}
_FINER_ARCS = {"OGR_ARC_STEPSIZE": "0.1", "OGR_ARC_MAX_GAP": "0.1"}
_HIDDEN = re.compile(r"(?<=c:#\w{6})00(?=[,)][^\"]*(?:\"[^\"]*\"[^\"]*)?$)")  # a colour with no opacity
_ESCAPED = re.compile(r"\\U\+([0-9A-Fa-f]{4})")


@dataclass(eq=False)
class Shape:
    """``kind`` is "point", "line" or "fill". Each of ``rings`` is (n, 3). ``style`` is in GDAL's notation."""

    kind: str
    rings: list[Array]
    layer: str
    linetype: str
    style: str
    text: str | None


@dataclass
class Survey:
    """``losses`` counts by kind what the shapes do not keep. ``unread`` names kinds of entity."""

    losses: Counter[str] = field(default_factory=Counter)
    unread: list[str] = field(default_factory=list)
    letters: set[str] = field(default_factory=set)
    sizes: list[int] = field(default_factory=list)  # of each feature's geometry, with finer arcs


def _features(path: Path, **options: str) -> Iterator[Any]:
    gdal = osgeo()
    with configured(**reading_options(path), DXF_MERGE_BLOCK_GEOMETRIES="FALSE", **options):
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["DXF"])
        if dataset is None:
            raise file_error(path, tr("This is no DXF that can be read. Save the drawing as an ASCII DXF."))
        for number, feature in enumerate(checked(dataset.GetLayerByName("entities"))):
            if not number % 1000:
                feedback.progress()
            yield feature


def _text(feature: Any, name: str) -> str:
    """The driver leaves some letters as their codes."""
    return _ESCAPED.sub(lambda code: chr(int(code[1], 16)), feature[name] or "")


def _size(feature: Any) -> int:
    return feature.GetGeometryRef().WkbSize() if feature.GetGeometryRef() else 0


def survey_of(path: Path, remarks: list[str]) -> Survey:
    """GDAL does not say what it approximates. A curve shows by getting more vertices when it is asked to."""
    survey = Survey()
    for feature in _features(path, DXF_INLINE_BLOCKS="TRUE", CPL_DEBUG="DXF", **_FINER_ARCS):
        survey.sizes.append(_size(feature))
        survey.letters.update(*(_text(feature, name) for name in ("Layer", "Text", "Linetype")))
    with open(path, "rb") as file:
        file.seek(max(path.stat().st_size - 256, 0))
        if b"EOF" not in file.read():
            raise file_error(path, tr("The drawing is cut short. Copy or export it again."))
    survey.unread = sorted(set(re.findall(r"Ignoring one or more of entity '(\w+)'", " ".join(remarks))))
    for feature in _features(path, DXF_INLINE_BLOCKS="FALSE"):
        survey.losses["blocks"] += bool(feature["BlockName"] and not feature["PaperSpace"])
    return survey


def _vertices(geometry: Any) -> Array:
    points = np.array(geometry.GetPoints())
    return np.hstack([points, np.zeros((len(points), 3 - points.shape[1]))])


def _parts(geometry: Any, filled: bool) -> Iterator[tuple[str, list[Array]]]:
    name = geometry.GetGeometryName()
    members = [geometry.GetGeometryRef(index) for index in range(geometry.GetGeometryCount())]
    if name == "POLYGON" and filled and not geometry.IsEmpty():
        yield "fill", [_vertices(ring) for ring in members if ring.GetPointCount()]
    elif members:
        for member in members:
            yield from _parts(member, filled)
    elif not geometry.IsEmpty():
        yield "point" if name == "POINT" else "line", [_vertices(geometry)]


def shapes_of(path: Path, survey: Survey) -> Generator[Shape, None, None]:
    """Blocks and dimensions come apart. What is lost on the way is counted in ``survey``."""
    losses = survey.losses
    for index, feature in enumerate(_features(path, DXF_INLINE_BLOCKS="TRUE", **_ARCS)):
        if feature["PaperSpace"] or not _size(feature):
            losses["paper" if feature["PaperSpace"] else "solids"] += 1
            continue
        style, hidden = _HIDDEN.subn("", feature.GetStyleString() or "")
        filled = style.startswith("BRUSH")
        if filled and (feature["Text"] or "SOLID").upper() != "SOLID":  # the name of its pattern
            style, filled = re.sub(r"BRUSH\(fc:(#\w+).*", r"PEN(c:\1)", style), False
            losses["patterns"] += 1
        elif not filled and feature.GetGeometryRef().GetDimension() == 2:
            losses["faces"] += 1
        losses["hidden"] += hidden
        losses["curves"] += _size(feature) != survey.sizes[index] or "Spline" in (feature["SubClasses"] or "")
        text = _text(feature, "Text") if style.startswith("LABEL") else None
        for kind, rings in _parts(feature.GetGeometryRef(), filled):
            yield Shape(kind, rings, _text(feature, "Layer"), _text(feature, "Linetype"), style, text)

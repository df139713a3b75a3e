"""A drawing through a transformation, from DXF to DXF by GDAL's driver."""

from __future__ import annotations

import math
import re
from contextlib import closing
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from ...common import feedback
from ...common.i18n import listed, tr
from ...common.public import Warned, public
from ...numerics.linalg import Array
from ...transformation.map_transformer import MapTransformer
from ...transformation.transformation import Transformation
from ..text.encoding import FilePath, file_error
from .drawing_header import code_page, write_header
from .drawing_shapes import Shape, Survey, shapes_of, survey_of
from .gdal_calls import checked, osgeo, reading, require_apart, through_memory, written_aside

_BATCH = 2000
_POINT, _LINE, _POLYGON = 1001, 1002, 1003  # with z
_LONGEST_TEXT = 255  # bytes that the driver writes, of which a space takes two
_SETTING = re.compile(r'(\w+):("(?:\\.|[^"\\])*"|[^,)]*)', re.DOTALL)


@dataclass(frozen=True)
class TransformedDrawing(Warned):
    """A DXF that was written, with ``count`` entities. ``losses`` counts by kind what it could not keep."""

    path: Path
    crs: str | None
    count: int
    losses: dict[str, int]


class _Label:
    """A text's style, and two places: its anchor, and one letter's height further along its line."""

    def __init__(self, shape: Shape) -> None:
        self._settings = settings = dict(_SETTING.findall(shape.style.removeprefix("LABEL(")))
        size, angle, dx, dy = (float(settings.pop(key, "0").rstrip("g")) for key in ("s", "a", "dx", "dy"))
        anchor, angle = shape.rings[0][0] + [dx, dy, 0], math.radians(angle)
        self.places = anchor + (size or 1.0) * np.array([[0, 0, 0], [math.cos(angle), math.sin(angle), 0]])

    def style(self, places: Array, text: str) -> str:
        dx, dy = (places[1] - places[0])[:2].tolist()
        quoted = '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'
        turned = {
            "t": quoted,
            "s": f"{math.hypot(dx, dy):.6g}g",
            "a": f"{math.degrees(math.atan2(dy, dx)):.4f}",
        }
        return f"LABEL({','.join(f'{key}:{value}' for key, value in {**self._settings, **turned}.items())})"


class _Writer:
    """The driver writes a name's bytes as they are, and a text's letters up to 255 as those bytes."""

    def __init__(self, path: str, header: Path, page: int, survey: Survey) -> None:
        gdal, self._encoding, self._losses, self.count = osgeo(), f"cp{page}", survey.losses, 0
        driver = gdal.GetDriverByName("DXF")
        self._dataset = checked(driver.Create(path, 0, 0, 0, gdal.GDT_Unknown, [f"HEADER={header}"]))
        self._layer = checked(self._dataset.CreateLayer("entities"))

    def _text(self, text: str) -> str:
        """A letter beyond 255 that the code page lacks is left to the driver, which escapes it."""
        letters = [
            letter.encode(self._encoding, "ignore").decode("latin-1")
            or (letter if ord(letter) > 255 else "?")
            for letter in text
        ]
        written = "".join(letters)
        length = sum(7 if ord(letter) > 255 else 1 + (letter in " \n\\^") for letter in written)
        self._losses["texts"] += length > _LONGEST_TEXT or written.count("?") > text.count("?")
        return written

    def add(self, shape: Shape, label: _Label | None) -> None:
        feature = osgeo("ogr").Feature(self._layer.GetLayerDefn())
        for field, name in (("Layer", shape.layer), ("Linetype", shape.linetype)):
            if name:
                self._losses["texts"] += len(name.encode(self._encoding, "ignore")) < len(name)
                feature.SetFieldBinaryFromHexString(field, name.encode(self._encoding, "replace").hex())
        feature.SetStyleString(
            label.style(shape.rings[0], self._text(shape.text or "")) if label else shape.style
        )
        feature.SetGeometry(_geometry(shape))
        if self._layer.CreateFeature(feature):
            raise RuntimeError(osgeo().GetLastErrorMsg())
        self.count += 1


def _words(*numbers: int) -> bytes:
    return np.array(numbers, "<u4").tobytes()


def _geometry(shape: Shape) -> Any:
    """From well-known binary. The driver writes a polygon as a hatch, and a ring as a closed polyline."""
    load, first = osgeo("ogr").CreateGeometryFromWkb, shape.rings[0]
    if shape.kind == "point":
        return load(b"\x01" + _words(_POINT) + first[0].tobytes())
    closed = shape.kind == "line" and len(first) > 3 and (first[0] == first[-1]).all()
    rings = [first[:-1]] if closed else shape.rings
    head = _words(_POLYGON, len(rings)) if closed or shape.kind == "fill" else _words(_LINE)
    geometry = load(b"\x01" + head + b"".join(_words(len(ring)) + ring.tobytes() for ring in rings))
    return geometry.GetGeometryRef(0).Clone() if closed else geometry


def _move(shapes: list[Shape], transformer: MapTransformer) -> bool:
    """A drawing gives what has no height an elevation of 0, which it keeps. Tell whether there was any."""
    rings = [ring for shape in shapes for ring in shape.rings]
    places = np.vstack(rings)
    moved, flat = transformer.apply(places), places[:, 2] == 0
    moved[flat, 2] = 0.0
    for ring, new in zip(rings, np.split(moved, np.cumsum([len(ring) for ring in rings]))):
        ring[:] = new
    return bool(flat.any())


def _warn_of_losses(name: str, survey: Survey) -> None:
    sentences = {
        "curves": tr("arcs, circles and curves that became polylines"),
        "blocks": tr("blocks that were taken apart"),
        "patterns": tr("hatch patterns of which only the outline is kept"),
        "faces": tr("faces of which only the edges are kept"),
        "hidden": tr("hidden entities that now show"),
        "texts": tr("texts or names that were cut or lost a letter"),
        "paper": tr("entities of paper space, which were left out"),
        "solids": tr("solids and other entities with no shape, which were left out"),
    }
    counts = [f"{text}: {survey.losses[kind]}" for kind, text in sentences.items() if survey.losses[kind]]
    if survey.unread:
        counts.append(
            tr("entities that cannot be read, and were left out: {kinds}", kinds=listed(survey.unread))
        )
    if counts:
        feedback.warn(
            "drawing_simplified",
            tr(
                "{name} could not be kept whole ({losses}). Keep the original, or move the drawing in a CAD "
                "program by the report's plane parameters.",
                name=name,
                losses="; ".join(counts),
            ),
        )


def _write(source: Path, path: str, header: Path, survey: Survey, transformer: MapTransformer) -> int:
    """A function of its own, since GDAL closes a file only when nothing refers to it any more."""
    writer, page, has_flat = None, code_page(survey.letters), False
    with closing(shapes_of(source, survey)) as shapes:
        while batch := list(islice(shapes, _BATCH)):
            labels = [None if shape.text is None else _Label(shape) for shape in batch]
            for shape, label in zip(batch, labels):
                shape.rings = [label.places] if label else shape.rings
            has_flat |= _move(batch, transformer)
            if writer is None:
                write_header(header, source, page, transformer.target_crs)
                writer = _Writer(path, header, page, survey)
            for shape, label in zip(batch, labels):
                writer.add(shape, label)
            feedback.progress(writer.count / max(len(survey.sizes), writer.count))
    if writer is None:
        raise file_error(source, tr("The drawing has nothing in its model space that can be read."))
    if has_flat and transformer.needs_heights:
        feedback.warn("no_heights", tr("{name} has no heights, so a height of 0 is used.", name=source.name))
    return writer.count


@public
def transform_drawing(
    source: FilePath,
    transformation: Transformation,
    path: FilePath,
    *,
    inverse: bool = False,
    crs: str | None = None,
    target_crs: str | None = None,
) -> TransformedDrawing:
    """Write a DXF, transformed, with its layers, texts and colours. It needs GDAL.

    What GDAL's driver cannot keep, such as true arcs and blocks, is counted in a warning.

    Args:
        path: of the new DXF, which is replaced only when the new one is whole.
        crs: of the drawing. By default the one that the transformation starts from.
        target_crs: that of the result, in place of the one that the transformation names.

    Example:
        >>> import tempfile
        >>> from geotls_plugin import plane_transformation, transform_drawing
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     shift = plane_transformation([1, 0, -36, -186])
        ...     plan = transform_drawing("examples/maps/parcels.dxf", shift, f"{folder}/moved.dxf")
        >>> plan.count, plan.losses
        (6, {})
    """
    source, path, remarks = Path(source), Path(path), list[str]()
    require_apart(path, [str(source)])
    transformer = MapTransformer(
        transformation.inverse() if inverse else transformation, source.name, crs, target_crs
    )
    with reading(source, remarks):
        survey = survey_of(source, remarks)
    # Where a write to disk fails, the driver overruns a buffer as it closes the file, and the process dies.
    with written_aside(path) as staged, through_memory(staged) as name:
        count = _write(source, name, staged.with_name("header"), survey, transformer)
    transformer.warn_of_far_places()
    _warn_of_losses(source.name, survey)
    return TransformedDrawing(path, transformer.target_crs, count, dict(+survey.losses))

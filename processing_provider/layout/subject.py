"""What a layout shows: a layer of its own on a monitoring result, and the figures read from it."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsPointXY,
    QgsVectorLayer,
)

from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.border import grid_jacobian, needs_ground
from ...geotls_plugin.coordinates.crs.systems import facts_of
from ...geotls_plugin.coordinates.drawing import usual_spacing
from ...geotls_plugin.coordinates.points import Points
from ...geotls_plugin.formats.points.layout import Picks
from ...geotls_plugin.monitoring.site.description import MISSING, REFERENCE
from ...geotls_plugin.numerics.linalg import Array
from ...geotls_plugin.report import legend
from ...geotls_plugin.report.document import millimetre_decimals
from ...geotls_plugin.report.site import words
from ..arguments import Arguments
from ..compat import is_null, new_field
from ..layers.content import Content, point_shapes
from ..layers.crs import crs_text
from ..layers.inputs import points_of
from ..layers.motion_look import MotionLook, extremes
from ..layers.motion_styles import DATES
from ..layers.sinks import MemorySink
from ..layers.source import Source

_NUMBERS = (
    "de dn du d sde sdn sdu ve vn vu v sve svn svu v_recent campaigns pe "
    "moved datum movement alarm warn_lim alarm_lim"
)
_TEXTS = ("state", "role")  # of a site
# For a result stored before there was a field "movement": the 95 % limits in the plan and in height.
_MOVEMENT_OF_OLD_RESULT = """
    with_variable('across', coalesce(sqrt(("{e}" / "s{e}")^2 + ("{n}" / "s{n}")^2) / 2.45, 0),
    with_variable('upright', coalesce(abs("{u}") / "s{u}" / 1.96, 0),
    CASE WHEN "moved" = 0 THEN 0 WHEN @upright <= 1 AND @upright <= @across THEN 1
    ELSE if("{u}" < 0, 2, 3) + if(@across > 1, 2, 0) END))"""


@dataclass(frozen=True, eq=False)
class Subject:
    """
    Attributes:
        columns: the layer's numbers by field.
        xy: (n, 2) in ``crs``, whose axes point east and north, and NaN for a point with no position. None
            where all lack one.
        unit: metres on the ground in a unit of ``xy``.
    """

    layer: QgsVectorLayer
    look: MotionLook
    ids: list[str]
    columns: dict[str, Array]
    xy: Array | None
    crs: QgsCoordinateReferenceSystem
    unit: float

    def has(self, name: str) -> bool:
        return name in self.columns and not np.isnan(self.columns[name]).all()

    @property
    def is_notable(self) -> Array:
        return np.any([self.columns[name] > 0 for name in ("moved", "movement", "alarm", MISSING)], axis=0)

    @property
    def is_reference(self) -> Array:
        return (self.columns["datum"] == 1) | (self.columns[REFERENCE] == 1)


def _from_table(arguments: Arguments, name: str) -> QgsVectorLayer:
    """For a result with no geometry, such as a CSV, whose fields QGIS would read as text."""
    given = points_of(Source(arguments, name).rows(), Picks())
    table = given.rows.table
    present = [field for field in _NUMBERS.split() if field in table.columns]
    numbers = {field: table.numbers(table.columns.index(field), blanks=True) for field in present}
    texts = {field: table.texts(table.columns.index(field)) for field in _TEXTS if field in table.columns}
    content = Content({"id": given.points.ids, **numbers, **texts}, point_shapes(given.points))
    sink = MemorySink(table.name, content)
    sink.add(content)
    return sink.layer


def _own_layer(arguments: Arguments, name: str) -> tuple[QgsVectorLayer, tuple[str, str, str]]:
    """The layer, with the fields that the style needs, and the names of its east, north and up."""
    given = arguments.input_layer(name)
    if not isinstance(given, QgsVectorLayer) or not given.isValid():
        raise GeoTLSError(arguments.unusable(name))
    names = set(given.fields().names())
    components = ("ve", "vn", "vu") if "sve" in names else ("de", "dn", "du")
    needed = {"id", "moved", *components, *(f"s{field}" for field in components)}
    if not needed <= names or "until" in names or not given.featureCount():
        raise GeoTLSError(
            tr(
                "{name} is not the result of a monitoring algorithm. Choose the points that the deformation "
                "analysis, the velocities, the series or the site gave, not their arrows, ellipses or "
                "history.",
                name=given.name(),
            )
        )
    layer = given.clone() if given.isSpatial() else _from_table(arguments, name)
    if layer.providerType() == "ogr" and DATES not in layer.customPropertyKeys():
        layer.loadDefaultStyle()  # which has the dates and the heading: Processing opens a file without it
    movement = _MOVEMENT_OF_OLD_RESULT.format(**dict(zip("enu", components)))
    for field, expression in (("datum", "0"), ("alarm", "0"), ("movement", movement)):
        if field not in names:
            layer.addExpressionField(expression, new_field(field, int))
    return layer, components


def _read(layer: QgsVectorLayer) -> tuple[list[str], dict[str, Array], Array]:
    """The ids, the numbers by field with a site's ``missing`` and ``reference``, and the places."""
    names = [name for name in ("id", *_TEXTS, *_NUMBERS.split()) if name in layer.fields().names()]
    indexes = [layer.fields().indexOf(name) for name in names]
    rows, places = [], []
    for feature in layer.getFeatures():
        values = feature.attributes()
        rows.append([np.nan if is_null(values[index]) else values[index] for index in indexes])
        point = feature.geometry().vertexAt(0) if feature.hasGeometry() else None
        places.append((np.nan, np.nan) if point is None else (point.x(), point.y()))
    cells = dict(zip(names, zip(*rows)))
    columns = {name: np.array(cells[name], float) for name in _NUMBERS.split() if name in cells}
    for field, word in zip(_TEXTS, (MISSING, REFERENCE)):
        columns[word] = np.array([text == word for text in cells.get(field, [""] * len(rows))], float)
    return list(map(str, cells["id"])), columns, np.array(places)


def _map_crs(layer: QgsVectorLayer, xy: Array) -> QgsCoordinateReferenceSystem:
    """A projected one, in which the results' north is up and their east to the right."""
    crs, text = layer.crs(), crs_text(layer.crs())
    if text is None or facts_of(text).kind == "local":
        return crs
    if facts_of(text).kind == "geographic":
        degrees = QgsCoordinateReferenceSystem("EPSG:4326")
        central = xy[np.linalg.norm(xy - np.median(xy, axis=0), axis=1).argmin()]
        centre = QgsCoordinateTransform(crs, degrees, QgsCoordinateTransformContext()).transform(*central)
        return QgsCoordinateReferenceSystem.fromProj(
            f"+proj=aeqd +lat_0={centre.y():.4f} +lon_0={centre.x():.4f} +datum=WGS84 +units=m"
        )
    if not np.array_equal(facts_of(text).axes[:2, :2], np.eye(2)):
        return QgsCoordinateReferenceSystem.fromProj(re.sub(r" \+(axis=\w+|czech)", "", crs.toProj()))
    return crs


def _ground_unit(layer: QgsVectorLayer, xy: Array) -> float:
    """A grid such as Web Mercator's is far from true to scale, and the scale bar must be."""
    centre = Points(xy.mean(axis=0)[None], crs=crs_text(layer.crs()))
    unit = facts_of(centre.crs).unit
    if centre.kind != "projected" or not needs_ground(centre):
        return unit
    return unit / float(np.sqrt(abs(np.linalg.det(grid_jacobian(centre)[0]))))


def _look(columns: dict[str, Array], components: tuple[str, str, str], spacing: float) -> MotionLook:
    movement, alarm, datum = (
        np.nan_to_num(columns[name]).astype(int) for name in ("movement", "alarm", "datum")
    )
    limits = [columns[name] for name in ("warn_lim", "alarm_lim") if name in columns]
    has_limits = bool(np.isfinite(limits).any() or alarm.any())
    rounding = words.decimals if "pe" in columns else millimetre_decimals  # a site's sheet as its report
    tested = ~np.isnan(columns["movement"])
    codes = legend.codes_of(movement, alarm, datum == 1)[tested]
    return MotionLook(
        per_year=components[0] == "ve",
        has_limits=has_limits,
        classes=legend.point_classes(codes, movement[tested], has_limits),
        count=len(movement),
        extremes=extremes(np.column_stack([columns[name] for name in components]), movement),
        spacing=spacing,
        decimals=rounding(np.concatenate([columns[f"s{name}"] for name in components])),
    )


def read_subject(arguments: Arguments, name: str) -> Subject:
    """From the layer parameter ``name``. The user's layer and its style are left as they are."""
    layer, components = _own_layer(arguments, name)
    ids, columns, xy = _read(layer)
    placed = ~np.isnan(xy[:, 0])
    if not (placed.any() and (len(xy) == 1 or np.ptp(xy[placed], axis=0).any())):
        return Subject(layer, _look(columns, components, 0.0), ids, columns, None, layer.crs(), 1.0)
    crs, unit = _map_crs(layer, xy[placed]), _ground_unit(layer, xy[placed])
    if crs != layer.crs():
        transform = QgsCoordinateTransform(layer.crs(), crs, arguments.context.transformContext())
        moved = (transform.transform(QgsPointXY(x, y)) for x, y in xy[placed].tolist())
        xy[placed] = [(point.x(), point.y()) for point in moved]
    return Subject(layer, _look(columns, components, usual_spacing(xy[placed])), ids, columns, xy, crs, unit)

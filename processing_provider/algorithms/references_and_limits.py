"""What the user says about the points of a monitoring job: which are references, and their limits."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsExpressionContext, QgsFeature, QgsFields, QgsGeometry

from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.i18n import listed, tr
from ...geotls_plugin.coordinates.matching import id_list
from ...geotls_plugin.monitoring.alarms import Limit, parse_limit
from .. import parameters as p
from ..layers.content import point_shapes
from ..layers.inputs import PointInput
from ..layers.matches import Matches, evaluate, needs_layer
from ..run import Run


def limit_parameters(*, per_year: bool = False) -> Iterator[p.Parameter]:
    unit = tr("m/year") if per_year else "m"
    explanation = tr(
        "A point that moves by this much or more, in any direction, is marked. Give a number, such as 0.02 "
        "or 20 mm, or the name of a field that has each point's own limit."
    )
    yield p.text("WARNING_LIMIT", f"{tr('Warning limit')} ({unit})", explanation)
    yield p.text("ALARM_LIMIT", f"{tr('Alarm limit')} ({unit})", explanation)


def parameters(first_input: str, *, per_year: bool = False) -> Iterator[Any]:
    """REFERENCE_WHERE, WARNING_LIMIT, ALARM_LIMIT and the result ALARMS."""
    yield from limit_parameters(per_year=per_year)
    yield from p.advanced(
        p.expression(
            "REFERENCE_WHERE",
            tr("Reference points by expression"),
            tr(
                "The points that meet it are reference points, beside any that are listed. For example "
                "\"type\" = 'pillar', or is_selected() for the points selected on the map."
            ),
            first_input,
        )
    )
    yield p.text_result("ALARMS", tr("Points at or over the alarm limit"))


def _features(given: PointInput, fields: QgsFields) -> Iterator[QgsFeature]:
    feature, geometry = QgsFeature(fields), QgsGeometry()
    shapes = point_shapes(given.points).geometries
    for row, values in enumerate(zip(*given.rows.attributes)):
        feature.setId(row + 1)
        feature.setAttributes([None if isinstance(value, str) and not value else value for value in values])
        if shapes:
            geometry.fromWkb(shapes[row])
            feature.setGeometry(geometry)
        yield feature


def _matches(run: Run, given: PointInput) -> Matches:
    text, prepared = run.text("REFERENCE_WHERE"), run.prepared.reference_features
    if prepared and len(prepared.rows) == len(given.points):
        return prepared
    if needs_layer(text):
        cause = tr("A selection needs the points as a layer in the project, with a feature for each row.")
        return Matches([], (prepared and prepared.error) or cause)
    fields = QgsFields()
    for field in given.rows.fields:
        fields.append(field)
    context = QgsExpressionContext(run.context.expressionContext())
    return evaluate(text, fields, _features(given, fields), context)


def _picked(run: Run, given: PointInput | None) -> list[str]:
    name = run.label("REFERENCE_WHERE")
    if given is None:
        raise GeoTLSError(tr("{name} needs a layer or a table. List the ids instead.", name=name))
    matches = _matches(run, given)
    if matches.error:
        raise GeoTLSError(tr("{name} cannot be evaluated: {cause}", name=name, cause=matches.error))
    if not any(matches.rows):
        raise GeoTLSError(
            tr(
                "{name}: no point of {input} meets it. Correct the expression, or select the points first.",
                name=name,
                input=given.points.name,
            )
        )
    return given.points.named(np.array(matches.rows))


def reference_ids(run: Run, given: PointInput | None) -> list[str]:
    """Those of REFERENCE and of REFERENCE_WHERE; empty for all.

    ``given`` is None if there is no table.
    """
    ids = list(id_list(run.text("REFERENCE")))
    if run.text("REFERENCE_WHERE"):
        ids = list(dict.fromkeys([*ids, *_picked(run, given)]))
    run.used(REFERENCE=listed(ids, 60) or tr("none named: sought among all points"))
    return ids


def _limit(run: Run, name: str, given: PointInput | None) -> Limit:
    text = run.text(name)
    if not text:
        return None
    if (value := parse_limit(text)) is not None:
        run.used(**{name: value})
        return value
    try:
        if given is None:
            raise GeoTLSError("")
        column = given.rows.table.column(text)
    except GeoTLSError as error:
        problem = tr(
            "{name} is neither a number nor a field: '{text}'.", name=run.label(name), text=text[:60]
        )
        raise GeoTLSError(f"{problem} {error}".strip()) from error
    run.used(
        **{name: tr("each point's own, from the field '{field}'", field=given.rows.table.columns[column])}
    )
    limits: dict[str, float] = {}
    for point, limit in zip(given.points.ids, given.rows.table.numbers(column, blanks=True).tolist()):
        if not np.isnan(limit):  # of a point's several rows, the strictest counts
            limits[point] = min(limit, limits.get(point, limit))
    if not limits:
        raise GeoTLSError(
            tr("{name}: the field '{field}' is empty. Fill it in.", name=run.label(name), field=text)
        )
    return limits


def limits(run: Run, given: PointInput | None) -> dict[str, Limit]:
    """The arguments of ``check_limits``. Read them before the work, so that a mistake is refused early."""
    return {name.lower(): _limit(run, name, given) for name in ("WARNING_LIMIT", "ALARM_LIMIT")}

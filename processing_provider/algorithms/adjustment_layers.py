"""The output layers of an adjustment or a pre-analysis."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...geotls_plugin.adjustment.residuals import Residuals
from ...geotls_plugin.adjustment.result import Adjustment
from ...geotls_plugin.adjustment.tolerances import Tolerances, exceeds
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.frames import map_shapes
from ...geotls_plugin.coordinates.points import Points
from ...geotls_plugin.numerics.linalg import Array, deviations, multiply
from ...geotls_plugin.numerics.statistics import critical, shared_alpha
from ..layers import network_styles
from ..layers.content import Content, Shapes, beside, joined, named, point_layer, point_shapes
from ..layers.ellipses import ellipse_layer
from ..layers.fields import Field, along, metres, yes_no
from ..layers.stations import Stations
from ..layers.wkb import encode
from . import terrestrial

Columns = dict[str, Any]


def local_sigmas(blocks: Array) -> Columns:
    """From covariances along east, north and up, as far as there are these."""
    return named({1: "su", 2: "se sn", 3: "se sn su"}[blocks.shape[1]], deviations(blocks))


def station_layer(result: Adjustment, stations: Stations, **extra: Array) -> Content:
    points = result.points
    content = point_layer(points.along([2]) if points.heights_only else points, **extra, fixed=result.fixed)
    titles = {
        "h_ell": metres(tr("Ellipsoidal height")),
        "h_sea": metres(tr("Height above sea level")),
        "epoch": Field(tr("Epoch"), decimals=3),
    }
    return replace(
        content,
        columns=beside(content.columns, stations.kept(points.ids, content.columns)),
        # A flat geometry beside a lone z field tells the next algorithm that only the heights were measured.
        shapes=point_shapes(points.along([0, 1])) if points.heights_only else content.shapes,
    ).described(titles)


def partial_layer(result: Adjustment) -> Content:
    values = np.array(list(result.partial_points.values())).reshape(-1, 6)
    return Content({"id": list(result.partial_points), **named("x y z sx sy sz", values)})


def ellipses(result: Adjustment, scale: float) -> Content:
    if result.dimension > 1:
        return ellipse_layer(result.points, result.confidence, result.alpha, scale)
    # Heights have none, but a model or a script may ask for the layer.
    empty = Shapes(QgsWkbTypes.parseType("Polygon"), [], result.points.crs)
    return Content({"id": [], **named("major minor azimuth scale", np.zeros((0, 4)))}, empty)


def _stacked(parts: Sequence[Columns]) -> Columns:
    """The rows of several tables, with empty cells where one lacks a column."""
    counts, columns = [len(next(iter(part.values()))) for part in parts], {}
    for name in dict.fromkeys(name for part in parts for name in part):
        numbers = any(isinstance(part.get(name), np.ndarray) for part in parts)
        pieces = [part.get(name, [np.nan if numbers else ""] * count) for part, count in zip(parts, counts)]
        columns[name] = np.concatenate(pieces) if numbers else [text for piece in pieces for text in piece]
    return columns


def _tests(found: Residuals) -> Columns:
    test = found.test
    figures = {"t": test.t, "t_crit": test.t_crit, "outlier": test.outlier}
    return {"redundancy": found.redundancy, "mdb": found.mdb, **figures}


def _sights(result: Adjustment) -> list[Columns]:
    rows, found = result.observations, result.of_observations
    if rows is None:
        return []
    ends = {"from_id": rows.from_ids, "to_id": rows.to_ids, "backsight": rows.backsights}
    values = {"value": rows.values, "unit": rows.units, "sigma": found.sigmas, "v": found.residuals}
    return [
        {
            "type": rows.types,
            **ends,
            **values,
            **_tests(found),
            "excluded": found.excluded,
            "name": found.labels,
        }
    ]


def _vectors(result: Adjustment) -> list[Columns]:
    baselines, found = result.baselines, result.of_baselines
    if baselines is None:
        return []
    columns = {
        "from_id": baselines.from_ids,
        "to_id": baselines.to_ids,
        **named("vx vy vz", found.residuals),
        **_tests(found),
        **named("ve vn vu", result.local_residuals[: len(baselines)]),
        "excluded": found.excluded,
        "name": found.labels,
        **({"session": baselines.sessions} if any(baselines.sessions) else {}),
        "type": ["baseline"] * len(baselines),
        "unit": ["m"] * len(baselines),
    }
    return [columns]


def residual_layer(result: Adjustment) -> Content:
    """The observations in their input's order, and then the baselines."""
    pairs = result.pairs
    lines = joined("LineString", result.points, pairs)
    is_line = (pairs.min(axis=1) >= 0) & (pairs[:, 0] != pairs[:, 1])
    drawn = [shape if has else b"" for shape, has in zip(lines.geometries, is_line)]
    titles = {
        **terrestrial.observation_fields(),
        "v": Field(tr("Residual"), decimals=5),
        "excluded": yes_no(tr("Left out")),
        "name": Field(tr("Baseline") if result.observations is None else tr("Observation")),
    }
    if result.observations is not None:  # in each row's own unit
        titles["mdb"] = Field(tr("Smallest detectable error"), decimals=5)
    columns = _stacked(_sights(result) + _vectors(result))
    return Content(columns, lines._replace(geometries=drawn), network_styles.residuals, titles)


def reliability_layer(design: Adjustment) -> Content:
    """As the residuals, without what only values can give."""
    content = residual_layer(design)
    wanted = (
        "type",
        "from_id",
        "to_id",
        "backsight",
        "unit",
        "sigma",
        "redundancy",
        "mdb",
        "name",
        "session",
    )
    columns = {name: content.columns[name] for name in wanted if name in content.columns}
    return replace(content, columns=columns, style=network_styles.reliability)


def _loop_shapes(points: Points, loops: Sequence[Sequence[str]]) -> Shapes:
    """A closed line through those stations of each loop that have a place."""
    rows = {name: row for row, name in enumerate(points.ids)}
    corners = [[rows[name] for name in names if name in rows] for names in loops]
    geometries, sizes = [b""] * len(corners), np.array(list(map(len, corners)), int)
    for size in np.unique(sizes[sizes > 1]).tolist():
        alike = np.flatnonzero(sizes == size).tolist()
        vertices = map_shapes(points, np.array([[*corners[loop], corners[loop][0]] for loop in alike]))[0]
        for loop, geometry in zip(alike, () if vertices is None else encode("LineString", vertices)):
            geometries[loop] = geometry
    return joined("LineString", points, np.zeros((1, 2), int))._replace(geometries=geometries)


def _baseline_loops(result: Adjustment) -> Columns:
    loops = result.loops
    local = multiply(result.axes[[corners[0] for corners in loops.corners]], loops.vectors)
    return {
        "stations": [",".join(ids) for ids in loops.stations],
        "length": loops.length,
        "misclosure": loops.misclosure,
        "ppm": loops.ppm,
        "t": loops.t,
        "t_crit": loops.t_crit,
        **named("we wn wu", local if result.is_placed else local * np.nan),
        "baselines": [",".join(names) for names in loops.baselines],
        "type": ["baseline"] * len(loops),
    }


def _levelling_loops(result: Adjustment) -> Columns:
    """They are tested against the lines' stated precision: t = (w / σ)²."""
    loops = result.levelling.loops
    lengths, values, sigmas = np.array([item[1:] for item in loops]).reshape(-1, 3).T
    return {
        "stations": [",".join(item.stations) for item in loops],
        "length": lengths,
        "misclosure": np.abs(values),
        "ppm": 1e6 * np.abs(values) / np.where(lengths > 0, lengths, np.nan),
        "t": (values / sigmas) ** 2,
        "t_crit": np.full(len(loops), critical(shared_alpha(result.alpha, len(loops)), 1)),
        "wu": values,
        "type": ["height_difference"] * len(loops),
    }


def loop_layer(result: Adjustment, tolerances: Tolerances) -> Content:
    parts = [] if result.baselines is None else [_baseline_loops(result)]
    columns = _stacked(parts if result.observations is None else [*parts, _levelling_loops(result)])
    loops = [*(result.loops.stations if parts else ()), *(item.stations for item in result.levelling.loops)]
    if tolerances.are_given:
        rows = zip(columns["length"].tolist(), columns["type"])
        allowed = np.array([tolerances.allowed(length, levelled=kind != "baseline") for length, kind in rows])
        columns.update(allowed=allowed, over=exceeds(columns["misclosure"], allowed))
    titles = {
        "stations": Field(tr("Stations")),
        "misclosure": metres(tr("Misclosure")),
        "ppm": Field(tr("Misclosure"), "ppm", 2),
        **along("we wn wu", tr("Misclosure")),
        "baselines": Field(tr("Baselines")),
        "type": Field(tr("Type")),
        "allowed": metres(tr("Tolerance")),
        "over": yes_no(tr("Over the tolerance"), verdict=True),
    }
    return Content(columns, _loop_shapes(result.points, loops), network_styles.loops, titles)

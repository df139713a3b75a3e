"""A total station's field book as a table: a row for each sight, with Hz, V and SD."""

from __future__ import annotations

import math
from collections.abc import Sequence
from datetime import date
from itertools import accumulate

import numpy as np

from ...adjustment.packed_angles import look_packed, unpacked
from ...common import feedback
from ...common.i18n import listed, tr
from ...common.spelling import fold
from ...numerics.linalg import Array
from ..text.observation_names import ANGLE_UNITS, HORIZONTAL_ANGLES
from .fields import Fields, check_zeniths, filled_down
from .job import Job
from .rounds import CIRCLE

# The fields of the first and of the second pointing in a row. Of several, the first that is there counts.
_BEARINGS = (("direction1", "direction", "angle", "azimuth"), ("direction2",))
_VERTICALS = (("zenith1", "zenith", "elevation"), ("zenith2",))
_SLOPES = (("slope1", "slope"), ("slope2",))
_SECOND_FACE = ("2", "ii", "f2", "fr", "r", "right", "cd", "ci")
_NEAR = 1.0  # gon or degrees, within which two angles add up to half a circle or a whole one


def _first(fields: Fields, names: Sequence[str]) -> int | None:
    return next((fields[name] for name in names if fields.has(name)), None)


def _shown_circle(pairs: Sequence[tuple[str, str]], bearings: list[Array], verticals: list[Array]) -> str:
    """The unit that the angles prove, by a reading past 360, the two faces, or the two ends of a line."""
    if any((angles > 360).any() for angles in (*bearings, *verticals)):
        return "gon"
    halves = []
    first: dict[tuple[str, str], tuple[float, float]] = {}
    for faces in zip(bearings, verticals):
        for pair, bearing, zenith in zip(pairs, *(angles.tolist() for angles in faces)):
            same = first.setdefault(pair, (bearing, zenith))
            halves.append(abs(bearing - same[0]))
            halves.append((zenith + same[1]) / 2 if abs(zenith - same[1]) > _NEAR else math.nan)
            halves.append(zenith + first.get(pair[::-1], (0, math.nan))[1])
    votes = {unit: sum(abs(half - circle / 2) < _NEAR for half in halves) for unit, circle in CIRCLE.items()}
    return next((unit for unit in votes if votes[unit] > 0.9 * sum(votes.values())), "")


def _unit(
    fields: Fields, columns: list[int | None], angles: list[Array], pairs: Sequence[tuple[str, str]]
) -> str:
    """The unit of the angles whose own field states none."""
    stated = [fields.angle_units[column] for column in columns if column is not None]
    stated += [ANGLE_UNITS.get(fold(text) or text, "") for text in dict.fromkeys(fields.texts("unit"))]
    values = np.concatenate(angles)
    values = values[~np.isnan(values)]
    if any(stated) or not values.size:
        return next(filter(None, stated), "deg")
    unit = _shown_circle(pairs, angles[:2], angles[2:])
    if unit == "deg" and np.isfinite(unpacked(values)).all() and (values % 1).any():
        unit = "dms" if look_packed(values) else ""
    if not unit:
        raise fields.table.error(
            tr(
                "The angles have no unit, and do not show it. Write it after the field's name: '{field} "
                "(gon)', '{field} (deg)' for decimal degrees, or '{field} (dms)' for DDD.MMSS.",
                field=next(fields.table.columns[column] for column in columns if column is not None),
            )
        )
    feedback.info(tr("{name}: the angles show that they are in {unit}.", name=fields.table.name, unit=unit))
    return unit


def _angles(fields: Fields, pairs: Sequence[tuple[str, str]]) -> tuple[str, list[Array]]:
    """The job's unit, and in it the two directions and the two zenith angles of each row."""
    table, columns = fields.table, [_first(fields, names) for names in (*_BEARINGS, *_VERTICALS)]
    empty, everywhere = np.full(len(table), np.nan), np.ones(len(table), bool)
    apart = [
        (empty, fields) if column is None else fields.marked_apart(column, everywhere) for column in columns
    ]
    plain = [rest.numbers(column) for (_, rest), column in zip(apart, columns)]
    usual = _unit(fields, columns, plain, pairs)
    unit, angles = "gon" if usual == "gon" else "deg", []
    for column, (marked, _), values in zip(columns, apart, plain):
        own = (column is not None and fields.angle_units[column]) or usual
        values = fields.unpacked(values, own == "dms") * (CIRCLE[unit] / CIRCLE.get(own, 360.0))
        angles.append(np.where(np.isnan(marked), values, marked * CIRCLE[unit] / 360))
    if columns[2] is not None and columns[2] == fields["elevation"]:
        angles[2] = (CIRCLE[unit] / 4 - angles[2]) % CIRCLE[unit]
    else:
        check_zeniths(table, angles[2], CIRCLE[unit])
    return unit, angles


def _lengths(fields: Fields) -> list[Array]:
    """The two slope distances, the horizontal one, dh, hi and ht."""
    slopes, level = [_first(fields, names) for names in _SLOPES], _first(fields, ("horizontal",))
    if slopes[0] is None and level is None and (bare := _first(fields, ("length",))) is not None:
        name = fields.table.columns[bare]
        if fields.has(*_VERTICALS[0]):
            slopes[0] = bare
            message = tr(
                "The field '{field}' is taken as slope distances. For horizontal ones, call it HD.",
                field=name,
            )
        else:
            level = bare
            message = tr(
                "The field '{field}' is taken as horizontal distances. For slope ones, call it SD.",
                field=name,
            )
        feedback.info(f"{fields.table.name}: {message}")
    heights = [fields["hi"], fields["ht"]]
    measured = [*slopes, level, fields["dh"]]
    fields.warn_of_column_units(measured, heights)
    lengths = [fields.numbers(column) for column in (*measured, *heights)]
    wanted = [
        name for name, column in zip(("hi", "ht"), heights) if column is None and fields.has(*_VERTICALS[0])
    ]
    if not fields.has(*_BEARINGS[0]):
        wanted.append("Hz")
    if not fields.has(*_VERTICALS[0], "dh") and level is None:
        wanted.append("V")
    if measured[:3] == [None] * 3:
        wanted.append("SD")
    for column in filter(None, (_first(fields, _BEARINGS[0]), _first(fields, _VERTICALS[0]))):
        if (values := fields.table.sample_numbers(column)) and not any(value % 1 for value in values):
            wanted += ["min", "sec"]  # of angles that have only their degrees
            break
    fields.warn_of_unread(wanted)
    return lengths


def _setups(written: list[str], stations: list[str], labels: Sequence[tuple[object, ...]]) -> list[list[int]]:
    """The rows of each setup, which follow each other unless the table was sorted by something else."""
    once = not all(written)  # a station is written only at the head of its sights
    begins = [
        not row or (bool(written[row]) if once else stations[row] != stations[row - 1])
        for row in range(len(written))
    ]
    runs = accumulate(begins) if once or sum(begins) <= len(begins) / 2 else stations
    setups: dict[tuple[object, ...], list[int]] = {}
    for row, run in enumerate(runs):
        setups.setdefault((run, *labels[row]), []).append(row)
    return list(setups.values())


def _backsights(fields: Fields, bearings: int | None) -> list[str]:
    """The points from which the angles count. Circle readings and azimuths have none."""
    is_angle = bearings is not None and (
        bearings == fields["angle"] or fields.names[bearings] in HORIZONTAL_ANGLES
    )
    return fields.ids(fields["backsight"] if is_angle else None)


def _warn_of_blank_heights(job: Job) -> None:
    """An empty cell among filled ones may mean 0, or "as above"."""
    steep = [p for setup in job.setups for p in setup.pointings if not math.isnan(p.zenith)]
    for name in ("hi", "ht"):
        blank = [p.line for p in steep if math.isnan(getattr(p, name))]
        if blank and any(getattr(p, name) > 0 for p in steep):
            message = tr(
                "The rows {rows} have no {field}, which is taken as 0 there. Write the height, or 0.",
                rows=listed(sorted(set(blank))),
                field=name,
            )
            job.warn("heights_blank", message)


def sight_job(fields: Fields, start: int, end: int, dates: Sequence[date | None]) -> Job:
    """An empty station or target repeats the one above it, and an empty hi or ht that of its point there."""
    table, job = fields.table, Job(fields.table.name)
    written = fields.ids(start)
    stations, targets, days = filled_down(written), filled_down(fields.ids(end)), filled_down(dates)
    job.unit, angles = _angles(fields, list(zip(stations, targets)))
    bearings = _first(fields, _BEARINGS[0])
    job.has_azimuths = bearings is not None and bearings == fields["azimuth"]
    backs = _backsights(fields, bearings)
    faces = [fold(text) in _SECOND_FACE for text in fields.texts("face")]
    sets = filled_down(fields.ids(fields.named(("set", "setup"))))
    fields.used.add(fields["set"])
    numbers = np.column_stack([*angles, *_lengths(fields)]).tolist()
    heights: dict[str, float] = {}  # of the station's targets
    for rows in _setups(written, stations, list(zip(sets, days, filled_down(backs)))):
        if stations[rows[0]] != job.station:
            job.hi, heights = math.nan, {}
        job.occupy(table.rows[rows[0]], stations[rows[0]])
        back = next(filter(None, (backs[row] for row in rows)), "")
        if back and not any(targets[row] == back and not math.isnan(numbers[row][0]) for row in rows):
            job.sight(table.rows[rows[0]], back, 0.0)
        for row in rows:
            hz1, hz2, v1, v2, slope1, slope2, level, rise, hi, ht = numbers[row]
            job.hi, job.day = job.hi if math.isnan(hi) else hi, days[row]
            job.ht = heights[targets[row]] = heights.get(targets[row], ht) if math.isnan(ht) else ht
            if not all(map(math.isnan, (hz1, v1, slope1, level, rise))):
                lengths = (slope1, level, job.marks_rise(rise))
                job.sight(table.rows[row], targets[row], hz1, v1, *lengths, second_face=faces[row])
            if not all(map(math.isnan, (hz2, v2, slope2))):
                job.sight(table.rows[row], targets[row], hz2, v2, slope2, second_face=True)
    _warn_of_blank_heights(job)
    return job

"""Levelling books: staff readings with a row for each point or each setup, and runs forward and back."""

from __future__ import annotations

import math
import re

import numpy as np

from ...common import feedback
from ...common.i18n import tr
from ...numerics.linalg import Array
from ..text.table import is_blank
from .book import Row
from .fields import Fields
from .job import Job
from .lines import LevelSetup, Line, Sight

_TURNING_POINT = re.compile(r"@.*|(tp|cp|wp|pc)[-_. ]?\d*", re.IGNORECASE)
_HIGHEST_READING = 30  # in metres or feet: whole numbers above it are millimetres


def _readings(fields: Fields) -> list[Array]:
    """The backsights, the intermediate sights and the foresights, in metres."""
    columns = [fields[name] for name in ("back", "side", "fore")]
    readings = np.array([fields.numbers(column) for column in columns])
    for column in (column for column in columns if column is not None):
        twins = [other for other, name in enumerate(fields.names) if name == fields.names[column]]
        fields.table.warn_of_rivals(column, twins)
    given = readings[~np.isnan(readings)]
    if np.abs(given).max(initial=0) > _HIGHEST_READING:
        if (given % 1).any() or any(c is not None and fields.table.header(c).unit for c in columns):
            row = int(np.nan_to_num(np.abs(readings)).max(axis=0).argmax())
            message = tr("No staff is so long. Correct the reading, or write (mm) after the fields' names.")
            raise fields.table.error(message, row)
        feedback.info(tr("{name}: the staff readings are taken as millimetres.", name=fields.table.name))
        return list(readings / 1000)
    fields.warn_of_column_units(columns, [fields[name] for name in ("length", "back_length", "fore_length")])
    return list(readings)


def _sight_lengths(fields: Fields) -> tuple[Array, Array] | None:
    if not fields.has("back_length", "fore_length"):
        return None
    return fields.numbers(fields["back_length"]), fields.numbers(fields["fore_length"])


def staff_rows(fields: Fields, start: int, end: int) -> list[Row]:
    """Each row is one setup, from the point of its backsight to that of its foresight."""
    table, (back, side, fore), sights = fields.table, _readings(fields), _sight_lengths(fields)
    fore = np.where(np.isnan(fore), side, fore)
    lengths = sights[0] + sights[1] if sights else fields.numbers(fields["length"])
    columns = zip(
        table.rows, table.ids(start), table.ids(end), (back - fore).round(9).tolist(), lengths.tolist()
    )
    return [Row(line, "height_difference", a, b, dh, length=s, readings=1) for line, a, b, dh, s in columns]


def run_rows(fields: Fields, start: int, end: int) -> list[Row]:
    """Each row has both runs of a line. The run back may be written with either sign, in all rows alike."""
    table, columns = fields.table, [fields["dh_forward"], fields["dh_return"]]
    forward, back = map(fields.numbers, columns)
    lengths = fields.numbers(fields["length"]).tolist()
    fields.warn_of_column_units(columns, [fields["length"]])
    back *= -1 if np.nansum(forward * back) > 0 else 1
    return [
        Row(line, "height_difference", *ends, dh, length=length)
        for line, a, b, length, *runs in zip(
            table.rows, table.ids(start), table.ids(end), lengths, forward.tolist(), back.tolist()
        )
        for ends, dh in zip(((a, b), (b, a)), runs)
        if not math.isnan(dh)
    ]


def staff_points(fields: Fields) -> int | None:
    """The column of names, if the book has a row for each point and not for each setup."""
    table, (start, end), back, fore = fields.table, fields.ends(), fields["back"], fields["fore"]
    if start is None or end is None or end == fore:
        return next(iter(table.candidates("id")), fields.named(("points", "punkte", "puntos")))
    # The first field may number the setups. Then the first row has a backsight alone.
    is_alone = back is not None and fore is not None and is_blank(table.cells[fore][0])
    return end if is_alone and table.header(start).role != "from" else None


def _point_readings(fields: Fields, names: list[str]) -> list[list[float]]:
    """Without a last row of sums, and without the minus that some books give to every foresight."""
    readings = np.array(_readings(fields))
    back, _, fore = readings
    sums = np.nansum(readings[::2, :-1], axis=1)
    if not names[-1] and np.allclose(readings[::2, -1], sums, rtol=0, atol=1e-6):
        readings[:, -1] = np.nan
    # An inverted staff reads below 0 too, but then also as the next backsight.
    if ((back > 0) & (fore < 0)).any() and not (fore > 0).any():
        readings[1:] = np.abs(readings[1:])
    return [column.tolist() for column in readings]


def staff_job(fields: Fields) -> Job:
    """Each row is a point. A turning point has the foresight that reached it, and the next backsight."""
    table, job, days = fields.table, Job(fields.table.name), fields.days()
    job.is_benchmark = lambda name: not _TURNING_POINT.fullmatch(name)
    names = fields.ids(staff_points(fields))
    back, side, fore = _point_readings(fields, names)
    # A single distance is that from the point before, or that of the sight where the row has only one.
    single = fields.numbers(fields["length"])
    sights = _sight_lengths(fields) or (np.nan_to_num(single * np.isnan(fore)), single)
    behind, ahead = (lengths.tolist() for lengths in sights)
    setup, reached, name = None, "", ""
    for row, line in enumerate(table.rows):
        # A backsight in a row of its own, with no name, is to the point above it.
        is_apart = row > 0 and all(map(math.isnan, (side[row], fore[row], back[row - 1])))
        name, job.day = names[row] or (name if is_apart else f"@{line}"), days[row] or job.day
        for reading, is_fore in ((side[row], False), (fore[row], True)):
            if math.isnan(reading):
                continue
            if setup is None:
                message = tr(
                    "This reading has no backsight before it. Write each reading in the row of the point on "
                    "which the staff stood, or give each setup a row with the fields from and to."
                )
                raise table.error(message, row)
            (setup.fores if is_fore else setup.sides).append(Sight(line, name, reading, ahead[row], job.day))
        if not math.isnan(back[row]):
            if math.isnan(fore[row]) and reached != name:
                job.lines.append(Line())
            setup = LevelSetup([Sight(line, name, back[row], behind[row], job.day)])
            job.lines[-1].setups.append(setup)
            reached = ""
        elif not math.isnan(fore[row]):
            setup, reached = None, name
    return job

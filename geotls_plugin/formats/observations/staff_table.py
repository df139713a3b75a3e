"""Levelling books: staff readings with a row for each point or each setup, and runs forward and back."""

from __future__ import annotations

import math
import re

import numpy as np

from ...common import feedback
from ...common.i18n import tr
from ...numerics.linalg import Array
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
    table, (back, _, fore), sights = fields.table, _readings(fields), _sight_lengths(fields)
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


def staff_job(fields: Fields, point: int) -> Job:
    """Each row is a point. A turning point has the foresight that reached it, and the next backsight."""
    table, job, days = fields.table, Job(fields.table.name), fields.days()
    job.is_benchmark = lambda name: not _TURNING_POINT.fullmatch(name)
    back, side, fore = (readings.tolist() for readings in _readings(fields))
    # A single distance is that from the point before, which the foresight stands for.
    sights = _sight_lengths(fields) or (np.zeros(len(table)), fields.numbers(fields["length"]))
    behind, ahead = (lengths.tolist() for lengths in sights)
    setup, reached = None, ""
    for row, (line, name) in enumerate(zip(table.rows, fields.ids(point))):
        name, job.day = name or f"@{line}", days[row] or job.day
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

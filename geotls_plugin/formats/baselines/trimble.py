"""Trimble Data Exchange Format."""

from __future__ import annotations

from contextlib import suppress
from datetime import datetime
from pathlib import Path

import numpy as np

from ...common import feedback
from ...common.i18n import tr
from ...coordinates.crs.geocentric import to_geocentric
from ...coordinates.crs.systems import WGS84
from ..text.encoding import FilePath, file_error, read_lines
from ..text.numbers import parse_angle
from .records import Group, Records, number, symmetric
from .timing import gps_seconds

_STATUS = 23  # the field of a vector that says E(nabled) or D(isabled)
_TIMES = slice(19, 23)  # the day and the time of its start, then of its end


def _times(fields: list[str]) -> tuple[float, float] | None:
    """From "16 12 2019", "21 48 47.0" and the same for the end. A file may have ? in their place."""
    try:
        first_day, first_time, last_day, last_time = fields[_TIMES]
        start, end = (
            gps_seconds(datetime.strptime(f"{day} {time.partition('.')[0]}", "%d %m %Y %H %M %S"))
            for day, time in ((first_day, first_time), (last_day, last_time))
        )
    except ValueError:
        return None
    return (start, end) if 0 < start <= end else None


def read_trimble(path: FilePath) -> Records:
    entries = [
        (line, text.strip().split("=", 1)) for line, text in enumerate(read_lines(path), 1) if "=" in text
    ]
    settings = {key.strip(): value.strip() for _, (key, value) in entries}
    if settings.get("GPSVectors", "MarkToMark") != "MarkToMark":
        raise file_error(path, tr("The vectors are not reduced to the marks. Export them as mark to mark."))
    if not all(
        settings.get(key, "meters").lower().startswith("met") for key in ("DistanceUnits", "CoordinateUnits")
    ):
        raise file_error(path, tr("The lengths are not in metres. Export the file in metres."))
    records, disabled = Records(), 0
    for line, (key, value) in entries:
        fields = [item.strip() for item in value.split(settings.get("Separator") or ":")]
        if key == "Vector" and fields[_STATUS : _STATUS + 1] == ["D"]:
            disabled += 1
        elif key == "Vector":
            try:
                if len(fields) < 14:
                    raise ValueError(value)
                values = [number(item) for item in fields[4:13]]
            except ValueError as error:
                raise file_error(path, tr("This record cannot be read."), line) from error
            # The covariance is the upper triangle by rows.
            records.baselines.append(
                Group(
                    [fields[2]],
                    [fields[3]],
                    np.array([values[:3]]),
                    symmetric(*values[3:]),
                    times=_times(fields),
                )
            )
        elif key == "Station":
            # A station may have grid coordinates only; the baselines then place it.
            with suppress(ValueError, IndexError):
                position = np.array(
                    [[parse_angle(fields[4]), parse_angle(fields[3]), number(fields[5])]], dtype=float
                )
                records.positions[fields[2]] = to_geocentric(position, WGS84)[0]
    if disabled:
        feedback.info(
            tr(
                "{name}: {count} records are marked as ignored, and are left out.",
                name=Path(path).name,
                count=disabled,
            )
        )
    return records

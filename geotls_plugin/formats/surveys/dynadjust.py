"""What a DynAdjust survey has beside its baselines: sights, measured points, stations and the geoid."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ...adjustment.geoid import StationGeoid
from ...common import feedback
from ...common.i18n import listed, tr
from ...coordinates.crs.geocentric import east_north_up, to_geocentric
from ...coordinates.points import Points
from ...numerics.covariance import FullCovariance
from ...numerics.linalg import transposed
from ..baselines.checks import warn_of_control_frames
from ..baselines.dynadjust import DynAdjustFile, Measurement, Sight, Station, crs_of, packed_degrees
from ..baselines.records import Group, number
from ..observations.book import Row, book_of
from ..text.encoding import FilePath, file_error, read_lines
from .contents import SurveyFiles

_LENGTHS = {
    "S": "slope_distance",
    "M": "sea_level_distance",
    "E": "ellipsoid_distance",
    "L": "height_difference",
    "H": "orthometric_height",
    "R": "ellipsoidal_height",
}
_ANGLES = {
    "A": "angle",
    "D": "direction",
    "K": "astronomic_azimuth",
    "B": "geodetic_azimuth",
    "V": "zenith_angle",
    "Z": "zenith_angle",  # an elevation angle in the file
}
_STEP = 1e-6  # radians


def _degrees(text: str) -> float:
    """From "d m s" in DNA, or ddd.mmss in DynaML."""
    if len(words := text.split()) == 1:
        return packed_degrees(text)
    degrees, minutes, seconds = map(number, words)
    return math.copysign(abs(degrees) + minutes / 60 + seconds / 3600, degrees)


def _row(sight: Sight) -> Row:
    """An angle is at its first station, from the second to the third. Its sigma is in seconds."""
    at, target, *further = sight.names
    # The heights of instrument and target count only for slope distances and vertical angles.
    hi, ht = (number(text or "0") if sight.kind in "SVZ" else math.nan for text in (sight.hi, sight.ht))
    if sight.kind in _LENGTHS:
        value, sigma = number(sight.value), number(sight.sigma)
        return Row(sight.line, _LENGTHS[sight.kind], at, target or at, value, "m", sigma, hi=hi, ht=ht)
    value = _degrees(sight.value)
    back, target = (target, further[0]) if sight.kind == "A" else ("", target)
    return Row(
        sight.line,
        _ANGLES[sight.kind],
        at,
        target,
        90 - value if sight.kind == "Z" else value,
        "deg",
        number(sight.sigma) / 3600,
        backsight=back,
        set=sight.set,
        hi=hi,
        ht=ht,
    )


def frame_of(files: Sequence[DynAdjustFile]) -> str:
    """The frame of what holds the survey. None is transformed, so all coordinates count in this one."""
    stations = [item for file in files for item in file.stations.values()]
    held = [item.frame for item in stations if item.held]
    measured = [item.frame for file in files for item in file.clusters if item.kind == "Y"]
    if held:
        warn_of_control_frames([*held, *measured])
    return next(filter(None, [*held, *measured, *(item.frame for item in stations)]), "")


def _geographic(file: DynAdjustFile, item: Measurement, frame: str) -> Points:
    """A cluster of points whose covariance is of latitude and longitude in radians, and the height."""
    values, crs = np.array(item.values), crs_of("LLH", frame)
    centres = to_geocentric(values, crs)
    to_metres = np.zeros((len(values), 3, 3))  # to east, north and up
    for axis in range(2):
        moved = to_geocentric(values + math.degrees(_STEP) * np.eye(3)[axis], crs)
        to_metres[:, axis, 1 - axis] = np.linalg.norm(moved - centres, axis=1) / _STEP
    to_metres[:, 2, 2] = 1
    covariance = FullCovariance(file.matrix(item), 3).mapped(to_metres * np.sqrt(item.scales[1:]))
    if item.form == "LLh":  # only a geocentric list surely has ellipsoidal heights
        values, crs = centres, crs_of("XYZ", frame)
        covariance = covariance.mapped(transposed(east_north_up(centres)))
    return Points(values, item.ends, covariance=covariance.dense(), crs=crs, name=Path(file.path).name)


def measurements_of(file: DynAdjustFile, frame: str) -> SurveyFiles:
    """The sights and the geographic points. DynAdjust takes zenith angles as freed of refraction."""
    rows, unread = [], []
    for sight in file.sights:
        try:
            if sight.kind in _LENGTHS or sight.kind in _ANGLES:
                rows.append(_row(sight))
            else:
                unread.append(sight.kind)
        except ValueError as error:
            raise file_error(file.path, tr("This record cannot be read."), sight.line) from error
    file.warn_of_unread(
        unread + [item.kind for item in file.clusters if item.form not in ("XYZ", "LLH", "LLh")]
    )
    return SurveyFiles(
        book_of(file.path, rows).observations if rows else None,
        positions=[_geographic(file, item, frame) for item in file.clusters if item.form in ("LLH", "LLh")],
        settings={"refraction": 0.0} if rows else {},
    )


def _role(name: str, station: Station) -> list[str]:
    """The arguments of the adjustment that hold these axes."""
    held = set(station.held)
    if len(held) == 3:
        return ["fixed"]
    if held & set("XYZ"):
        feedback.warn(
            "records_left_out",
            tr(
                "{id} is constrained along only some geocentric axes, and is left free. Give it as LLH or "
                "UTM, or constrain all three.",
                id=name,
            ),
            [name],
        )
    roles = {"e": "fixed_east", "n": "fixed_north", "u": "fixed_height"}
    return ["fixed_plane"] if held == {"e", "n"} else [roles[axis] for axis in roles if axis in held]


def stations_of(
    files: Sequence[DynAdjustFile], control: Sequence[Group], measured: set[str], frame: str
) -> SurveyFiles:
    """A list for each CRS, the longest first; the roles of the ``measured``; and the geocentric points."""
    stations = {name: item._replace(frame=frame) for file in files for name, item in file.stations.items()}
    source = listed(Path(file.path).name for file in files if file.stations)
    lists = []
    for crs, _ in Counter(item.crs for item in stations.values()).most_common():
        names = [name for name, item in stations.items() if item.crs == crs]
        lists.append(Points([stations[name].coordinates for name in names], names, crs=crs, name=source))
    roles: dict[str, Any] = {}
    for name, item in stations.items():
        for role in _role(name, item) if name in measured else ():
            roles.setdefault(role, []).append(name)
    positions = [
        Points(group.values, group.ends, covariance=group.matrix, crs=crs_of("XYZ", frame))
        for group in control
    ]
    return SurveyFiles(stations=lists, positions=positions, **roles)


def read_geoid(path: FilePath) -> StationGeoid:
    """A .geo file: a station, its undulation in metres, and the deflections ξ and η in seconds."""
    rows = {}
    for line, text in enumerate(read_lines(path), 1):
        if text.strip() and not text.lstrip().startswith(("#", "*")):
            try:
                name, *values = text.strip().rsplit(None, 3)
                undulation, xi, eta = map(number, values)
            except ValueError as error:
                raise file_error(path, tr("This record cannot be read."), line) from error
            rows[name] = undulation, xi, eta
    if not rows:
        raise file_error(path, tr("This record cannot be read."), 1)
    undulations, xis, etas = np.array(list(rows.values())).T
    return StationGeoid(list(rows), undulations, xis, etas, name=Path(path).name)

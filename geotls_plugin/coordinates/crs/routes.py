"""Choosing PROJ's operation between two CRSs, and never a ballpark one where there is a real one."""

from __future__ import annotations

import re
import warnings
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np
from pyproj import Transformer
from pyproj.transformer import AreaOfInterest, TransformerGroup

from ...numerics.linalg import Array
from .facts import describe, load

# PROJ tries one datum between two others at most, and so finds no way from ED50 to an ITRF.
_HUBS = ("EPSG:4979", "EPSG:4937")
_NO_DATUM_CHANGE = re.compile(r"height|depth|Conversion from|Null ")
_HORIZONTAL_STEP = re.compile(r"proj=(hgridshift|geogoffset|horner|tinshift)|interpolation=biquadratic|v_3")


class Snapshot(NamedTuple):
    """A national frame that is an ITRF at one epoch. Both are named by their geocentric CRS."""

    crs: str
    itrf: str
    epoch: float


# By their datum. PROJ knows no operation between the two, and goes round by ETRS89 or WGS 84.
_SNAPSHOTS = {"Turkish National Reference Frame": Snapshot("EPSG:5250", "EPSG:4917", 2005.0)}
_ITRF2014 = "EPSG:7789"  # to which PROJ ties every other ITRF


def snapshot_of(crs: str | None) -> Snapshot | None:
    return _SNAPSHOTS.get(describe(crs).datum) if crs else None


@dataclass(frozen=True)
class Route:
    """Steps to run in turn.

    Attributes:
        missing_grid: that of a better operation, which is not installed.
        epoch: at which the route holds, where it leads through a ``Snapshot``.
    """

    steps: list[Transformer]
    missing_grid: str | None = None
    epoch: float | None = None

    @property
    def is_indirect(self) -> bool:
        """Whether the datum changes more than once. A geoid does not count."""
        names = [name for step in self.steps for name in step.description.split(" + ")]
        return sum(" to " in name and not _NO_DATUM_CHANGE.search(name) for name in names) > 1

    @property
    def is_ballpark(self) -> bool:
        return any(map(is_ballpark, self.steps))


def is_ballpark(step: Transformer) -> bool:
    return "ballpark" in step.description.lower()


def leaves_heights(step: Transformer) -> bool:
    """Whether a step changes the datum of latitude and longitude, but not of ellipsoidal heights."""
    before_geoid = step.definition.split("vgridshift")[0]
    return bool(_HORIZONTAL_STEP.search(before_geoid)) and " dh=" not in before_geoid


def outside(step: Transformer, places: Array) -> Array:
    """Which places, in degrees from Greenwich, lie outside the area for which a step is meant."""
    area = step.area_of_use
    if area is None:
        return np.zeros(len(places), bool)
    width = area.east - area.west + 360 * (area.west > area.east)
    return (
        ((places[:, 0] - area.west) % 360 > width) | (places[:, 1] < area.south) | (places[:, 1] > area.north)
    )


def _area(places: Array) -> AreaOfInterest:
    """The narrower of the boxes that do and that do not cross the antimeridian."""
    longitudes, latitudes = places[:, 0], places[:, 1]
    across = longitudes % 360
    if np.ptp(across) < np.ptp(longitudes) - 1:
        return AreaOfInterest(across.min(), latitudes.min(), across.max() - 360, latitudes.max())
    return AreaOfInterest(longitudes.min(), latitudes.min(), longitudes.max(), latitudes.max())


def candidates(source: str, target: str, places: Array) -> Route:
    """All direct operations: the real ones that cover most of the places first, the ballpark ones last."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        group = TransformerGroup(
            load(source).to_3d(), load(target).to_3d(), always_xy=True, area_of_interest=_area(places)
        )
    grids = [grid.short_name for item in group.unavailable_operations[:1] for grid in item.grids]
    ranked = sorted(group.transformers, key=lambda step: (is_ballpark(step), outside(step, places).sum()))
    return Route(ranked, None if group.best_available else ", ".join(grids) or None)


def _through_snapshot(source: str, target: str, places: Array) -> Route | None:
    """Between a ``Snapshot`` and a dynamic frame. Its coordinates are those of its own ITRF."""
    snapshot = snapshot_of(source) or snapshot_of(target)
    if snapshot is None or not (describe(source).is_dynamic or describe(target).is_dynamic):
        return None
    first, last = (snapshot.crs, snapshot.itrf) if snapshot_of(source) else (snapshot.itrf, snapshot.crs)
    legs = [_among_itrfs(*ends, places) for ends in ((source, first), (last, target))]
    return Route(legs[0] + legs[1], epoch=snapshot.epoch) if all(legs) else None


def _among_itrfs(source: str, target: str, places: Array) -> list[Transformer]:
    """One real operation, or two through ITRF2014; none where PROJ has no such way."""
    for stops in ((source, target), (source, _ITRF2014, target)):
        legs = [Route(candidates(*ends, places).steps[:1]) for ends in zip(stops, stops[1:])]
        if all(leg.steps and not leg.is_ballpark and not leg.is_indirect for leg in legs):
            return [leg.steps[0] for leg in legs]
    return []


def best_route(
    source: str, target: str, places: Array, accept: Callable[[Transformer], bool] = lambda step: True
) -> Route:
    """The best direct operation, or two real ones through WGS 84 or ETRS89 in place of a ballpark one."""
    if exact := _through_snapshot(source, target, places):
        return exact
    found = candidates(source, target, places)
    direct = Route(list(filter(accept, found.steps))[:1], found.missing_grid)
    if direct.steps and not direct.is_ballpark:
        return direct
    for hub in _HUBS:
        legs = [candidates(*ends, places).steps for ends in ((source, hub), (hub, target))]
        route = Route([step for leg in legs for step in list(filter(accept, leg))[:1]], found.missing_grid)
        covered = not any(outside(step, places).all() for step in route.steps)
        if len(route.steps) == 2 and covered and not route.is_ballpark:
            return route
    return direct

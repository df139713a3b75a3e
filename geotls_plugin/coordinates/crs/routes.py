"""Choosing PROJ's operation between two CRSs, and never a ballpark one where there is a real one."""

from __future__ import annotations

import re
import warnings
from dataclasses import dataclass
from typing import Callable

import numpy as np
from pyproj import Transformer
from pyproj.transformer import AreaOfInterest, TransformerGroup

from ...numerics.linalg import Array
from .systems import load

# PROJ tries one datum between two others at most, and so finds no way from ED50 to an ITRF.
_HUBS = ("EPSG:4979", "EPSG:4937")
_HORIZONTAL_STEP = re.compile(r"proj=(hgridshift|geogoffset|horner|tinshift)|interpolation=biquadratic|v_3")


@dataclass(frozen=True)
class Route:
    """Steps to run in turn, and the grid of a better operation if that is not installed."""

    steps: list[Transformer]
    missing_grid: str | None = None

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


def best_route(
    source: str, target: str, places: Array, accept: Callable[[Transformer], bool] = lambda step: True
) -> Route:
    """The best direct operation, or two real ones through WGS 84 or ETRS89 in place of a ballpark one."""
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

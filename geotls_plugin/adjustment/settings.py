"""What a user asks of an adjustment. ``adjust_survey`` explains each entry."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from typing import Any, NamedTuple

from ..common.errors import GeoTLSError, require_alpha
from ..common.i18n import tr
from ..coordinates.geoid import GeoidGrid
from ..coordinates.matching import id_list
from ..coordinates.points import Points
from .geoid import StationGeoid
from .instruments import Instruments

MOST_REFRACTION = 20.0
_MOST_HEIGHT = 12_000.0
_YEARS = (1800, 2300)


class Roles(NamedTuple):
    """The ids of the stations that are held, and of those that define the datum."""

    fixed: Sequence[str] = ()
    fixed_plane: Sequence[str] = ()
    fixed_height: Sequence[str] = ()
    fixed_east: Sequence[str] = ()
    fixed_north: Sequence[str] = ()
    datum: Sequence[str] = ()
    datum_plane: Sequence[str] = ()
    datum_height: Sequence[str] = ()


@dataclass(frozen=True, eq=False)
class Settings:
    """With ``geocentric``, baselines are adjusted and given along their own axes."""

    stations: Points | Sequence[Points] | None = None
    roles: Roles = field(default_factory=Roles)
    positions: Sequence[Points] = ()
    free: bool = False
    earlier: Points | None = None
    exclude: Sequence[str] = ()
    instruments: Instruments = field(default_factory=Instruments)
    geoid: GeoidGrid | StationGeoid | None = None
    undulation: float | None = None
    heights: str | None = None
    tilt: bool = False
    plumb: bool = False
    epoch: float | None = None
    reduction: bool = True
    refraction: float = 0.13
    site_height: float | None = None
    groups: bool = False
    robust: bool = False
    apriori: bool = False
    alpha: float = 0.05
    target_crs: str | None = None
    geocentric: bool = False
    planned: bool = False

    def __post_init__(self) -> None:
        require_alpha(self.alpha)
        if not abs(self.refraction) <= MOST_REFRACTION:
            raise GeoTLSError(
                tr("The refraction coefficient must lie between −20 and 20. The usual one is 0.13.")
            )
        if not abs(self.site_height or 0) + abs(self.undulation or 0) < _MOST_HEIGHT:
            raise GeoTLSError(tr("The height of the site and that of the geoid must be metres on the Earth."))
        if self.geoid is not None and self.undulation:
            raise GeoTLSError(tr("Give a geoid or one undulation, not both."))
        if self.heights not in (None, "ellipsoidal", "orthometric"):
            raise GeoTLSError(tr("The kind of the heights must be 'ellipsoidal' or 'orthometric'."))
        if self.epoch is not None and not _YEARS[0] <= self.epoch <= _YEARS[1]:
            raise GeoTLSError(tr("The epoch must be a decimal year such as 2024.5."))

    @classmethod
    def of(cls, arguments: dict[str, Any], **more: Any) -> Settings:
        """From those arguments of a public call that are named as a setting or a role, and are not None."""
        given = {name: value for name, value in {**arguments, **more}.items() if value is not None}
        roles = Roles(*(id_list(given.get(name)) for name in Roles._fields))
        given["exclude"] = id_list(given.get("exclude"))
        return cls(roles=roles, **{item.name: given[item.name] for item in fields(cls) if item.name in given})

    @property
    def lists(self) -> list[Points]:
        """The lists of stations."""
        return [self.stations] if isinstance(self.stations, Points) else list(self.stations or [])

    @property
    def has_geoid(self) -> bool:
        return self.geoid is not None or self.undulation is not None

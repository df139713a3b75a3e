"""Simulated surveys by total station, level and GNSS under a tilted geoid. The geodesy is its own."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from pyproj import Transformer
from scipy.spatial import KDTree

CRS, ORIGIN = "EPSG:5254", np.array([512_000.0, 4_400_000.0, 900.0])
SECOND, GON = np.pi / 648_000, np.pi / 200
GEOID = (37.0, 6.0, -8.0)  # N at the origin in metres; ξ and η in seconds
HI, HT, REFRACTION = 1.6, 0.2, 0.13
SIGMAS = {"direction": 0.0005, "zenith_angle": 0.001, "slope_distance": 0.001, "height_difference": 0.0003}
BASELINE_SIGMA = 0.003

_GRID = Transformer.from_pipeline("+proj=tmerc +lon_0=30 +x_0=500000 +ellps=GRS80")
_SPACE = Transformer.from_pipeline("+proj=cart +ellps=GRS80")


def geocentric(places: Any) -> Any:
    """From grid coordinates with ellipsoidal heights."""
    longitude, latitude = _GRID.transform(places[:, 0].tolist(), places[:, 1].tolist(), direction="INVERSE")
    return np.column_stack(_SPACE.transform(longitude, latitude, places[:, 2].tolist()))


def horizons(places: Any, xi: float = 0.0, eta: float = 0.0) -> Any:
    """(n, 3, 3): east, north and up at the latitude φ + ξ and the longitude λ + η / cos φ."""
    lon, lat = np.radians(_GRID.transform(places[:, 0].tolist(), places[:, 1].tolist(), direction="INVERSE"))
    lon, lat = lon + eta * SECOND / np.cos(lat), lat + xi * SECOND
    east = np.column_stack([-np.sin(lon), np.cos(lon), 0 * lon])
    up = np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    return np.stack([east, np.cross(up, east), up], axis=1)


def undulations(places: Any, geoid: Any = GEOID) -> Any:
    on_origin = np.column_stack([places[:, :2], np.full(len(places), ORIGIN[2])])
    east, north, _ = horizons(ORIGIN[None])[0] @ (geocentric(on_origin) - geocentric(ORIGIN[None])).T
    return geoid[0] - (geoid[1] * north + geoid[2] * east) * SECOND


class Site(NamedTuple):
    """True ``places`` with ellipsoidal heights, and the pairs of points that each instrument joins."""

    places: Any
    sights: Any
    levelled: Any
    gnss: Any

    @property
    def types(self) -> Any:
        return np.repeat(list(SIGMAS), [len(self.sights)] * 3 + [len(self.levelled)])

    @property
    def sigmas(self) -> Any:
        """Of ``values``."""
        own = [SIGMAS[name] for name in self.types]
        return np.concatenate([own, np.full(3 * len(self.gnss), BASELINE_SIGMA)])

    def above_sea(self) -> Any:
        return self.places - np.outer(undulations(self.places), [0, 0, 1])

    def values(self, geoid: Any = GEOID) -> Any:
        """Exact observations in metres and gon, and then the baselines' components."""
        space, plumb = geocentric(self.places), horizons(self.places, *geoid[1:])
        start, end = self.sights.T
        chords = space[end] + HT * plumb[end, 2] - space[start] - HI * plumb[start, 2]
        east, north, up = np.einsum("mij,mj->im", plumb[start], chords)
        level, heights = np.hypot(east, north), self.places[:, 2] - undulations(self.places, geoid)
        return np.concatenate(
            [
                (np.arctan2(east, north) / GON - 37.0 * start) % 400,
                (np.arctan2(level, up) - REFRACTION * level / (2 * 6_371_000)) / GON,
                np.hypot(level, up),
                np.diff(heights[self.levelled], axis=1).ravel(),
                np.diff(space[self.gnss], axis=1).ravel(),
            ]
        )

    def observe(self, api: Any, random: Any = None, errors: Any = 0.0) -> tuple[Any, Any]:
        """The observations and the baselines, either of which may be None. ``errors`` add to ``values``."""
        values = self.values() + errors + (0 if random is None else random.normal(0, self.sigmas))
        types, observations, baselines = self.types, None, None
        count = len(types)
        if count:
            starts, ends = np.concatenate([self.sights] * 3 + [self.levelled]).T.tolist()
            observations = api.Observations(
                types.tolist(),
                starts,
                ends,
                values[:count],
                self.sigmas[:count],
                units="gon",
                hi=HI * bool(len(self.sights)),
                ht=HT * bool(len(self.sights)),
            )
        if len(self.gnss):
            blocks = np.tile(BASELINE_SIGMA**2 * np.eye(3), (len(self.gnss), 1, 1))
            baselines = api.Baselines(*self.gnss.T.tolist(), values[count:].reshape(-1, 3), blocks)
        return observations, baselines

    def stations(self, api: Any, rows: Any = None, *, above_sea: bool = False, **more: Any) -> Any:
        rows = np.arange(len(self.places)) if rows is None else np.asarray(rows)
        places = self.above_sea() if above_sea else self.places
        return api.Points(places[rows], rows.tolist(), crs=CRS, **more)


def _nearest(places: Any, rows: Any, count: int) -> Any:
    count = min(count, len(rows) - 1)
    found = KDTree(places[rows, :2]).query(places[rows, :2], count + 1)[1][:, 1:]
    return np.column_stack([rows.repeat(count), rows[found.ravel()]])


def site(count: int = 9, *, spacing: float = 200.0, gnss_every: int = 2, seed: int = 0) -> Site:
    """Points on a ragged grid in hilly ground, each sighting five others and levelled to two."""
    side = int(np.ceil(np.sqrt(count)))
    grid = np.column_stack([*np.divmod(np.arange(count), side), np.zeros(count)])
    ragged = np.random.default_rng(seed).uniform(-1, 1, (count, 3)) * [0.3 * spacing, 0.3 * spacing, 40]
    places, rows = ORIGIN + spacing * (grid - grid.mean(axis=0)) + ragged, np.arange(count)
    gnss = np.unique(np.sort(_nearest(places, rows[::gnss_every], 4)), axis=0)
    return Site(places, _nearest(places, rows, 5), _nearest(places, rows, 2), gnss)

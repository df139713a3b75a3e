"""Simulated observations, and a plain dense adjustment of them. Neither uses the plugin's geodesy."""

import numpy as np
from pyproj import CRS, Transformer

from geotls.geotls_plugin.adjustment.observations import Observations

GON = np.pi / 200
SIGMAS = {
    "height_difference": 0.0005,
    "horizontal_distance": 0.001,
    "slope_distance": 0.001,
    "direction": 0.0004,
    "angle": 0.0006,
    "azimuth": 0.001,
    "zenith_angle": 0.0008,
}
LEVEL, PLANE = ("height_difference",), ("direction", "horizontal_distance")
SPACE = ("direction", "zenith_angle", "slope_distance")


def names(count):
    return [f"P{number}" for number in range(count)]


def scattered(count, seed=0, size=400.0):
    return np.random.default_rng(seed).uniform(0, 1, (count, 3)) * [size, size, size / 10] + [2000, 5000, 100]


def every_sight(count, types, stations=None):
    """Rows of (type, station, target, backsight), from each station to every other point."""
    return [
        (kind, start, end, None)
        for start in (range(count) if stations is None else stations)
        for end in range(count)
        for kind in types
        if start != end
    ]


def reading(kind, sight, back=None):
    """In metres or gon, from a sight along east, north and up."""
    level = np.hypot(sight[0], sight[1])
    if kind in ("direction", "azimuth", "angle"):
        zero = np.arctan2(back[0], back[1]) if kind == "angle" else 0
        return (np.arctan2(sight[0], sight[1]) - zero) / GON % 400
    return {
        "height_difference": sight[2],
        "horizontal_distance": level,
        "slope_distance": np.hypot(level, sight[2]),
        "zenith_angle": np.arctan2(level, sight[2]) / GON,
    }[kind]


def flat_values(places, rows):
    return np.array(
        [
            reading(kind, places[end] - places[start], None if back is None else places[back] - places[start])
            for kind, start, end, back in rows
        ]
    )


def as_observations(rows, values, random=None, noise=1.0, **more):
    """Each station's circle has a zero of its own."""
    kinds, starts, ends, backs = zip(*rows)
    sigmas, directions = np.array([SIGMAS[kind] for kind in kinds]), np.array(kinds) == "direction"
    values = values + (0 if random is None else random.normal(0, noise * sigmas))
    return Observations(
        kinds,
        [f"P{point}" for point in starts],
        [f"P{point}" for point in ends],
        np.where(directions, (values - 37.0 * np.array(starts)) % 400, values),
        sigmas,
        units="gon",
        backsights=[None if point is None else f"P{point}" for point in backs],
        **more,
    )


def observe(places, rows, seed=None, noise=1.0):
    random = None if seed is None else np.random.default_rng(seed)
    return as_observations(rows, flat_values(places, rows), random, noise)


def on_the_earth(longitudes, latitudes, heights, rows, crs, hi, ht, refraction=0.13):
    """What a levelled instrument reads on the ellipsoid of ``crs``. An azimuth is from true north."""
    shape = CRS(crs).ellipsoid
    ellipsoid = f"+a={shape.semi_major_metre} +b={shape.semi_minor_metre}"
    values = []
    for kind, start, end, _ in rows:
        horizon = Transformer.from_pipeline(
            f"+proj=pipeline +step +proj=cart {ellipsoid} +step +proj=topocentric {ellipsoid} "
            f"+lon_0={longitudes[start]} +lat_0={latitudes[start]} +h_0={heights[start] + hi}"
        )
        middle = (heights[start] + heights[end]) / 2
        if kind == "horizontal_distance":  # the chord between the two plumb lines at their mean height
            ends = [horizon.transform(longitudes[point], latitudes[point], middle) for point in (start, end)]
            values.append(np.linalg.norm(np.subtract(*ends)))
        elif kind == "height_difference":
            values.append(heights[end] - heights[start])
        else:
            sight = horizon.transform(longitudes[end], latitudes[end], heights[end] + ht)
            bent = refraction * np.hypot(*sight[:2]) / (2 * 6_371_000) / GON
            values.append(reading(kind, sight) - bent * (kind == "zenith_angle"))
    return np.array(values)


def dense_adjustment(places, rows, observations, axes, *, control=None, datum=None):
    """Gauss-Newton with numerical derivatives and a pseudo-inverse.

    ``control`` is (points, coordinates, covariance), and ``datum`` the points of a free network's minimum
    trace. Gives the coordinates, their cofactors, the residuals, the redundancy numbers and vᵀPv.
    """
    stations = sorted({start for kind, start, _, _ in rows if kind == "direction"})
    circles = np.array([[kind == "direction" and start == s for s in stations] for kind, start, _, _ in rows])
    angular, size = np.array(observations.units) == "gon", len(places) * len(axes)

    def residuals(unknowns):
        moved = places.copy()
        moved[:, axes] = unknowns[:size].reshape(len(places), -1)
        values = flat_values(moved, rows) - circles @ unknowns[size:] - observations.values
        values = np.where(angular, (values + 200) % 400 - 200, values)
        return np.append(values, (moved[control[0]][:, axes] - control[1]).ravel() if control else [])

    covariance = np.diag(np.append(observations.sigmas**2, np.zeros(control[1].size if control else 0)))
    if control:
        covariance[len(rows) :, len(rows) :] = control[2]
    weights = np.linalg.inv(covariance)
    first = unknowns = np.append(places[:, axes].ravel(), 37.0 * np.array(stations))
    for _ in range(3):
        steps = 1e-3 * np.eye(len(unknowns))
        design = (
            np.array([residuals(unknowns + step) - residuals(unknowns - step) for step in steps]).T / 2e-3
        )
        normal = design.T @ weights @ design
        values, vectors = np.linalg.eigh(normal)
        null = vectors[:, values < 1e-12 * values[-1]]
        chosen = np.append(
            np.isin(np.arange(len(places)), datum or []).repeat(len(axes)), [0] * len(stations)
        )
        border = null * chosen[:, None] * values[-1] ** 0.5
        bordered = np.block([[normal, border], [border.T, np.zeros((null.shape[1],) * 2)]])
        inverse = np.linalg.inv(bordered)
        right = np.append(-design.T @ weights @ residuals(unknowns), border.T @ (first - unknowns))
        unknowns = unknowns + (inverse @ right)[: len(unknowns)]
    cofactors, final = inverse[: len(unknowns), : len(unknowns)], residuals(unknowns)
    redundancy = 1 - np.diag(design @ cofactors @ design.T @ weights)
    return (
        unknowns[:size].reshape(len(places), -1),
        cofactors[:size, :size],
        final,
        redundancy,
        final @ weights @ final,
    )


def in_order(result, count):
    """The rows of P0, P1, … among a result's points."""
    return np.array([result.points.ids.index(name) for name in names(count)])

"""Converting coordinates, against pyproj alone, and moving them to another epoch."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from pyproj import CRS, Transformer

from measuring import api, scattered, timed

_SOURCE, _TARGET = "EPSG:5254", "EPSG:4979"


def against_pyproj() -> str:
    places = scattered(500_000, 3)
    transformer = Transformer.from_crs(CRS(_SOURCE).to_3d(), _TARGET, always_xy=True)
    theirs, parts = timed(lambda: transformer.transform(*places.T))[0], []
    for name, sigmas in (("coordinates alone", None), ("with their precision", 0.01)):
        ours = timed(
            partial(api.convert_coordinates, api.Points(places, sigmas=sigmas, crs=_SOURCE), _TARGET)
        )[0]
        parts.append(f"{name} {ours:.2f} s, ratio {ours / theirs:.1f}")
    return f"500,000 points, pyproj {theirs:.2f} s: " + "; ".join(parts)


def _velocities(degrees: Any) -> Any:
    """Geocentric, in metres a year: a steady motion, and waves of 3 mm."""
    east, north = degrees[:, 0], degrees[:, 1]
    waves = np.column_stack([np.sin(1.5 * east), np.cos(2 * north), np.sin(east + north)])
    return [-0.008, -0.002, 0.009] + 0.003 * waves


def velocity_field() -> str:
    """Points that are moved by 20 years, against their true places and scipy's linear interpolation."""
    from scipy.interpolate import LinearNDInterpolator

    to_space, ours, theirs, within = Transformer.from_crs(5251, 5250, always_xy=True).transform, [], [], []
    for seed in range(20):
        random = np.random.default_rng(seed)
        known = random.uniform([30, 38, 0], [34, 41, 1500], (40, 3))
        new = random.uniform([31, 38.8, 0], [33, 40.2, 1500], (50, 3))
        measured = random.normal(_velocities(known), 0.0003)
        stations, points = (
            api.Points(np.transpose(to_space(*item.T)), crs="EPSG:5250") for item in (known, new)
        )
        stations = stations.replace(velocities=measured)
        moved = api.convert_coordinates(points, "EPSG:5250", target_epoch=2025, velocities=stations).points
        ours.append(moved.coordinates - points.coordinates - 20 * _velocities(new))
        theirs.append(20 * (LinearNDInterpolator(known[:, :2], measured)(new[:, :2]) - _velocities(new)))
        within.append(np.abs(ours[-1]) <= 1.96 * np.sqrt(np.einsum("nii->ni", moved.covariance.blocks)))
    collocated, linear = (1e3 * np.sqrt(np.nanmean(np.square(errors))) for errors in (ours, theirs))
    return (
        f"20 years from 40 stations, 20 simulations: {collocated:.1f} mm r.m.s., against {linear:.1f} mm by "
        f"linear interpolation; {np.mean(within):.1%} within 1.96 σ"
    )


CASES = (against_pyproj, velocity_field)

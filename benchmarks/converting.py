"""Converting coordinates, against pyproj alone."""

from __future__ import annotations

from functools import partial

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


CASES = (against_pyproj,)

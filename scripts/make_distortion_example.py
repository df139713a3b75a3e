"""Write the simulated town of examples/distortion, whose truth examples/README.md states."""

from __future__ import annotations

from typing import Any

import numpy as np
from pyproj import CRS, Transformer

from make_examples import write

CENTRE = np.array([512_000.0, 4_412_000.0])  # in ED50 / TM30
SHIFT = np.array([-36.2, -185.9])  # to TUREF / TM30, as is usual there


def to_turef(xy: Any) -> Any:
    """A shift, a scale of 4 ppm, and a distortion in waves of 12 cm."""
    x, y = (xy - CENTRE).T / 1000
    distortion = 0.12 * np.column_stack([np.sin(x / 2.6) * np.cos(y / 3.4), np.cos(x / 3.1 + y / 2.7)])
    return xy + SHIFT + 4e-6 * (xy - CENTRE) + distortion


def undulation(xy: Any) -> Any:
    """A geoid that slopes by 2 cm a kilometre, with waves of 5 cm."""
    x, y = (xy - CENTRE).T / 1000
    return 37.4 + 0.018 * x - 0.009 * y + 0.05 * np.sin(x / 2.9 + 0.5) * np.cos(y / 3.3)


def velocity(degrees: Any) -> Any:
    """East, north and up in metres a year: a plate that turns slowly, with waves of 2 mm."""
    x, y = (degrees - [30.1, 39.8]).T
    east, north = 0.003 + 0.004 * y + 0.002 * np.sin(2 * x), 0.009 + 0.002 * x + 0.002 * np.sin(2 * y)
    return np.column_stack([east, north, 0.001 * np.sin(x + y)])


def write_epochs() -> None:
    """Stations with velocities around the town, and three new points that were measured in 2024."""
    random = np.random.default_rng(2005)
    lattice = np.mgrid[-2:3, -2:3].reshape(2, -1).T * [0.5, 0.4] + np.array([30.1, 39.8])
    places = lattice + random.uniform(-0.1, 0.1, lattice.shape)
    speeds = 1e3 * random.normal(velocity(places), 0.0003)
    rows = ((f"S{row + 1}", *places[row], *speeds[row], 0.3, 0.3, 0.3) for row in range(len(places)))
    names = ",".join(f"{name} (mm/yr)" for name in ("ve", "vn", "vu", "sve", "svn", "svu"))
    write("distortion/velocities.csv", f"id,lon,lat,{names}", rows)
    to_space = Transformer.from_crs(CRS(5254).to_3d(), 5250, always_xy=True).transform
    new = to_space(
        [509_400.0, 512_900.0, 515_200.0], [4_413_100.0, 4_409_800.0, 4_414_600.0], [905.0, 880.0, 931.0]
    )
    write("distortion/itrf2014.csv", "id,x,y,z,sigma", zip(("G1", "G2", "G3"), *new, [0.005] * 3))


def main() -> None:
    random = np.random.default_rng(2320)
    lattice = np.mgrid[-6000:6001:2000, -5000:5001:2000].reshape(2, -1).T
    old = CENTRE + lattice + random.uniform(-650, 650, lattice.shape)
    ids, count = [f"N{number}" for number in range(1, len(old) + 1)], len(old)
    new, heights = to_turef(old), 820 + random.uniform(0, 120, count)
    for name, truth, sigma in (("ed50", old, 0.008), ("turef", new, 0.005)):
        rows = zip(ids, *random.normal(truth, sigma).T, [sigma] * count, [sigma] * count)
        write(f"distortion/{name}.csv", "id,x,y,sx,sy", rows)
    ellipsoidal = random.normal(heights + undulation(old), 0.006)
    write("distortion/gnss_heights.csv", "id,x,y,z", zip(ids, *new.T, ellipsoidal))
    write("distortion/levelled.csv", "id,z", zip(ids, random.normal(heights, 0.002)))
    ring = np.array([[0, 0], [60, 5], [55, 45], [-4, 38], [0, 0]])
    outlines = (
        ", ".join(f"{x:.3f} {y:.3f}" for x, y in CENTRE + corner + ring)
        for corner in ([-3100, 1200], [400, -2600], [3800, 2900])
    )
    parcels = ((f"101/{number}", f'"POLYGON (({outline}))"') for number, outline in enumerate(outlines, 1))
    write("distortion/parcels.csv", "parcel,WKT", parcels)
    write_epochs()


if __name__ == "__main__":
    main()

"""Writing a grid of horizontal shifts as NTv2: records of 16 bytes, with longitudes that count westwards."""

from __future__ import annotations

import struct
from datetime import date

import numpy as np

from ...coordinates.crs.pipelines import semi_axes
from ...coordinates.crs.systems import describe, geographic_crs
from ...numerics.linalg import Array
from ...transformation.grid import Lattice

_HEADER_RECORDS = 11
_UNKNOWN_ACCURACY = -1.0


def _record(name: str, value: str | int | float) -> bytes:
    if isinstance(value, str):
        packed = value.encode("ascii", "replace")[:8].ljust(8)
    else:
        packed = struct.pack("<i4x" if isinstance(value, int) else "<d", value)
    return name.encode().ljust(8) + packed


def ntv2_bytes(lattice: Lattice, shifts: Array, source_crs: str, target_crs: str) -> bytes:
    """``shifts`` is (rows, columns, 2 or more): degrees east and north, from the south-west node."""
    (west, south), (east, north), (across, up) = (
        (steps * lattice.seconds).tolist() for steps in (lattice.first, lattice.first + lattice.counts - 1, 1)
    )
    today = f"{date.today():%Y%m%d}"
    header: dict[str, str | int | float] = {
        "NUM_OREC": _HEADER_RECORDS,
        "NUM_SREC": _HEADER_RECORDS,
        "NUM_FILE": 1,
        "GS_TYPE": "SECONDS",
        "VERSION": "NTv2.0",
        "SYSTEM_F": describe(geographic_crs(source_crs)).name,
        "SYSTEM_T": describe(geographic_crs(target_crs)).name,
        **dict(zip(("MAJOR_F", "MINOR_F"), semi_axes(source_crs))),
        **dict(zip(("MAJOR_T", "MINOR_T"), semi_axes(target_crs))),
        "SUB_NAME": "GEOTLS",
        "PARENT": "NONE",
        "CREATED": today,
        "UPDATED": today,
        "S_LAT": south,
        "N_LAT": north,
        "E_LONG": -east,
        "W_LONG": -west,
        "LAT_INC": up,
        "LONG_INC": across,
        "GS_COUNT": lattice.size,
    }
    # A node is its shift to the north and to the west in seconds, and their accuracies. Rows run westwards.
    nodes = np.full((*shifts.shape[:2], 4), _UNKNOWN_ACCURACY, "<f4")
    nodes[:, ::-1, 0], nodes[:, ::-1, 1] = 3600 * shifts[:, :, 1], -3600 * shifts[:, :, 0]
    return b"".join([*(_record(*item) for item in header.items()), nodes.tobytes(), _record("END", 0)])

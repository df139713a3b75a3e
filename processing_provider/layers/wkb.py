"""Geometries as well-known binary, read and written with numpy: a Python call per vertex is too slow."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np

from ...geotls_plugin.numerics.linalg import Array

_POINT, _CURVES, _SURFACES = 1, (2, 8), (3, 17)
_FAMILIES = {
    **dict.fromkeys((1, 4), "point"),
    **dict.fromkeys((2, 5, 8, 9, 11), "line"),
    **dict.fromkeys((3, 6, 10, 12, 17), "polygon"),
}
_OLD_Z_FLAG = 0x80000000


def encode(kind: str, coordinates: Array) -> list[bytes]:
    """Each row of (n, m, 2 or 3) as a "Point" (m is 1), a "LineString" or a "Polygon" of one ring."""
    count, length, size = coordinates.shape
    code, *counts = {"Point": (1,), "LineString": (2, length), "Polygon": (3, 1, length)}[kind]
    head = struct.pack(f"<B{1 + len(counts)}I", 1, code + 1000 * (size == 3), *counts)
    body = np.ascontiguousarray(coordinates, "<f8").reshape(count, length * size).view(np.uint8)
    rows = np.hstack([np.tile(np.frombuffer(head, np.uint8), (count, 1)), body])
    return rows.view(f"V{rows.shape[1]}").ravel().tolist()


def _find_runs(data: bytearray, at: int, runs: list[tuple[int, int, int, bool]]) -> int:
    """Note the start, length, stride and z of each run of vertices in one geometry, and return its end."""
    (code,) = struct.unpack_from("<I", data, at + 1)
    extra, kind = divmod(code & 0xFFFFFF, 1000)
    has_z = extra in (1, 3) or bool(code & _OLD_Z_FLAG)
    stride = 8 * (2 + has_z + (extra >= 2))
    if kind == _POINT:
        runs.append((at + 5, 1, stride, has_z))
        return at + 5 + stride
    parts, at = (1, at + 5) if kind in _CURVES else (struct.unpack_from("<I", data, at + 5)[0], at + 9)
    for _ in range(parts):
        if kind in _CURVES + _SURFACES:
            (length,) = struct.unpack_from("<I", data, at)
            runs.append((at + 4, length, stride, has_z))
            at += 4 + length * stride
        else:
            at = _find_runs(data, at, runs)
    return at


class Vertices:
    """The vertices of many geometries of any type. All else in them, M too, is left as it is.

    Attributes:
        coordinates: (v, 2), or (v, 3) with 0 for a z that is missing.
        owners: (v,), the geometry that each belongs to.
        is_mixed: there are points beside lines, say, as in a drawing.
        counts: of each geometry's vertices; 0 for one that is null or empty.
    """

    def __init__(self, geometries: Sequence[bytes]) -> None:
        self._data = bytearray(b"".join(geometries))
        lengths = np.fromiter(map(len, geometries), int, len(geometries))
        self._ends = np.cumsum(lengths)
        self._numbers: Array = np.ndarray((max(len(self._data) - 7, 0),), "<f8", self._data, strides=(1,))
        offsets, has_z = self._locate((self._ends - lengths)[lengths > 0])
        real = ~np.isnan(self._numbers[offsets])  # an empty point is written as NaN
        self._offsets, self._has_z = offsets[real], has_z[real]
        self._has_z[self._has_z] = ~np.isnan(self._numbers[self._offsets[self._has_z] + 16])
        self.coordinates = np.zeros((len(self._offsets), 2 + self._has_z.any()))
        self.coordinates[:, :2] = self._numbers[self._offsets[:, None] + [0, 8]]
        self.coordinates[self._has_z, -1] = self._numbers[self._offsets[self._has_z] + 16]
        self.owners = np.searchsorted(self._ends, self._offsets, side="right")
        self.counts = np.bincount(self.owners, minlength=len(geometries))

    def _locate(self, starts: Array) -> tuple[Array, Array]:
        codes = np.ndarray((max(len(self._data) - 3, 0),), "<u4", self._data, strides=(1,))[starts + 1]
        self.is_mixed = (
            len({_FAMILIES.get((code & 0xFFFFFF) % 1000) for code in np.unique(codes).tolist()}) > 1
        )
        if np.isin(codes, (1, 1001, 2001, 3001)).all():
            return starts + 5, np.isin(codes, (1001, 3001))
        runs: list[tuple[int, int, int, bool]] = []
        for start in starts.tolist():
            _find_runs(self._data, start, runs)
        first, length, stride, has_z = np.array(runs, int).reshape(-1, 4).T
        run = np.repeat(np.arange(len(first)), length)
        within = np.arange(len(run)) - (np.cumsum(length) - length)[run]
        return first[run] + within * stride[run], has_z[run].astype(bool)

    def move(self, chosen: Array, coordinates: Array) -> None:
        """Put the vertices under a mask elsewhere. One with no z gets none."""
        offsets, has_z = self._offsets[chosen], self._has_z[chosen]
        self._numbers[offsets[:, None] + [0, 8]] = coordinates[:, :2]
        if coordinates.shape[1] == 3:
            self._numbers[offsets[has_z] + 16] = coordinates[has_z, 2]

    def geometries(self) -> list[bytes]:
        data, ends = bytes(self._data), self._ends.tolist()
        return [data[start:end] for start, end in zip([0, *ends], ends)]

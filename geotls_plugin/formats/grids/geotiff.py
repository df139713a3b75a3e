"""Writing a grid of shifts as PROJ's Geodetic TIFF Grid. It is plain bytes, since Python users lack GDAL."""

from __future__ import annotations

import struct
import zlib
from itertools import accumulate
from typing import NamedTuple

from ...coordinates.crs.pipelines import semi_axes
from ...coordinates.crs.systems import geographic_crs
from ...numerics.linalg import Array
from ...transformation.grid import Lattice

HORIZONTAL, VERTICAL = "HORIZONTAL_OFFSET", "VERTICAL_OFFSET_VERTICAL_TO_VERTICAL"  # PROJ's types of grid
SOURCE_HEIGHTS = "source_heights"  # our entry for the kind of height that the shifts are added to
_TYPES = {"s": 2, "H": 3, "I": 4, "d": 12}  # TIFF's ASCII, SHORT, LONG and DOUBLE, by their struct codes
_HEADER = 8  # bytes
_STRIP_ROWS = 16
_QUICKLY = 1  # the level of compression; more gains next to nothing on floating-point numbers
_USER_DEFINED = 32767


class _Band(NamedTuple):
    name: str  # by which PROJ finds it
    unit: str
    axis: int  # among longitude, latitude and height
    factor: float


_HORIZONTAL = (
    _Band("latitude_offset", "arc-second", 1, 3600),
    _Band("longitude_offset", "arc-second", 0, 3600),
)
_VERTICAL = (_Band("vertical_offset", "metre", 2, 1),)


def _epsg_code(crs: str) -> int | None:
    """Of the geographic CRS on the same datum."""
    authority, _, code = geographic_crs(crs).partition(":")
    return int(code) if authority == "EPSG" and int(code) < _USER_DEFINED else None


def _metadata(bands: tuple[_Band, ...], target_crs: str, source_heights: str | None) -> bytes:
    horizontal = bands[0] in _HORIZONTAL
    items = [('name="TYPE"', HORIZONTAL if horizontal else VERTICAL)]
    if source_heights:
        items.append((f'name="{SOURCE_HEIGHTS}"', source_heights))
    if horizontal and (code := _epsg_code(target_crs)):
        items.append(('name="target_crs_epsg_code"', str(code)))
    for number, band in enumerate(bands):
        items.append((f'name="UNITTYPE" sample="{number}" role="unittype"', band.unit))
        items.append((f'name="DESCRIPTION" sample="{number}" role="description"', band.name))
        if band.axis == 0:
            items.append((f'name="positive_value" sample="{number}"', "east"))
    lines = "".join(f"  <Item {attributes}>{text}</Item>\n" for attributes, text in items)
    return f"<GDALMetadata>\n{lines}</GDALMetadata>\n\0".encode()


def _geo_keys(crs: str) -> list[int]:
    """Each key is its number, the tag that holds its value or 0, a count, and the value or its index."""
    code = _epsg_code(crs)
    keys = [
        (1024, 0, 1, 2),  # geographic
        (1025, 0, 1, 2),  # a pixel is a point: the tie point is the first node, not a corner of its cell
        (2048, 0, 1, code or _USER_DEFINED),
    ]
    if code is None:
        keys += [
            (2050, 0, 1, _USER_DEFINED),  # datum
            (2054, 0, 1, 9102),  # degrees
            (2056, 0, 1, _USER_DEFINED),  # ellipsoid
            (2057, 34736, 1, 0),  # its semi-major axis
            (2058, 34736, 1, 1),  # its semi-minor axis
        ]
    return [1, 1, 1, len(keys), *(number for key in keys for number in key)]


def _directory(tags: dict[int, tuple[str, bytes | list]], start: int) -> bytes:
    """The image's directory, to lie at the offset ``start``, followed by the values too long to be in it."""
    entries, long_values = [], b""
    after = start + 2 + 12 * len(tags) + 4
    for number, (code, values) in sorted(tags.items()):
        packed = values if isinstance(values, bytes) else struct.pack(f"<{len(values)}{code}", *values)
        if len(packed) > 4:
            offset = after + len(long_values)
            long_values += packed + b"\0" * (len(packed) % 2)
            packed = struct.pack("<I", offset)
        entries.append(struct.pack("<HHI4s", number, _TYPES[code], len(values), packed))
    return b"".join([struct.pack("<H", len(tags)), *entries, struct.pack("<I", 0), long_values])


def geotiff_bytes(
    lattice: Lattice,
    shifts: Array,
    source_crs: str,
    target_crs: str,
    *,
    axes: Array,
    source_heights: str | None,
) -> bytes:
    """``shifts`` is (rows, columns, 3) from the south-west node: degrees east and north, and metres up.

    ``axes`` is a mask of those to write.
    """
    bands = tuple(band for band in (*_HORIZONTAL, *_VERTICAL) if axes[band.axis])
    rows, columns, count = *shifts.shape[:2], len(bands)
    planes = [(band.factor * shifts[::-1, :, band.axis]).astype("<f4") for band in bands]
    strips = [
        zlib.compress(plane[row : row + _STRIP_ROWS].tobytes(), _QUICKLY)
        for plane in planes
        for row in range(0, rows, _STRIP_ROWS)
    ]
    *offsets, end = accumulate(map(len, strips), initial=_HEADER)
    padding = b"\0" * (end % 2)
    tags: dict[int, tuple[str, bytes | list]] = {
        256: ("I", [columns]),
        257: ("I", [rows]),
        258: ("H", [32] * count),  # bits per sample
        259: ("H", [8]),  # Deflate
        262: ("H", [1]),  # not a colour image
        273: ("I", offsets),
        277: ("H", [count]),
        278: ("I", [_STRIP_ROWS]),
        279: ("I", [len(strip) for strip in strips]),
        284: ("H", [2]),  # band after band
        339: ("H", [3] * count),  # floating point
        33550: ("d", [*lattice.step, 0.0]),
        33922: ("d", [0.0, 0.0, 0.0, lattice.corner[0], lattice.last[1], 0.0]),  # the north-west node
        34735: ("H", _geo_keys(source_crs)),
        34736: ("d", list(semi_axes(source_crs))),
        42112: ("s", _metadata(bands, target_crs, source_heights)),
    }
    if count > 1:
        tags[338] = ("H", [0] * (count - 1))  # the further bands are no transparency
    start = end + len(padding)
    return b"".join([struct.pack("<2sHI", b"II", 42, start), *strips, padding, _directory(tags, start)])

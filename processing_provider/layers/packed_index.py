"""A GeoPackage's spatial index, built at once: row by row, it takes longer than writing the rows.

The boxes are packed by sort-tile-recursive (Leutenegger, Lopez and Edgington) into the three tables in which
SQLite keeps an R-tree. A node is its tree's depth (in the root alone), its number of cells, and the cells.
"""

from __future__ import annotations

import math
import sqlite3
import struct

import numpy as np

from ...geotls_plugin.numerics.linalg import Array
from .sql import insert, quoted

_CELL = np.dtype([("key", ">i8"), ("box", ">f4", 4)])  # the box is min x, max x, min y, max y
_ROOT = 1
_CHUNK = 100_000


def _outwards(boxes: Array) -> Array:
    """In single precision and the tree's order, no smaller than they were."""
    rounded = boxes.astype(np.float32)[:, [0, 2, 1, 3]]
    return np.nextafter(rounded, np.array([-np.inf, np.inf] * 2, np.float32))


def _in_tiles(boxes: Array, capacity: int) -> Array:
    """An order in which each ``capacity`` boxes lie close together: strips by x, and along each by y."""
    strip = capacity * math.ceil(math.sqrt(len(boxes) / capacity))
    order = np.argsort(boxes[:, 0])
    for start in range(0, len(order), strip):
        part = order[start : start + strip]
        part[:] = part[np.argsort(boxes[part, 2])]
    return order


def _pack(database: sqlite3.Connection, index: str, keys: Array, boxes: Array) -> None:
    nodes = quoted(f"{index}_node")
    (size,) = database.execute(f"SELECT length(data) FROM {nodes} WHERE nodeno = {_ROOT}").fetchone()
    capacity, last, depth = (size - 4) // _CELL.itemsize, _ROOT, 0
    while True:
        order, starts = _in_tiles(boxes, capacity), np.arange(0, len(keys), capacity)
        cells, boxes = np.empty(len(keys), _CELL), boxes[order]
        cells["key"], cells["box"] = keys[order], boxes
        is_root = len(starts) == 1
        numbers = np.array([_ROOT]) if is_root else last + 1 + np.arange(len(starts))
        parts = (cells[start : start + capacity] for start in starts.tolist())
        blobs = (
            (struct.pack(">HH", depth * is_root, len(part)) + part.tobytes()).ljust(size, b"\0")
            for part in parts
        )
        database.executemany(f"INSERT OR REPLACE INTO {nodes} VALUES (?, ?)", zip(numbers.tolist(), blobs))
        holders = np.empty(len(keys), np.int64)
        holders[order] = np.repeat(numbers, capacity)[: len(keys)]
        links, key, holder = ("parent", "nodeno", "parentnode") if depth else ("rowid", "rowid", "nodeno")
        for start in range(0, len(keys), _CHUNK):
            part = slice(start, start + _CHUNK)
            insert(database, f"{index}_{links}", {key: keys[part].tolist(), holder: holders[part].tolist()})
        if is_root:
            return
        low, high = np.minimum.reduceat(boxes, starts), np.maximum.reduceat(boxes, starts)
        keys, boxes = numbers, np.where([True, False] * 2, low, high)
        last, depth = int(numbers[-1]), depth + 1


def fill_index(database: sqlite3.Connection, index: str, keys: Array, boxes: Array) -> None:
    """Fill an empty R-tree. A row of ``boxes`` is min x, min y, max x, max y."""
    boxes = _outwards(boxes)
    try:
        _pack(database, index, keys, boxes)
    except sqlite3.OperationalError as error:
        if "may not be modified" not in str(error):
            raise
        # Some builds of SQLite guard those tables.
        rows = zip(keys.tolist(), *boxes.T.tolist())
        database.executemany(f"INSERT INTO {quoted(index)} VALUES (?, ?, ?, ?, ?)", rows)

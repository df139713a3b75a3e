"""SQL that is put together from a user's names."""

from __future__ import annotations

import sqlite3
from collections.abc import Mapping, Sequence
from typing import Any

_MOST_VALUES = 999  # in one statement, in older versions of SQLite


def quoted(*names: str) -> str:
    """A name in SQL, such as that of a table in its schema."""
    return ".".join('"' + name.replace('"', '""') + '"' for name in names)


def are_keys(values: Sequence[Any]) -> bool:
    """Whether they can number the rows of a table. GDAL takes −1 for no number."""
    return len({value for value in values if isinstance(value, int)} - {-1}) == len(values)


def insert(database: sqlite3.Connection, table: str, columns: Mapping[str, Sequence[Any]]) -> None:
    """Many rows a statement, which halves the time. An empty column is left out, as NULL is slow to pass."""
    count = len(next(iter(columns.values())))
    columns = {name: cells for name, cells in columns.items() if cells.count(None) < count} or columns
    head = f"INSERT INTO {quoted(table)} ({', '.join(map(quoted, columns))}) VALUES "
    row, most = f"({', '.join('?' * len(columns))})", max(_MOST_VALUES // len(columns), 1)
    whole = count - count % most
    for start, stop, rows in ((0, whole, most), (whole, count, 1)):
        values = zip(
            *(cells[start + place : stop : rows] for place in range(rows) for cells in columns.values())
        )
        database.executemany(head + ", ".join([row] * rows), values)

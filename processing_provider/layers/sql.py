"""SQL that is put together from a user's names."""

from __future__ import annotations

import sqlite3
from collections.abc import Mapping, Sequence
from itertools import chain, islice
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
    rows = zip(*columns.values())
    values = chain.from_iterable(islice(rows, count - count % most))
    database.executemany(head + ", ".join([row] * most), zip(*[values] * (most * len(columns))))
    database.executemany(head + row, rows)  # those that are left

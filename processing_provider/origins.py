"""The files that a temporary output came from, so that a workflow's last report can name them."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from qgis.core import QgsProcessingUtils

_MOST_REMEMBERED = 2000
_origins: dict[str, tuple[str, ...]] = {}  # by a memory layer's id or a temporary file's path


def _is_temporary(identifier: str) -> bool:
    path = Path(identifier)
    return not path.is_absolute() or Path(QgsProcessingUtils.tempFolder()) in path.parents


def remember(outputs: Iterable[str], files: Iterable[str]) -> None:
    """Note that ``outputs`` were made from ``files``. An output that the user named speaks for itself."""
    names = tuple(dict.fromkeys(files))
    _origins.update(dict.fromkeys(filter(_is_temporary, outputs), names))
    for oldest in list(_origins)[:-_MOST_REMEMBERED]:
        _origins.pop(oldest, None)


def origin(identifier: str) -> tuple[str, ...]:
    return _origins.get(identifier, ())

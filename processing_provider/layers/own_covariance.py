"""The covariance file that was written with a layer, and how a later run finds it.

The file keeps the names and some numbers of its layer's rows. It is taken only for rows that still have them,
so neither a file's name nor its age can make a wrong one pass.
"""

from __future__ import annotations

import os
import zipfile
from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np
from qgis.core import QgsVectorLayer

from ...geotls_plugin.common import feedback
from ...geotls_plugin.common.errors import CancelledError, GeoTLSError
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.formats.text.table import Table
from ...geotls_plugin.numerics.linalg import Array
from ..arguments import Arguments
from .content import Content
from .layer_snapshot import COVARIANCE_PROPERTY, TakenLayer
from .source import Source

_NAMES = ("id", "from_id", "to_id")
_NUMBERS = ("x", "y", "z", "dx", "dy", "dz", "cxx", "czz")
_MARK = "layer"  # the array of the .npz file


class _Use(NamedTuple):
    """What an input's covariance is of, and whether it is ``taken`` unasked or only pointed out."""

    kind: str
    taken: bool


# Not every method of a fit takes a full matrix, and stations need theirs only as weighted control.
_USES = {
    "EPOCH1_COVARIANCE": _Use("points", True),
    "EPOCH2_COVARIANCE": _Use("points", True),
    "BASELINES_COVARIANCE": _Use("baselines", True),
    "COVARIANCE": _Use("displacements", True),
    "SOURCE_COVARIANCE": _Use("points", False),
    "TARGET_COVARIANCE": _Use("points", False),
    "STATIONS_COVARIANCE": _Use("points", False),
}


def _kind(fields: Collection[str]) -> str:
    if "from_id" in fields:
        return "baselines"
    return "displacements" if {"d", "t_crit"} <= set(fields) else "points"


def mark_file(path: Path, content: Content) -> None:
    """Add the rows of its layer to a covariance file, as a record array that is named for their kind."""
    columns = {name: np.array(content.columns[name], str) for name in _NAMES if name in content.columns}
    columns.update(
        {name: column for name in _NUMBERS if isinstance(column := content.columns.get(name), np.ndarray)}
    )
    rows = np.rec.fromarrays(list(columns.values()), [(name, item.dtype) for name, item in columns.items()])
    with (
        zipfile.ZipFile(path, "a") as archive,
        archive.open(f"{_MARK}_{_kind(content.columns)}.npy", "w") as file,
    ):
        np.save(file, rows, allow_pickle=False)


def pointing_to(path: Path, layer_path: Path | None, content: Content) -> Content:
    """With a style that says where the covariance file is: from the layer's folder, so both can be moved."""
    place, draw = str(path), content.style
    with suppress(ValueError):  # they are on different drives
        place = os.path.relpath(path, layer_path.parent) if layer_path else place

    def style(layer: QgsVectorLayer) -> None:
        if draw:
            draw(layer)
        layer.setCustomProperty(COVARIANCE_PROPERTY, place)

    return replace(content, style=style)


def _marked_rows(path: Path, kind: str) -> Array | None:
    try:
        with zipfile.ZipFile(path) as archive, archive.open(f"{_MARK}_{kind}.npy") as file:
            return np.load(file, allow_pickle=False)
    except Exception:  # any file may be called .npz, and one that cannot be read is not the layer's
        return None


def _has_rows(marked: Array, table: Table) -> bool:
    """Whether each row of the table is a marked one. Rows may have been left out, or sorted."""
    columns = {name.lower(): index for index, name in enumerate(table.columns)}
    fields = marked.dtype.names or ()
    names, numbers = ([name for name in known if name in fields] for known in (_NAMES, _NUMBERS))
    if not (names and numbers and columns.keys() >= set(fields)):
        return False
    written: dict[tuple[str, ...], list[Array]] = {}
    for key, row in zip(marked[names].tolist(), np.column_stack([marked[name] for name in numbers])):
        written.setdefault(key, []).append(row)
    keys = zip(*(table.texts(columns[name]) for name in names))
    values = np.column_stack([table.numbers(columns[name], blanks=True) for name in numbers])
    # A CSV keeps 15 digits, and a Shapefile 15 decimals.
    return all(
        key in written and np.isclose(written[key], row, 1e-13, 1e-14, equal_nan=True).all(axis=1).any()
        for key, row in zip(keys, values)
    )


def _stored_place(layer: TakenLayer) -> str:
    """Processing opens a file without its style."""
    if layer.provider != "ogr" or not {"cxx", "czz"} & set(layer.fields.names()):
        return ""
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=True)
    options.skipCrsValidation = True
    return str(QgsVectorLayer(layer.source, "", "ogr", options).customProperty(COVARIANCE_PROPERTY) or "")


def _places(arguments: Arguments, name: str) -> tuple[Path | None, list[Path]]:
    """The file that the layer points to or that has its name, and all files that may be its own."""
    path = arguments.path(name)
    layer = arguments.taken(name) if not path or path.lower().endswith((".gpkg", ".shp")) else None
    file = Path(path or (layer.file if layer else ""))
    beside = sorted(file.parent.glob("*.npz")) if file.name else []
    if layer and (place := layer.covariance_file or _stored_place(layer)):
        expected = file.parent / place
        return expected, [expected, *beside]
    return next((item for item in beside if item.stem == file.stem), None), beside


def _search(arguments: Arguments, name: str, kind: str) -> tuple[Path | None, bool]:
    """A file, and whether it is surely that of the input. If not, it only seems to be."""
    expected, files = _places(arguments, name)
    marks = {file: rows for file in files if (rows := _marked_rows(file, kind)) is not None}
    if not (marks or expected):
        return None, False
    try:
        with feedback.muted():
            table = Source(arguments, name).rows().table
            if _kind([column.lower() for column in table.columns]) != kind:
                return None, False
            own = next((file for file, rows in marks.items() if _has_rows(rows, table)), None)
    except CancelledError:
        raise
    except GeoTLSError:  # the run itself will say what is wrong with the input
        return None, False
    return own or expected, own is not None


def own_covariances(arguments: Arguments) -> dict[str, str]:
    """Values for the covariance parameters that were left empty. A file that stays unused is told."""
    found = {}
    for parameter, use in _USES.items():
        definition = arguments.algorithm.parameterDefinition(parameter)
        name = parameter.removesuffix("COVARIANCE").rstrip("_") or "INPUT"
        chosen = [parameter, f"{name}_SIGMAS", f"{name}_COORDS", f"{name}_ID"]
        if definition is None or definition.isDestination() or arguments.raw(name) is None:
            continue
        if any(arguments.raw(item) is not None for item in chosen):
            continue
        file, is_own = _search(arguments, name, use.kind)
        if file is None:
            continue
        words = {"input": arguments.label(name), "file": file.name, "parameter": parameter}
        can_be_free = arguments.algorithm.parameterDefinition("FREE") is not None
        is_control = name == "STATIONS" and can_be_free and not arguments.flag("FREE")
        if is_own and (use.taken or is_control):
            found[parameter] = str(file)
            feedback.info(tr("{input}: its covariance file {file} was found, and is used.", **words))
        elif use.kind != "displacements":  # a strain analysis knows whether it needs the file
            sentence = (
                tr(
                    "{input}: its covariance file {file} is not used. Give it as {parameter}, or the "
                    "correlations are left out.",
                    **words,
                )
                if is_own
                else tr(
                    "{input}: the covariance file {file} is not used, since it is missing or does not "
                    "show that it was written with these rows. If it is theirs, give it as {parameter}.",
                    **words,
                )
            )
            feedback.warn_or_note(name != "STATIONS" or is_control, "covariance_unused", sentence)
    return found

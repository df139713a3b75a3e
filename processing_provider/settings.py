"""The inputs and settings of a run in words, as they were used."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..geotls_plugin.common.i18n import decimal, listed, tr
from ..geotls_plugin.coordinates.crs.systems import describe
from . import heading
from .arguments import Arguments
from .origins import origin

_INPUT_KINDS = ("file", "source", "vector", "raster")


def _files(arguments: Arguments, definition: Any) -> tuple[str, ...]:
    """The names of the files behind an input, or a layer's own. Folders stay out: reports go to clients."""
    name = definition.name()
    if arguments.raw(name) is None:
        return ()
    if definition.type() == "file" or arguments.path(name):
        return origin(arguments.text(name)) or (Path(arguments.text(name)).name,)
    layer = arguments.taken(name)
    if layer is None:
        return ()
    if made_from := origin(layer.id) or origin(layer.file):
        return made_from
    file = Path(layer.file)
    if not file.is_file():
        return (layer.name,)
    return (file.name if layer.name in (file.stem, file.name) else f"{layer.name} ({file.name})",)


def input_files(arguments: Arguments) -> dict[str, tuple[str, ...]]:
    """By parameter. An earlier step's temporary output stands for the files that it was made from."""
    inputs = [item for item in arguments.algorithm.parameterDefinitions() if item.type() in _INPUT_KINDS]
    return {item.name(): files for item in inputs if (files := _files(arguments, item))}


def input_rows(arguments: Arguments, files: Mapping[str, tuple[str, ...]]) -> list[tuple[str, str]]:
    rows = []
    for name, names in files.items():
        if name.endswith("_COVARIANCE") and names == files.get(name.removesuffix("_COVARIANCE")):
            continue
        text = listed(names)
        if arguments.is_selection(name):
            text += f" ({tr('selected features')})"
        rows.append((arguments.algorithm.parameterDefinition(name).description(), text))
    return rows


def _in_words(definition: Any, value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, int) and definition.type() == "enum":
        return str(definition.options()[value])
    return decimal(value, ".12g") if isinstance(value, (int, float)) else str(value)


def _given(arguments: Arguments, definition: Any) -> object:
    """None for what was left to the program: an empty value, 0 where that is the default, "From the data"."""
    name, kind = definition.name(), definition.type()
    if kind == "enum":
        index = arguments.index(name)
        return None if definition.options()[index] == tr("From the data") else index
    if kind == "boolean":
        return arguments.flag(name)
    if kind == "crs":
        return describe(crs).name if (crs := arguments.crs(name)) else None
    if kind == "field":
        return listed(arguments.fields(name))
    if kind == "number":
        value = arguments.number(name)
        return value if value or definition.defaultValue() else None
    return arguments.text(name)


def setting_rows(arguments: Arguments, used: Mapping[str, object]) -> list[tuple[str, str]]:
    """``used`` has the values that the run settled for itself."""
    rows = []
    for item in arguments.algorithm.parameterDefinitions():
        name = item.name()
        if item.isDestination() or item.type() in _INPUT_KINDS or name in heading.NAMES:
            continue
        if text := _in_words(item, used[name] if name in used else _given(arguments, item)):
            rows.append((item.description(), text))
    return rows

"""Where a run's outputs are to go, and the refusal of places where something would be lost."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import combinations
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingOutputLayerDefinition,
    QgsProviderRegistry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.formats.maps.gdal_calls import checked, gdal_errors
from ..arguments import Arguments
from .databases import DatabaseTable

TEMPORARY = "TEMPORARY_OUTPUT"
_LAYER_NAME = "|layername="
# A file of these kinds in an input folder may be one of the inputs.
_READ_FROM_FOLDERS = (".csv", ".txt", ".xml")
_SHAPEFILE = (".shp", ".shx", ".dbf")


class Place(NamedTuple):
    """A file, or one table of a GeoPackage."""

    path: Path
    table: str | None = None

    @property
    def real_path(self) -> Path:
        """Behind any links."""
        return Path(os.path.realpath(self.path))

    @property
    def identifier(self) -> str:
        """As QGIS opens it."""
        return str(self.path) if self.table is None else f"{self.path}{_LAYER_NAME}{self.table}"

    @property
    def name(self) -> str:
        return self.path.name

    def replaces(self, other: Place) -> bool:
        """Whether writing one would replace the other. A table's name has no case."""
        if not _is_same_file(self.real_path, other.real_path):
            return False
        return self.table is None or other.table is None or self.table.lower() == other.table.lower()


_Where = TypeVar("_Where", Place, DatabaseTable)


def _is_same_file(first: Path, second: Path) -> bool:
    if first.suffix.lower() in _SHAPEFILE and second.suffix.lower() in _SHAPEFILE:
        first, second = first.with_suffix(".shp"), second.with_suffix(".shp")
    if first.exists() and second.exists():
        return first.samefile(second)
    return os.path.normcase(first) == os.path.normcase(second)


def is_in_memory(target: str) -> bool:
    return target == TEMPORARY or target.startswith("memory:")


def _layer_place(target: str) -> Place | None:
    """None for memory, and for a database that is no GeoPackage."""
    if target.startswith("ogr:"):
        uri = QgsDataSourceUri(target.removeprefix("ogr:"))
        path = Path(os.path.abspath(uri.database()))
        return Place(path, uri.table() or None) if path.suffix.lower() == ".gpkg" else None
    if is_in_memory(target) or DatabaseTable.at(target):
        return None
    file, _, table = target.partition(_LAYER_NAME)
    suffix = Path(file).suffix
    known = suffix and QgsVectorFileWriter.driverForExtension(suffix)
    path = Path(os.path.abspath(file if known else f"{file}.gpkg"))
    if path.suffix.lower() in _SHAPEFILE:
        path = path.with_suffix(path.suffix.lower())  # as GDAL writes it
    return Place(path, table if table and path.suffix.lower() == ".gpkg" else None)


def _targets(arguments: Arguments) -> Iterator[tuple[str, bool, str]]:
    """The name of each output that was asked for, whether it is a sink, and where it goes."""
    for definition in arguments.algorithm.destinationParameterDefinitions():
        name = definition.name()
        target, value = arguments.raw(name), arguments.values.get(name)
        appended = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
        if target is not None and not appended:
            yield name, definition.type() == "sink", str(target)


def output_tables(arguments: Arguments) -> dict[str, DatabaseTable]:
    """The outputs that go to a database other than a GeoPackage, by their parameter's name."""
    return {
        name: table
        for name, is_sink, target in _targets(arguments)
        if is_sink and not _layer_place(target) and (table := DatabaseTable.at(target))
    }


def output_places(arguments: Arguments) -> dict[str, Place]:
    """The outputs that go to files or to tables of a GeoPackage, by their parameter's name."""
    places = {}
    for name, is_sink, target in _targets(arguments):
        if not is_sink:
            places[name] = Place(Path(os.path.abspath(arguments.get("FileOutput", name))))
        elif place := _layer_place(target):
            places[name] = place
    return places


def place_of_layer(layer: Any) -> Place | None:
    """Where a loaded layer's data lie, if in a file."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not parts.get("path"):
        return None
    path, table = Path(parts["path"]), parts.get("layerName") or None
    if path.suffix.lower() != ".gpkg":
        return Place(path)
    if table is None and isinstance(layer, QgsVectorLayer):
        # Opened by its path alone, it is the file's first table. QGIS lists each as number, name, …
        provider = layer.dataProvider()
        tables = [entry.split(provider.sublayerSeparator())[1] for entry in provider.subLayers()]
        table = tables[0] if tables else None
    return Place(path, table)


def _raster_files(source: str) -> list[str]:
    """With those that a virtual raster is made of."""
    with suppress(OSError), gdal_errors(Path(source)):
        return list(checked(gdal.OpenEx(source, gdal.OF_RASTER)).GetFileList() or ())
    return []


def _input_places(arguments: Arguments) -> Iterator[tuple[str, Place]]:
    for definition in arguments.algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if kind not in ("file", "source", "vector", "raster") or arguments.raw(name) is None:
            continue
        path = arguments.text(name) if kind == "file" else arguments.path(name)
        if kind == "raster":
            layer = None if path else arguments.input_layer(name)
            source = layer.source() if layer and layer.providerType() == "gdal" else path
            yield from ((name, Place(Path(file))) for file in (_raster_files(source) if source else ()))
        elif path and os.path.isdir(path):
            files = (file for file in Path(path).iterdir() if file.suffix.lower() in _READ_FROM_FOLDERS)
            yield from ((name, Place(file)) for file in files)
        elif path and not path.lower().endswith(".gpkg"):
            yield name, Place(Path(path))
        elif kind != "file" and (layer := arguments.input_layer(name)) and (place := place_of_layer(layer)):
            yield name, place


def _input_tables(arguments: Arguments) -> Iterator[tuple[str, DatabaseTable]]:
    for definition in arguments.algorithm.parameterDefinitions():
        name = definition.name()
        if definition.type() in ("source", "vector") and arguments.raw(name) is not None:
            layer = arguments.input_layer(name)
            if isinstance(layer, QgsVectorLayer) and (table := DatabaseTable.of(layer)):
                yield name, table


def _require_apart(
    arguments: Arguments, outputs: Mapping[str, _Where], inputs: Iterable[tuple[str, _Where]]
) -> None:
    for (first, ours), (second, theirs) in combinations(outputs.items(), 2):
        if ours.replaces(theirs):
            raise GeoTLSError(
                tr(
                    "Two outputs go to {name}: {first} and {second}. Give each its own file or table.",
                    name=ours.name,
                    first=arguments.label(first),
                    second=arguments.label(second),
                )
            )
    for source, held in inputs if outputs else ():
        for name, place in outputs.items():
            if place.replaces(held):
                raise GeoTLSError(
                    tr(
                        "{output} would replace the input {input} in {name}. Choose another file, or a new "
                        "table.",
                        output=arguments.label(name),
                        input=arguments.label(source),
                        name=place.name,
                    )
                )


def require_no_loss(arguments: Arguments, places: dict[str, Place]) -> None:
    """Refuse outputs that would replace each other, or an input."""
    _require_apart(arguments, places, _input_places(arguments))
    _require_apart(arguments, output_tables(arguments), _input_tables(arguments))

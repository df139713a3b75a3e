"""The outputs of a run. Each is written aside and read back, and then all take their places, or none."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from qgis.core import QgsFeatureSink, QgsMapLayer, QgsProcessingContext, QgsProcessingUtils, QgsProject

from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.formats.maps import rasters
from ..arguments import Arguments
from . import geopackage
from .content import Content
from .databases import POSTGIS, DatabaseTable, replace_table, require_replaceable_table
from .destinations import Place, is_in_memory, output_places, output_tables, place_of_layer, require_no_loss
from .own_covariance import mark_file, pointing_to
from .package_sink import PackageSink
from .read_back import require_ends, require_whole
from .sinks import KEYS, FileSink, MemorySink, Sink
from .staging import Transaction, all_or_nothing, require_on_disk, require_replaceable
from .stored_style import save_style, show_anew, style_on_load

# Left from an earlier file of the same name, these would be taken as the new one's.
_SIDECARS = {
    ".shp": (".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx"),
    ".csv": (".csvt",),
    ".gpkg": (".gpkg-wal", ".gpkg-shm"),
    **{suffix: tuple(suffix + ending for ending in rasters.SIDECARS) for suffix in (".tif", ".tiff")},
}


class Outputs:
    """Call ``prepare``; then work and ``commit`` inside ``staging``; then ``show``."""

    def __init__(self, arguments: Arguments) -> None:
        self._arguments = arguments
        definitions = arguments.algorithm.destinationParameterDefinitions()
        self._wanted = sum(arguments.raw(item.name()) is not None for item in definitions)
        self._places: dict[str, Place] = {}
        self._tables: dict[str, DatabaseTable] = {}  # of PostGIS
        self._shown: set[str] = set()  # the outputs whose files the project has open
        self._correlated: Content | None = None  # the layer that the covariance file is of
        self._folders: dict[str, Path] = {}
        self._written: set[str] = set()
        self._sinks: dict[str, Sink] = {}
        self._transaction = Transaction()

    @property
    def share_done(self) -> float:
        return len(self._written) / max(self._wanted, 1)

    def prepare(self) -> None:
        """Settle where the outputs go. This looks at the project's layers, so it belongs on their thread."""
        self._places = output_places(self._arguments)
        require_no_loss(self._arguments, self._places)
        tables = output_tables(self._arguments)
        self._tables = {name: table for name, table in tables.items() if table.provider == POSTGIS}
        self._shown = {name for name, _ in self._layers_of(self._arguments.context.project())}

    def _layers_of(self, project: QgsProject | None) -> Iterator[tuple[str, QgsMapLayer]]:
        """The project's layers that show an output's place, with its name; but none that is being edited."""
        for layer in project.mapLayers().values() if project else ():
            if not layer.isValid() or layer.isEditable():
                continue
            if self._places and (shown := place_of_layer(layer)):
                yield from ((name, layer) for name, place in self._places.items() if place.replaces(shown))
            if self._tables and (held := DatabaseTable.of(layer)):
                yield from ((name, layer) for name, table in self._tables.items() if table.replaces(held))

    @contextmanager
    def staging(self) -> Iterator[None]:
        """Refuse at once a place that cannot be written. An exception inside leaves all as it was."""
        with all_or_nothing() as self._transaction:
            for name, place in self._places.items():
                require_replaceable(place.real_path, in_place=place.table is not None or name in self._shown)
                self._folders[name] = self._transaction.folder_beside(place.real_path)
            for table in self._tables.values():
                require_replaceable_table(table)
            try:
                yield
            finally:
                for sink in self._sinks.values():
                    sink.close()

    def staged_file(self, name: str) -> Path:
        """Where to write an output for now."""
        self._written.add(name)
        return self._folders[name] / self._places[name].real_path.name

    def final_path(self, name: str) -> Path:
        """Where a file will be once the run has succeeded."""
        return self._places[name].path

    def has_ending(self, name: str, ending: str) -> bool:
        return name in self._places and self.final_path(name).suffix.lower() == ending

    def key_of(self, name: str) -> str | None:
        """The field that an output's format makes its key."""
        return KEYS.get(self.final_path(name).suffix.lower()) if name in self._places else None

    def add(self, name: str, content: Content) -> None:
        """Write a layer, or the next batch of it."""
        if name not in self._sinks:
            if name == "OUTPUT" and "COVARIANCE" in self._places:
                layer_path = self.final_path(name) if name in self._places else None
                content = self._correlated = pointing_to(self.final_path("COVARIANCE"), layer_path, content)
            title = self._arguments.algorithm.parameterDefinition(name).description()
            self._written.add(name)
            if name in self._places:
                path = self.staged_file(name)
                kind = PackageSink if PackageSink.suits(content, path) else FileSink
                self._sinks[name] = kind(title, content, path, self._table(name))
            else:
                self._sinks[name] = MemorySink(title, content)
        self._sinks[name].add(content)

    def _table(self, name: str) -> str:
        return self._places[name].table or self._places[name].real_path.stem

    def _finish(self, name: str) -> None:
        """Complete a staged file, and make sure that it is whole."""
        if sink := self._sinks.get(name):
            sink.finish()
            path = self.staged_file(name)
            if sink.style is not None:
                save_style(path, self._table(name), sink.style)
            require_whole(path, self._table(name) if path.suffix.lower() == ".gpkg" else None, sink.count)
        elif name == "COVARIANCE" and self._correlated is not None:
            mark_file(self.staged_file(name), self._correlated)
        require_on_disk(self._folders[name])
        require_ends(self._folders[name])

    def _place_file(self, folder: Path, path: Path, *, shown: bool = False) -> None:
        """A file that is ``shown`` is written over where it cannot be replaced, as on Windows."""
        transaction, written = self._transaction, sorted(folder.iterdir())
        transaction.make_folders(path)
        for file in written:
            try:
                transaction.replace(file, path.with_name(file.name))
            except PermissionError:
                if not shown:
                    raise
                transaction.overwrite(file, path.with_name(file.name))
                if path.suffix.lower() == ".gpkg":
                    return  # its journal is in use, and is now the new contents'
        for stale in map(path.with_suffix, _SIDECARS.get(path.suffix.lower(), ())):
            try:
                if stale.name not in (file.name for file in written):
                    transaction.remove(stale, folder)
            except PermissionError:
                if not shown:
                    raise
                (folder / stale.name).touch()  # an empty index is none
                transaction.overwrite(folder / stale.name, stale)

    def _place_tables(self, path: Path, names: list[str]) -> None:
        sources = {self._table(name): self.staged_file(name) for name in names}
        if path.exists():
            geopackage.replace_tables(sources, path, self._transaction)
        else:
            folder = self._transaction.folder_beside(path)
            geopackage.create(folder / path.name)
            geopackage.copy_tables(sources, folder / path.name)
            self._place_file(folder, path)
        for name in names:
            require_whole(path, self._table(name), self._sinks[name].count)

    def _copy_to_database(self, name: str, staged: MemorySink) -> str:
        arguments, layer = self._arguments, staged.layer
        sink, identifier = arguments.algorithm.parameterAsSink(
            arguments.values, name, arguments.context, layer.fields(), layer.wkbType(), layer.crs()
        )
        added = sink is not None and sink.addFeatures(layer.getFeatures(), QgsFeatureSink.Flag.FastInsert)
        if not (added and sink.flushBuffer()):
            raise GeoTLSError(arguments.unusable(name))
        return str(identifier)

    def _place_layer(self, name: str, sink: MemorySink) -> str:
        layer = sink.layer
        if name in self._tables:
            layer = replace_table(layer, self._tables[name], self._transaction)
        elif not is_in_memory(str(self._arguments.raw(name))):
            return self._copy_to_database(name, sink)
        layer.updateExtents()
        if sink.style is not None:
            sink.style(layer)
        self._arguments.context.temporaryLayerStore().addMapLayer(layer)
        return str(layer.id())

    def _load_when_done(self, name: str, sink: Sink | None, identifier: str) -> None:
        """Have the layer loaded with its style, if that was asked for."""
        context, value = self._arguments.context, self._arguments.values.get(name)
        project = getattr(value, "destinationProject", None)
        definition, hints = self._arguments.algorithm.parameterDefinition(name), QgsProcessingUtils.LayerHint
        hint = {"sink": hints.Vector, "rasterDestination": hints.Raster}.get(definition.type())
        if project is not None and hint is not None and not context.willLoadLayerOnCompletion(identifier):
            title = getattr(value, "destinationName", "") or definition.description()
            details = QgsProcessingContext.LayerDetails(title, project, name, hint)
            if sink and hasattr(details, "layerSortKey"):  # from QGIS 3.32
                details.layerSortKey = 2 * sink.height_in_map + (name == "OUTPUT")
                if len(self._sinks) > 1:  # outside a group, QGIS reverses the order above a selected layer
                    details.groupName = self._arguments.algorithm.displayName()
            context.addLayerToLoadOnCompletion(identifier, details)
        if sink and sink.style is not None and context.willLoadLayerOnCompletion(identifier):
            style_on_load(context.layerToLoadOnCompletionDetails(identifier), sink.style)

    def commit(self) -> dict[str, str]:
        """Put everything in its place. Appending and other databases come last: they cannot be undone."""
        places = {name: place for name, place in self._places.items() if name in self._written}
        for name in places:
            self._finish(name)
        packages: dict[Path, list[str]] = {}
        for name, place in places.items():
            if place.table is None:
                self._place_file(self._folders[name], place.real_path, shown=name in self._shown)
            else:
                packages.setdefault(place.real_path, []).append(name)
        for path, names in packages.items():
            self._place_tables(path, names)
        results = {name: place.identifier for name, place in places.items()}
        for name, sink in sorted(self._sinks.items(), key=lambda item: item[0] not in self._tables):
            if isinstance(sink, MemorySink):
                results[name] = self._place_layer(name, sink)
        for name, identifier in results.items():
            self._load_when_done(name, self._sinks.get(name), identifier)
        return results

    def show(self, project: QgsProject | None) -> None:
        """Bring the project's layers up to date whose files were replaced. Call this on their thread."""
        for name, layer in self._layers_of(project):
            if name in self._written:
                show_anew(layer, self._sinks[name].style if name in self._sinks else None)

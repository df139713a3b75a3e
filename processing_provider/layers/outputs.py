"""The destinations of a run. Each is written aside, and all take their places only when the run is done."""

from __future__ import annotations

import errno
import os
import re
import shutil
import tempfile
from pathlib import Path

from qgis.core import QgsFeatureSink, QgsProcessingContext, QgsProcessingUtils, QgsVectorFileWriter

from ...geotls_plugin.errors import GeoTLSError
from ...geotls_plugin.i18n import tr
from ..arguments import Arguments
from .content import Content
from .sinks import FileSink, MemorySink, Sink
from .stored_style import save_style, style_on_load

_TEMPORARY = "TEMPORARY_OUTPUT"
_DATABASE = re.compile(r"[A-Za-z]\w+:")  # such as ogr:dbname=… and postgres://…; not a drive letter
# Left from an earlier file of the same name, these would be taken as the new one's.
_SIDECARS = {
    ".shp": (".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx"),
    ".csv": (".csvt",),
    ".gpkg": (".gpkg-wal", ".gpkg-shm"),
}


class Outputs:
    def __init__(self, arguments: Arguments) -> None:
        self._arguments = arguments
        self._wanted = [
            item
            for item in arguments.algorithm.destinationParameterDefinitions()
            if arguments.raw(item.name())
        ]
        self._paths: dict[str, Path] = {}
        self._folders: dict[str, Path] = {}
        self._sinks: dict[str, Sink] = {}

    @property
    def share_done(self) -> float:
        return len(self._folders.keys() | self._sinks.keys()) / max(len(self._wanted), 1)

    def _in_memory(self, name: str) -> bool:
        target = str(self._arguments.raw(name))
        return target == _TEMPORARY or target.startswith("memory:")

    def _file_of(self, name: str, kind: str) -> Path | None:
        if kind != "sink":
            return Path(self._arguments.get("FileOutput", name))
        target, value = str(self._arguments.raw(name)), self._arguments.values[name]
        appends = hasattr(value, "useRemapping") and value.useRemapping()
        if self._in_memory(name) or _DATABASE.match(target) or appends:
            return None
        known = Path(target).suffix and QgsVectorFileWriter.driverForExtension(Path(target).suffix)
        return Path(target if known else f"{target}.gpkg")

    def prepare(self) -> None:
        """Settle the files, so that one that cannot be written is refused before the work."""
        for definition in self._wanted:
            path = self._file_of(definition.name(), definition.type())
            if path is None:
                continue
            path = Path(os.path.abspath(path))
            if path in self._paths.values():
                raise GeoTLSError(tr("Two outputs go to {name}. Give each its own file.", name=path.name))
            if path.is_dir() or (path.exists() and not os.access(path, os.W_OK)):
                raise OSError(errno.EACCES, os.strerror(errno.EACCES), str(path))
            self._paths[definition.name()] = path

    def staged_file(self, name: str) -> Path:
        """Where to write for now: on the destination's drive, so that a rename completes it."""
        path = self._paths[name]
        home = next(parent for parent in path.parents if parent.exists())
        self._folders[name] = Path(tempfile.mkdtemp(prefix=".geotls-", dir=home))
        return self._folders[name] / path.name

    def add(self, name: str, content: Content) -> None:
        """Write a layer, or the next batch of it."""
        if name not in self._sinks:
            title = self._arguments.algorithm.parameterDefinition(name).description()
            self._sinks[name] = (
                FileSink(title, content, self.staged_file(name))
                if name in self._paths
                else MemorySink(title, content)
            )
        self._sinks[name].add(content)

    def _place_file(self, name: str) -> str:
        path = self._paths[name]
        path.parent.mkdir(parents=True, exist_ok=True)
        written = list(self._folders[name].iterdir())
        for file in written:
            os.replace(file, path.with_name(file.name))
        for stale in map(path.with_suffix, _SIDECARS.get(path.suffix.lower(), ())):
            if stale.name not in (file.name for file in written):
                stale.unlink(missing_ok=True)
        return str(path)

    def _copy_to_database(self, name: str, staged: MemorySink) -> str:
        arguments, layer = self._arguments, staged.layer
        sink, identifier = arguments.algorithm.parameterAsSink(
            arguments.values, name, arguments.context, layer.fields(), layer.wkbType(), layer.crs()
        )
        if sink is None or not sink.addFeatures(layer.getFeatures(), QgsFeatureSink.Flag.FastInsert):
            raise GeoTLSError(arguments.unusable(name))
        sink.flushBuffer()
        return str(identifier)

    def _place_layer(self, name: str, sink: Sink) -> str:
        context = self._arguments.context
        if not isinstance(sink, MemorySink):
            return self._place_file(name)
        if not self._in_memory(name):
            return self._copy_to_database(name, sink)
        sink.layer.updateExtents()
        context.temporaryLayerStore().addMapLayer(sink.layer)
        return str(sink.layer.id())

    def _present(self, name: str, sink: Sink, identifier: str) -> None:
        """Give the layer its style, and have it loaded if that was asked for."""
        context, value = self._arguments.context, self._arguments.values[name]
        project = getattr(value, "destinationProject", None)
        if project is not None and not context.willLoadLayerOnCompletion(identifier):
            hint = QgsProcessingUtils.LayerHint.Vector
            details = QgsProcessingContext.LayerDetails(
                value.destinationName or sink.title, project, name, hint
            )
            context.addLayerToLoadOnCompletion(identifier, details)
        if sink.style is None:
            return
        if isinstance(sink, MemorySink) and self._in_memory(name):
            sink.style(sink.layer)
        else:
            save_style(identifier, sink.style)
        if context.willLoadLayerOnCompletion(identifier):
            style_on_load(context.layerToLoadOnCompletionDetails(identifier), sink.style)

    def commit(self) -> dict[str, str]:
        """Put everything in its place. Databases come first: they are the likeliest to fail."""
        for sink in self._sinks.values():
            sink.close()
        names = sorted(self._sinks, key=self._paths.__contains__)
        results = {name: self._place_layer(name, self._sinks[name]) for name in names}
        results.update({name: self._place_file(name) for name in self._folders if name not in self._sinks})
        for name, sink in self._sinks.items():
            self._present(name, sink, results[name])
        return results

    def discard(self) -> None:
        for sink in self._sinks.values():
            sink.close()
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)

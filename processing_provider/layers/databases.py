"""Tables of databases as inputs and outputs. One of PostGIS is written aside, and then takes its place."""

from __future__ import annotations

import errno
import os
import re
import secrets
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsDataSourceUri,
    QgsException,
    QgsFeatureSink,
    QgsProviderConnectionException,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVectorLayerExporter,
)

from ...geotls_plugin.common.i18n import tr
from .sql import quoted
from .staging import Transaction

POSTGIS = "postgres"
_DESTINATION = re.compile(r"([A-Za-z]\w+):(?://)?(.*)", re.DOTALL)  # one letter is a drive


def _literal(text: str) -> str:
    return "E'" + text.replace("\\", "\\\\").replace("'", "''") + "'"


class DatabaseTable(NamedTuple):
    """``uri.table()`` is the table's name or, for an input, a query in brackets."""

    provider: str
    uri: QgsDataSourceUri

    @classmethod
    def at(cls, destination: str) -> DatabaseTable | None:
        """From a text such as ``postgres://dbname=… table=…``. None for a file, and for memory."""
        found = _DESTINATION.fullmatch(destination)
        if not found or found[1] == "memory":
            return None
        return cls(POSTGIS if found[1] == "postgis" else found[1], QgsDataSourceUri(found[2]))

    @classmethod
    def of(cls, layer: Any) -> DatabaseTable | None:
        provider, source = layer.providerType(), layer.source()
        if provider == "ogr" and source.startswith("PG:"):
            connection, _, name = source.removeprefix("PG:").partition("|layername=")
            schema, _, table = name.split("|")[0].rpartition(".")
            uri = QgsDataSourceUri(connection)
            uri.setDataSource(schema, table, "")
            return cls(POSTGIS, uri)
        if provider == "ogr":  # such as a table of SpatiaLite
            parts = QgsProviderRegistry.instance().decodeUri(provider, source)
            uri = QgsDataSourceUri()
            uri.setDatabase(parts.get("path") or "")
            uri.setDataSource("", parts.get("layerName") or Path(uri.database()).stem, "")
            return cls(provider, uri)
        return cls(provider, QgsDataSourceUri(source)) if " table=" in source else None

    @property
    def name(self) -> str:
        return str(self.uri.table())

    def sql(self, statement: str) -> list[list[Any]]:
        """For PostGIS. Statements that are sent together succeed or fail together."""
        metadata = QgsProviderRegistry.instance().providerMetadata(POSTGIS)
        try:
            return list(metadata.createConnection(self.uri.connectionInfo(False), {}).executeSql(statement))
        except (QgsException, QgsProviderConnectionException) as error:
            # QGIS's text begins with the statement, or with the connection and its password.
            cause = re.search(r"(?:ERROR|FATAL): +(.*)", str(error))
            text = cause[1] if cause else tr("the database cannot be reached")
            raise OSError(errno.EIO, text, self.name) from None

    def schema(self) -> str:
        return str(self.uri.schema() or self.sql("SELECT current_schema()")[0][0])

    def _database(self) -> object:
        """A server has many addresses, so one of PostGIS is asked who it is."""
        uri = self.uri
        if self.provider == POSTGIS:
            return self.sql("SELECT extract(epoch FROM pg_postmaster_start_time())::text, current_database()")
        if os.path.isfile(uri.database()):
            return os.path.realpath(uri.database())
        return uri.service(), uri.host().lower(), uri.port(), uri.database(), uri.schema().lower()

    def replaces(self, other: DatabaseTable) -> bool:
        """Whether writing this table would replace the other, or a table that the other's query names."""
        on_postgis = self.provider == POSTGIS
        if on_postgis != (other.provider == POSTGIS):
            return False
        if other.name.startswith("("):
            named = bool(re.search(rf"(?<!\w){re.escape(self.name)}(?!\w)", other.name, re.IGNORECASE))
        elif on_postgis:
            named = self.name == other.name and self.schema() == other.schema()
        else:
            named = self.name.lower() == other.name.lower()
        return named and self._database() == other._database()


def require_replaceable_table(table: DatabaseTable) -> None:
    """Raise ``OSError`` now for a table of PostGIS that is another user's, or that a view depends on."""
    trial = (
        f"BEGIN DROP TABLE IF EXISTS {quoted(table.schema(), table.name)}; RAISE SQLSTATE 'UNDO0'; "
        "EXCEPTION WHEN SQLSTATE 'UNDO0' THEN NULL; END"
    )
    table.sql(f"DO {_literal(trial)}")


def _export(layer: QgsVectorLayer, table: DatabaseTable) -> None:
    exporter = QgsVectorLayerExporter(
        table.uri.uri(False), POSTGIS, layer.fields(), layer.wkbType(), layer.crs()
    )
    written = (
        not exporter.errorMessage()
        and exporter.addFeatures(layer.getFeatures(), QgsFeatureSink.Flag.FastInsert)
        and exporter.flushBuffer()
    )
    message = exporter.errorMessage()
    del exporter  # makes the spatial index
    if not written:
        cause = re.search(r"ERROR: +(.*)", message)
        raise OSError(errno.EIO, cause[1] if cause else tr("the database refused the rows"), table.name)


def replace_table(layer: QgsVectorLayer, table: DatabaseTable, transaction: Transaction) -> QgsVectorLayer:
    """Give the new table as a layer. The old one is only renamed until the whole run has succeeded."""
    schema, mark = table.schema(), secrets.token_hex(4)
    new, old = f"geotls_{mark}", f"geotls_{mark}_old"

    def renaming(first: str, second: str) -> str:
        return f"ALTER TABLE IF EXISTS {quoted(schema, first)} RENAME TO {quoted(second)};"

    def drop(name: str) -> None:
        with suppress(OSError):
            table.sql(f"DROP TABLE IF EXISTS {quoted(schema, name)}")

    staged = DatabaseTable(POSTGIS, QgsDataSourceUri(table.uri))
    geometry = (table.uri.geometryColumn() or "geom") if layer.isSpatial() else ""
    staged.uri.setDataSource(schema, new, geometry, "", table.uri.keyColumn())
    transaction.at_end(lambda: drop(new))
    try:
        _export(layer, staged)
    except OSError as error:
        raise OSError(error.errno, str(error.strerror).replace(new, table.name), table.name) from None
    if int(table.sql(f"SELECT count(*) FROM {quoted(schema, new)}")[0][0]) != layer.featureCount():
        raise OSError(errno.EIO, tr("the database refused the rows"), table.name)
    table.sql(renaming(table.name, old) + renaming(new, table.name))
    transaction.on_failure(lambda: table.sql(renaming(table.name, new) + renaming(old, table.name)))
    transaction.on_success(lambda: drop(old))
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    staged.uri.setTable(table.name)
    return QgsVectorLayer(staged.uri.uri(False), layer.name(), POSTGIS, options)

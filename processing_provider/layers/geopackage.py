"""Putting tables into a GeoPackage that holds others, and may be open in QGIS: all of them, or none."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...geotls_plugin.formats.maps.gdal_calls import checked, gdal_errors
from .staging import Transaction

STYLES = "layer_styles"
OUR_STYLE = "GeoTLS"  # the description of a style that we stored


def _open(path: Path, *, update: bool = False) -> Any:
    flags = gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR | (gdal.OF_UPDATE if update else 0)
    return checked(gdal.OpenEx(str(path), flags, ["GPKG"]))


def create(path: Path) -> None:
    with gdal_errors(path):
        checked(gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown))


def _index_of(package: Any, table: str) -> int | None:
    names = [package.GetLayer(index).GetName().lower() for index in range(package.GetLayerCount())]
    return names.index(table.lower()) if table.lower() in names else None


def _copy_rows(source: Any, target: Any, table: str) -> None:
    """Replace ``table`` in ``target`` by that of ``source``, or drop it if ``source`` has none."""
    if (old := _index_of(target, table)) is not None:
        target.DeleteLayer(old)
    if (new := _index_of(source, table)) is None:
        return
    layer = source.GetLayer(new)
    names = {"FID": layer.GetFIDColumn(), "GEOMETRY_NAME": layer.GetGeometryColumn()}
    options = [f"{key}={name}" for key, name in names.items() if name]
    copy = checked(target.CreateLayer(layer.GetName(), layer.GetSpatialRef(), layer.GetGeomType(), options))
    for field in layer.schema:
        copy.CreateField(field)
    definition = copy.GetLayerDefn()
    for feature in layer:
        row = ogr.Feature(definition)
        row.SetFrom(feature)
        row.SetFID(feature.GetFID())
        if copy.CreateFeature(row):
            raise RuntimeError(gdal.GetLastErrorMsg())
    copy.SyncToDisk()


def _styles_of(package: Any, table: str) -> list[Any]:
    index = _index_of(package, STYLES)
    rows = [] if index is None else list(package.GetLayer(index))
    return [row for row in rows if (row["f_table_name"] or "").lower() == table.lower()]


def _copy_styles(source: Any, target: Any, table: str, *, keep_users: bool) -> None:
    """Replace the table's stored styles. With ``keep_users`` the user's own stay, but not as the default."""
    for row in _styles_of(target, table):
        if keep_users and row["description"] != OUR_STYLE:
            row["useAsDefault"] = 0
            target.GetLayerByName(STYLES).SetFeature(row)
        else:
            target.GetLayerByName(STYLES).DeleteFeature(row.GetFID())
    for row in _styles_of(source, table):
        if _index_of(target, STYLES) is None:
            created = checked(target.CreateLayer(STYLES, None, ogr.wkbNone, ["FID=id"]))
            created.CreateFields(source.GetLayerByName(STYLES).schema)
        styles = target.GetLayerByName(STYLES)
        copy = ogr.Feature(styles.GetLayerDefn())
        copy.SetFrom(row)
        styles.CreateFeature(copy)


def _copy_all(sources: dict[str, Path], path: Path, keep_users: bool, failures: list[str]) -> None:
    """A function of its own, since GDAL closes a file only when nothing refers to it any more."""
    target = _open(path, update=True)
    target.StartTransaction()
    try:
        for table, file in sources.items():
            source = _open(file)
            _copy_rows(source, target, table)
            _copy_styles(source, target, table, keep_users=keep_users)
    except RuntimeError as error:
        failures.append(str(error))
    if failures:
        target.RollbackTransaction()
    else:
        target.CommitTransaction()


def copy_tables(sources: dict[str, Path], path: Path, *, keep_users: bool = False) -> None:
    """Copy each named table, with its styles, from its own GeoPackage: all of them, or none."""
    with gdal_errors(path) as failures:
        _copy_all(sources, path, keep_users, failures)


def replace_tables(sources: dict[str, Path], path: Path, transaction: Transaction) -> None:
    """The file is changed in place: a copy put over it would cut off the layers that QGIS has open in it."""
    earlier = transaction.folder_beside(path) / "earlier.gpkg"
    create(earlier)
    copy_tables(dict.fromkeys(sources, path), earlier)
    copy_tables(sources, path, keep_users=True)
    transaction.on_failure(lambda: copy_tables(dict.fromkeys(sources, earlier), path))

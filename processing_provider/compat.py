"""What differs between versions of QGIS and Qt."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date, datetime
from typing import Any

from qgis.core import Qgis, QgsField, QgsVectorLayer
from qgis.PyQt.QtCore import QMetaType, QVariant

_TYPES: dict[type, Any]
if Qgis.QGIS_VERSION_INT >= 33800:
    _TYPES = {
        str: QMetaType.Type.QString,
        int: QMetaType.Type.Int,
        float: QMetaType.Type.Double,
        date: QMetaType.Type.QDate,
        datetime: QMetaType.Type.QDateTime,
    }
    _LONG = QMetaType.Type.LongLong
else:
    _TYPES = {
        str: QVariant.String,
        int: QVariant.Int,
        float: QVariant.Double,
        date: QVariant.Date,
        datetime: QVariant.DateTime,
    }
    _LONG = QVariant.LongLong


def new_field(name: str, kind: type) -> QgsField:
    return QgsField(name, _TYPES[kind])


def has_type(field: QgsField, kind: type) -> bool:
    return bool(field.type() == _TYPES[kind])


def is_whole_number(field: QgsField) -> bool:
    return has_type(field, int) or bool(field.type() == _LONG)


def save_style_in_database(layer: QgsVectorLayer, name: str, description: str, *, default: bool) -> None:
    """QGIS 3.44 renamed the call."""
    save = getattr(layer, "saveStyleToDatabaseV2", None) or layer.saveStyleToDatabase
    save(name, description, default, "")


def is_null(value: object) -> bool:
    """Qt 5 has a null QVariant where Qt 6 has None."""
    return value is None or (isinstance(value, QVariant) and value.isNull())


def without_unset(field: QgsField, values: Sequence[Any]) -> list[Any]:
    """With NULL for what a new feature gets only when it is saved.

    That is a word such as "Autogenerate" among whole numbers, or in later versions a class of its own.
    """
    unset = ("QgsUnsetAttributeValue", *["str"] * is_whole_number(field))
    return [None if type(value).__name__ in unset else value for value in values]

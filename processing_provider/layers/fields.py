"""How an output's fields appear in the attribute table. Their names, order and values stay as written."""

from __future__ import annotations

import sys
from collections.abc import Mapping
from dataclasses import dataclass

from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

from ...geotls_plugin.common.i18n import tr

_LETTER_WIDTH, _MARGINS, _NARROWEST = 7, 24, 104  # pixels


@dataclass(frozen=True)
class Field:
    """
    Attributes:
        title, unit: the alias is "title (unit)".
        decimals: how many are shown.
        words: what is shown in place of each code.
        verdict: the column comes first, after the ids.
        hidden: the column is for other algorithms and for styles, not for a reader.
    """

    title: str
    unit: str = ""
    decimals: int | None = None
    words: Mapping[int, str] | None = None
    verdict: bool = False
    hidden: bool = False

    @property
    def alias(self) -> str:
        return f"{self.title} ({self.unit})" if self.unit else self.title

    @property
    def width(self) -> int:
        """In pixels, so that neither the alias nor a word is cut short."""
        letters = max(map(len, [self.alias, *(self.words or {}).values()]))
        return max(_LETTER_WIDTH * letters + _MARGINS, _NARROWEST)


Fields = Mapping[str, Field]
_FIRST = ("id", "from_id", "to_id", "id1", "id2", "id3", "method", "alarm", "movement")


def metres(title: str, decimals: int = 4) -> Field:
    return Field(title, "m", decimals)


def yes_no(title: str, *, verdict: bool = False, hidden: bool = False) -> Field:
    """A flag of 0 or 1."""
    return Field(title, words={0: tr("no"), 1: tr("yes")}, verdict=verdict, hidden=hidden)


def along(names: str, title: str, unit: str = "m", decimals: int = 4) -> dict[str, Field]:
    """A field for each of some names that end in their axis: e, n, u, x, y or z."""
    axes = {"e": tr("east"), "n": tr("north"), "u": tr("up"), "x": "x", "y": "y", "z": "z"}
    return {name: Field(f"{title} {axes[name[-1]]}".strip(), unit, decimals) for name in names.split()}


def _widget(field: Field) -> QgsEditorWidgetSetup | None:
    if field.words:
        return QgsEditorWidgetSetup(
            "ValueMap", {"map": [{word: str(code)} for code, word in field.words.items()]}
        )
    if field.decimals is None:
        return None
    largest = sys.float_info.max
    return QgsEditorWidgetSetup(
        "Range",
        {
            "Precision": field.decimals,
            "Min": -largest,
            "Max": largest,
            "Step": 10.0**-field.decimals,
            "AllowNull": True,
            "Style": "SpinBox",
        },
    )


def present(layer: QgsVectorLayer, fields: Fields) -> None:
    """Set the aliases, the decimals, and the order of the table's columns."""
    for name, field in fields.items():
        index = layer.fields().indexOf(name)
        if index >= 0:
            layer.setFieldAlias(index, field.alias)
            if widget := _widget(field):
                layer.setEditorWidgetSetup(index, widget)

    def rank(name: str) -> int:
        if name not in fields:
            return 2
        if name in _FIRST:
            return _FIRST.index(name) - len(_FIRST)
        return 1 if fields[name].verdict else 2

    table = layer.attributeTableConfig()
    table.update(layer.fields())
    columns = sorted(table.columns(), key=lambda column: rank(column.name))
    for column in columns:
        if column.name:  # the column of action buttons has none
            column.hidden = fields[column.name].hidden if column.name in fields else column.name == "fid"
        if column.name in fields:
            column.width = fields[column.name].width
    table.setColumns(columns)
    layer.setAttributeTableConfig(table)
    if "id" in fields:
        layer.setDisplayExpression('"id"')

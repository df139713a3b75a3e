"""Write docs/reference.md from the algorithms' own names and help."""

from __future__ import annotations

from collections import Counter
from typing import Any

from harness import ROOT, start_plugin

Row = tuple[str, ...]

_COLUMNS = "Name,Kind (default),Meaning"
_HEAD = """# Algorithm reference

`make generated` writes this page from the code. Pass a choice to `qgis_process` by its number, several
fields as `x;y`, and ids as one text with commas. A value that does not exist, such as the height of a plane
analysis, is NULL; a flag is 0 or 1.

## Point inputs

A parameter `P` of the kind *points* is any layer, table, text list or file of another program
([formats](formats.md)). It has these optional companions:
"""
_COMPANIONS = ("_ID", "_COORDS", "_SIGMAS", "_COVARIANCE", "_CRS")
_KINDS = {
    "source": "layer",
    "sink": "output layer",
    "fileDestination": "output file",
    "enum": "choice",
    "string": "text",
}


def _table(header: str, rows: list[Row]) -> str:
    lines: list[Row] = [tuple(header.split(",")), ("---",) * (header.count(",") + 1), *rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines) + "\n"


def _row(item: Any, points: list[str]) -> Row:
    kind = "points" if item.name() in points else _KINDS.get(item.type(), item.type())
    meaning = f"{item.description()}. {item.help()}".strip()
    if item.type() == "enum":
        meaning += (
            " " + "; ".join(f"**{number}** {label}" for number, label in enumerate(item.options())) + "."
        )
    default = item.defaultValue()
    if default is not None and not item.isDestination():
        kind += f" ({str(default).lower()})"
    elif item.flags() & item.FlagOptional:
        kind += ", optional"
    return f"`{item.name()}`", kind, meaning


def _rows(algorithm: Any) -> list[Row]:
    definitions = algorithm.parameterDefinitions()
    points = [item.name()[:-7] for item in definitions if item.name().endswith("_COORDS")]
    companions = {name + suffix for name in points for suffix in _COMPANIONS}
    rows = [_row(item, points) for item in definitions if item.name() not in companions]
    rows += [
        (f"`{item.name()}`", "result", item.description() + ".")
        for item in algorithm.outputDefinitions()
        if algorithm.parameterDefinition(item.name()) is None
    ]
    return rows


def _section(algorithm: Any, shared: list[Row]) -> list[str]:
    rows = _rows(algorithm)
    paragraphs = [f"### {algorithm.displayName()}: `{algorithm.id()}`", *algorithm.summary()]
    own = _table(_COLUMNS, [row for row in rows if row not in shared])
    others = ", ".join(row[0] for row in rows if row in shared)
    return [*(text + "\n" for text in paragraphs), own, f"Also the [shared](#shared-names) {others}.\n"]


def _shared(algorithms: list[Any]) -> list[Row]:
    """Of each name, the row that most algorithms have, if several do."""
    counts = Counter(row for algorithm in algorithms for row in _rows(algorithm))
    return sorted({row[0]: row for row, count in reversed(counts.most_common()) if count > 1}.values())


def reference() -> str:
    provider = start_plugin()[0].provider
    from geotls.processing_provider.algorithms import CLASSES
    from geotls.processing_provider.models import MODELS

    names = [*CLASSES.values(), *(model.__name__ for model in MODELS)]
    sample = provider.algorithm("fitline")
    companions: list[Row] = [
        (f"`P{suffix}`", sample.parameterDefinition(f"INPUT{suffix}").help()) for suffix in _COMPANIONS
    ]
    parts, group = [_HEAD, _table("Name,Meaning", companions)], None
    algorithms = [provider.algorithm(name.lower()) for name in names]
    shared = _shared(algorithms)
    for algorithm in algorithms:
        if algorithm.group() != group:
            group = algorithm.group()
            parts.append(f"## {group}\n")
        parts += _section(algorithm, shared)
    return "\n".join([*parts, "## Shared names\n", _table(_COLUMNS, shared)])


if __name__ == "__main__":
    (ROOT / "docs" / "reference.md").write_text(reference(), encoding="utf-8")

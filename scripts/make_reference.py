"""Write docs/reference.md from the algorithms' own names and help."""

from __future__ import annotations

from typing import Any

from harness import ROOT, start_plugin

_HEAD = """# Algorithm reference

`make generated` writes this page from the code. Pass a choice to `qgis_process` by its number, several
fields as `x;y`, and ids as one text with commas. A value that does not exist, such as the height of a plane
analysis, is NULL; a flag is 0 or 1.

## Point inputs

A parameter `P` of the kind *points* is any layer, table, text list or SINEX file ([formats](formats.md)).
It has these optional companions:
"""
_COMPANIONS = ("_ID", "_COORDS", "_SIGMAS", "_COVARIANCE", "_CRS")
_KINDS = {
    "source": "layer",
    "sink": "output layer",
    "fileDestination": "output file",
    "enum": "choice",
    "string": "text",
}


def _table(header: str, rows: list[list[str]]) -> str:
    lines = [header.split(","), ["---"] * len(rows[0]), *rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines) + "\n"


def _row(item: Any, points: list[str]) -> list[str]:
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
    return [f"`{item.name()}`", kind, meaning]


def _section(algorithm: Any) -> list[str]:
    definitions = algorithm.parameterDefinitions()
    points = [item.name()[:-7] for item in definitions if item.name().endswith("_COORDS")]
    companions = {name + suffix for name in points for suffix in _COMPANIONS}
    rows = [_row(item, points) for item in definitions if item.name() not in companions]
    rows += [
        [f"`{item.name()}`", "result", item.description() + "."]
        for item in algorithm.outputDefinitions()
        if algorithm.parameterDefinition(item.name()) is None
    ]
    paragraphs = [f"### {algorithm.displayName()}: `{algorithm.id()}`", *algorithm.summary()]
    return [*(text + "\n" for text in paragraphs), _table("Name,Kind (default),Meaning", rows)]


def reference() -> str:
    provider = start_plugin()[0].provider
    from geotls.processing_provider.algorithms import CLASSES
    from geotls.processing_provider.models import MODELS

    names = [*CLASSES.values(), *(model.__name__ for model in MODELS)]
    sample = provider.algorithm("fitline")
    companions = [
        [f"`P{suffix}`", sample.parameterDefinition(f"INPUT{suffix}").help()] for suffix in _COMPANIONS
    ]
    parts, group = [_HEAD, _table("Name,Meaning", companions)], None
    for algorithm in (provider.algorithm(name.lower()) for name in names):
        if algorithm.group() != group:
            group = algorithm.group()
            parts.append(f"## {group}\n")
        parts += _section(algorithm)
    return "\n".join(parts)


if __name__ == "__main__":
    (ROOT / "docs" / "reference.md").write_text(reference(), encoding="utf-8")

"""What a report is made of, and its HTML. The template escapes every text."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple, Union

import numpy as np

from ..common.dates import moment_of
from ..common.i18n import date_text, decimal, listed, tr
from ..numerics.linalg import Array
from ..version import VERSION

MOST_ROWS = 500
MOST_SERIES = 60


class Column(NamedTuple):
    """Text, or numbers with a format specification."""

    title: str
    values: Any
    format: str = ""


@dataclass(frozen=True)
class ReportTable:
    title: str
    headers: list[str]
    numeric: list[bool]
    rows: list[list[str]]
    flagged: list[bool]
    note: str = ""
    levels: Sequence[int] = ()  # of each row, where they are coloured: 1 amber and 2 red


@dataclass(frozen=True)
class Picture:
    source: str  # a data URI
    caption: str


@dataclass(frozen=True)
class Section:
    """A heading with paragraphs and a list. It stays on one page with what follows it."""

    title: str
    paragraphs: Sequence[str] = ()
    bullets: Sequence[str] = ()


Part = Union[ReportTable, Picture, Section]


@dataclass(frozen=True)
class Report:
    """``alert`` says that the finding is one to act on. ``dates`` are those of the surveys, in words.

    A report with a ``status`` (0 green, 1 amber, 2 red) says itself what needs attention, so the run's
    warnings come at its end.
    """

    title: str
    finding: Sequence[str]
    alert: bool
    parts: Sequence[Part]
    dates: str = ""
    status: int | None = None


class Heading(NamedTuple):
    project: str = ""
    client: str = ""
    author: str = ""


@dataclass
class Provenance:
    """What the run was given, and what it said on the way."""

    settings: list[tuple[str, str]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    heading: Heading = field(default_factory=Heading)
    inputs: list[tuple[str, str]] = field(default_factory=list)


def number(value: float, spec: str) -> str:
    """With the language's decimal mark, a dash for what is not known, and no minus sign on a zero."""
    if np.isnan(value):
        return "–"
    text = decimal(value, spec)
    return text.lstrip("-") if float(format(value, spec)) == 0 else text


def day_text(year: float) -> str:
    """A decimal year as a date."""
    return date_text(moment_of(year))


def millimetre_decimals(sigmas: Array) -> int:
    """The decimals of a millimetre that standard deviations of this size (in metres) deserve."""
    known = sigmas[sigmas > 0]
    typical = np.median(known) if len(known) else 1.0
    return 1 if typical >= 1e-3 else 2 if typical >= 1e-4 else 3


def millimetre_format(sigmas: Array) -> str:
    return f".{millimetre_decimals(sigmas)}f"


def millimetres(names: Iterable[str], values: Array, spec: str) -> list[Column]:
    """A column for each coordinate of (n, k) values in metres."""
    return [Column(f"{name} (mm)", column * 1e3, spec) for name, column in zip(names, values.T)]


def id_summary(ids: Sequence[str]) -> str:
    return listed(ids, 30)


def table(
    title: str,
    columns: Sequence[Column],
    *,
    flagged: Array | None = None,
    priority: Array | None = None,
    note: str = "",
    levels: Array | None = None,
) -> ReportTable:
    """Columns with no value are left out. A long table keeps the rows of the highest ``priority``."""
    count = len(columns[0].values)
    rows = np.arange(count)
    if count > MOST_ROWS:
        rows = (rows if priority is None else np.argsort(-np.nan_to_num(priority), kind="stable"))[:MOST_ROWS]
        cut = (
            tr("The first {shown} of {count} rows.", shown=MOST_ROWS, count=count)
            if priority is None
            else tr(
                "The {shown} most notable of {count} rows; the layer has all.", shown=MOST_ROWS, count=count
            )
        )
        note = f"{cut} {note}"
    columns = [item for item in columns if not (item.format and np.isnan(np.array(item.values, float)).all())]
    cells = [
        [number(item.values[row], item.format) if item.format else str(item.values[row]) for item in columns]
        for row in rows.tolist()
    ]
    marks = [False] * len(rows) if flagged is None else flagged[rows].tolist()
    titles, numeric = [item.title for item in columns], [bool(item.format) for item in columns]
    return ReportTable(
        title, titles, numeric, cells, marks, note, () if levels is None else levels[rows].tolist()
    )


def facts(title: str, pairs: Sequence[tuple[str, object]], note: str = "") -> ReportTable:
    """A table of names and values, with no header."""
    rows = [[name, number(value, ".6g") if isinstance(value, float) else str(value)] for name, value in pairs]
    return ReportTable(title, [], [False, False], rows, [False] * len(pairs), note)


def _css_text(text: str) -> str:
    """For a string in a style sheet, where HTML's escapes do not work."""
    return "".join(letter if letter.isalnum() else f"\\{ord(letter):06x}" for letter in text)


def _whole_dates(text: str) -> str:
    """HTML in which no line breaks within a date."""
    from markupsafe import Markup

    parts = re.split(r"(\d{4}-\d\d-\d\d[.,)]*)", text)
    return Markup().join(
        Markup("<time>{}</time>").format(part) if index % 2 else part for index, part in enumerate(parts)
    )


def render(report: Report, provenance: Provenance) -> str:
    from jinja2 import Environment

    source = Path(__file__).with_name("template.html").read_text(encoding="utf-8")
    environment = Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True)
    environment.filters["whole_dates"] = _whole_dates
    template = environment.from_string(source)
    heading, now = provenance.heading, datetime.now().astimezone()
    particulars = [
        (tr("Project or site"), heading.project),
        (tr("Client"), heading.client),
        (tr("Prepared by"), heading.author),
        (tr("Survey dates"), report.dates),
        *provenance.inputs,
        (tr("Date of the report"), date_text(now)),
    ]
    settings = [facts(tr("Settings"), provenance.settings)] if provenance.settings else []
    return template.render(
        heading=heading,
        running_title=_css_text(
            " – ".join(filter(None, [report.title, heading.project[:60], date_text(now)]))
        ),
        particulars=[(name, text) for name, text in particulars if text],
        signers=[(tr("Prepared by"), heading.author), (tr("Checked by"), "")],
        signature_lines=(tr("Name"), tr("Date"), tr("Signature")),
        report=report,
        parts=[*report.parts, *settings],
        notes=provenance.notes,
        warnings=[text for text in provenance.warnings if not text.startswith(tuple(report.finding))],
        language=tr("en"),
        warnings_title=tr("Warnings"),
        notes_title=tr("Notes on the inputs"),
        footer=f"GeoTLS {VERSION}, {date_text(now)} {now:%H:%M %z}",
    )

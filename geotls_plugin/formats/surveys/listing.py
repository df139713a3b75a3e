"""Which files belong to a survey, and what each of them holds."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from ...common import feedback
from ...common.errors import GeoTLSError
from ...common.findings import Finding
from ...common.i18n import tr
from ..baselines.starnet import SIGNATURE
from ..known import recognise
from ..observations.book import NoObservationsError
from ..observations.files import read_observations
from ..observations.table import is_observation_table
from ..text.delimited import read_table
from ..text.encoding import FilePath, read_text
from ..text.table import Table

Holds = Literal["baselines", "observations", "points", "geoid", "results", "papers", "other"]

# What an office keeps beside its data: reports, photographs, projects, and the computer's own files.
_PAPERS = re.compile(
    r"^(\.|~\$|readme|licen[cs]e|thumbs\.db$|desktop\.ini$)"
    r"|\.(pdf|docx?|odt|rtf|md|html?|jpe?g|png|heic|bmp|mp4|qg[sz]|qml|qmd|npz|csvt|prj|cpg|bak)$",
    re.IGNORECASE,
)
_OF_INSTRUMENTS = (".gsi", ".m5", ".jxl", ".sdr", ".rw5", ".gkf", ".msr", ".stn", ".pos")
_OF_TABLES = (".csv", ".tsv", ".xlsx", ".xls", ".ods")
_OF_RESULTS = ({"t_crit"}, {"fixed", "crs", "cxx"}, {"fixed", "crs", "czz"})  # the fields of our own outputs


@dataclass(frozen=True, eq=False)
class Entry:
    """A file, with its ``key`` in the table of formats, or "table".

    A table is read to learn what it holds. ``heard`` are the findings of that, for whoever goes on to use it,
    and ``problem`` is why it could not be read.
    """

    path: Path
    holds: Holds
    key: str = "table"
    parsed: Table | None = None
    heard: tuple[Finding, ...] = ()
    problem: str = ""

    def table(self) -> Table:
        feedback.repeat(self.heard)
        return read_table(self.path) if self.parsed is None else self.parsed

    @property
    def is_damaged(self) -> bool:
        """Whether its name promises measurements that cannot be read from it."""
        suffix = self.path.suffix.lower()
        unread = self.holds == "other" and self.key == "table"
        return unread and (suffix in _OF_INSTRUMENTS or (bool(self.problem) and suffix in _OF_TABLES))

    def leave_out(self, sentence: str) -> None:
        if self.holds in ("papers", "results"):
            feedback.info(tr("{name} holds no measurements, and is not read.", name=self.path.name))
        else:
            feedback.warn("file_left_out", f"{sentence} {self.problem}".strip(), [self.path.name])


def _in_table(table: Table) -> Holds:
    names = {name.lower() for name in table.columns}
    if any(fields <= names for fields in _OF_RESULTS):
        return "results"
    if all(table.find(role) is not None for role in ("from", "to", "dx")):
        return "baselines"
    if is_observation_table(table):
        return "observations"
    placed = any(table.find(role) is not None for role in ("x", "east", "lon", "z"))
    return "points" if placed and table.find("id") is not None else "other"


def _is_starnet(path: Path) -> bool:
    """Its vectors may come after pages of other records."""
    with suppress(GeoTLSError), feedback.muted():
        return path.suffix.lower() in (".dat", ".gps") and bool(SIGNATURE.search(read_text(path)))
    return False


def entry_of(path: Path) -> Entry:
    if form := recognise(path):
        held: tuple[Holds, ...] = ("baselines", "observations", "points")
        return Entry(path, next((kind for kind in held if kind in form.holds), "other"), form.key)
    if _is_starnet(path):
        return Entry(path, "baselines", "starnet")
    if path.suffix.lower() == ".geo":
        return Entry(path, "geoid")
    try:
        with feedback.muted(), feedback.recording() as heard:
            table = read_table(path)
            holds = _in_table(table)
    except GeoTLSError as error:
        feedback.progress()
        return Entry(path, "other", problem=str(error))
    return Entry(path, holds, parsed=table, heard=tuple(heard))


def _beside(path: Path) -> list[Path]:
    """DynAdjust's stations and geoid: net.stn and net.geo for net.msr, and netstn.xml for netmsr.xml."""
    if not (found := re.fullmatch(r"(?i)(.*?)([-._]?)(?:msr(\.xml)?|xml)", path.name)):
        return []
    names = (f"{found[1]}{found[2]}stn{found[3] or ''}".lower(), f"{found[1]}.geo".lower())
    return [file for file in sorted(path.parent.iterdir()) if file.name.lower() in names]


def is_paper(path: Path) -> bool:
    return bool(_PAPERS.search(path.name))


def entries_of(path: Path) -> Iterator[Entry]:
    """The files of a folder, or a file and those that it brings with it."""
    if not path.is_dir():
        yield (entry := entry_of(path))
        yield from map(entry_of, _beside(path) if entry.key in ("dna", "dynaml") else ())
        return
    for file in sorted(filter(Path.is_file, path.iterdir())):
        feedback.progress()
        yield Entry(file, "papers") if is_paper(file) else entry_of(file)


def _has_measurements(entry: Entry) -> bool:
    """An instrument's file may hold nothing but coordinates. A damaged one is for its reader to refuse."""
    if entry.holds == "observations" and entry.key not in ("table", "gama_input"):
        try:
            read_observations(entry.path)
        except GeoTLSError as error:
            feedback.progress()  # a cancellation is not to be lost
            return not isinstance(error, NoObservationsError)
    return entry.holds in ("baselines", "observations")


def holds_observations(path: FilePath) -> bool:
    """Whether a file, or any file of a folder, has baselines or observations. It warns of nothing."""
    try:
        with feedback.muted():
            return any(map(_has_measurements, entries_of(Path(path))))
    except (GeoTLSError, OSError):
        feedback.progress()
        return False

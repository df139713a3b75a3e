"""What a table of baselines, measured or planned, may have meant and did not get across."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from ...common import feedback
from ...common.i18n import listed, tr
from ..text.column_names import is_something_else
from ..text.table import Table

# Numbers that tables of baselines carry, and that say nothing of the precision.
_HARMLESS = ("length", "distance", "uzunluk", "mesafe", "ratio", "duration", "repeat", "redundancy", "mdb")
_OF_PRECISION = ("precision", "accuracy", "error", "hassasiyet", "genauigkeit")


def _unused_numbers(table: Table) -> list[str]:
    """The fields of numbers that were not read, and whose names do not rule them out as a precision."""
    found = []
    for column, title in enumerate(table.columns):
        header = table.header(column)
        if column in table.read or header.role or any(word in header.name for word in _HARMLESS):
            continue
        could_be = any(word in header.name for word in _OF_PRECISION) or not is_something_else(header.name)
        if could_be and table.sample_numbers(column):
            found.append(title)
    return found


def warn_of_lost_correlations(table: Table) -> None:
    """For baselines that were read with no correlations. A vector has three."""
    if len(unused := _unused_numbers(table)) >= 3:
        table.warn(
            "baseline_correlations_unread",
            tr(
                "The fields {fields} are not used, so dx, dy and dz are taken as uncorrelated. If they are "
                "covariances, name them cxy, cxz, cyz; if correlations, rxy, rxz, ryz. Else remove them.",
                fields=listed(unused),
            ),
        )


def warn_of_lost_precision(table: Table) -> None:
    """For a plan that was read with no precision."""
    if unused := _unused_numbers(table):
        table.warn(
            "plan_precision_unread",
            tr(
                "The fields {fields} are not used, and the baselines get the receivers' precision. If one is "
                "their standard deviation, name it sigma. Otherwise remove them.",
                fields=listed(unused),
            ),
        )


def warn_of_sessions(table: Table, sessions: Sequence[str], pairs: Sequence[tuple[str, str]]) -> None:
    """Of labels that cannot be those of sessions."""
    # In one session a baseline is measured once.
    lines = Counter((session, *sorted(pair)) for session, pair in zip(sessions, pairs) if session)
    if twice := sorted({session for (session, *_), count in lines.items() if count > 1}):
        table.warn(
            "session_repeats_baseline",
            tr(
                "The sessions {sessions} hold a baseline more than once, so their names may stand for "
                "several sessions. Give each its own name, or add a field with the date.",
                sessions=listed(twice),
            ),
            twice,
        )
    # A spreadsheet's merged cells are saved as a name in the first row and nothing in the others.
    counts = Counter(sessions)
    blanks = counts.pop("", 0)
    if blanks and counts and max(counts.values()) == 1:
        table.warn(
            "session_named_once",
            tr(
                "Each session is named in one row only, and {count} rows have none, so all baselines are "
                "taken as independent. Fill in the session in every row.",
                count=blanks,
            ),
        )


def warn_of_repeats(name: str, count: int, *, left_out: bool = True) -> None:
    sentence = (
        tr(
            "{name}: {count} records repeat an earlier file's exactly, and are left out.",
            name=name,
            count=count,
        )
        if left_out
        else tr(
            "{name}: {count} records repeat an earlier file's exactly, and count twice. Remove the copies.",
            name=name,
            count=count,
        )
    )
    feedback.warn("repeated_records", sentence, [name])


def warn_of_control_frames(frames: Iterable[str]) -> None:
    if len(distinct := sorted(set(map(str.strip, frames)) - {""})) > 1:
        sentence = tr(
            "The control points are in different reference frames or epochs ({frames}), and are used as "
            "they are. Frames can lie metres apart: transform the points into one, or mark the others as "
            "ignored.",
            frames=listed(distinct),
        )
        feedback.warn("control_frames_differ", sentence)

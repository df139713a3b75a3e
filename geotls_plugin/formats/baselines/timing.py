"""When baselines were observed, and which of them together."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from datetime import date, datetime, timedelta

from ...common import feedback
from ...common.dates import decimal_years, moment_of
from ...common.i18n import listed, tr
from ..text.date_columns import date_cells
from ..text.table import Table, is_blank
from .checks import warn_of_sessions
from .records import Group

GPS_START = datetime(1980, 1, 6)
SECONDS_PER_WEEK = 604_800
_LONGEST_SESSION = timedelta(hours=18)  # between its baselines' times; it may run past midnight
_TIME_OF_DAY = re.compile(r"[T ,]*\d\d?:\d\d.*|(?<=^\d{5})[.,]\d*$")  # also of a spreadsheet's count of days
_LEAST_SHARED = 0.5  # of each baseline's time, for two to be in one session


def gps_seconds(moment: datetime) -> float:
    return (moment - GPS_START).total_seconds()


def _together(first: tuple[float, float], second: tuple[float, float]) -> bool:
    shared = min(first[1], second[1]) - max(first[0], second[0])
    return shared >= _LEAST_SHARED * max(first[1] - first[0], second[1] - second[0])


def session_labels(groups: Sequence[Group]) -> list[str]:
    """Each group's session: the one that its file names, else one from its times, else none.

    In a session, every two baselines share at least half of their time. It is named after its start.
    """
    spans = sorted({group.times for group in groups if group.times and not group.session})
    names: dict[tuple[float, float] | None, str] = {None: ""}
    running: dict[str, list[tuple[float, float]]] = {}
    taken: set[str] = set()
    for span in spans:
        running = {name: members for name, members in running.items() if members[0][1] >= span[0]}
        fitting = (
            name for name, members in running.items() if all(_together(span, item) for item in members)
        )
        name = next(fitting, "")
        if not name:
            name = start = f"{GPS_START + timedelta(seconds=span[0]):%Y-%m-%d %H:%M}"
            number = 1
            while name in taken:
                number += 1
                name = f"{start} ({number})"
        taken.add(name)
        running.setdefault(name, []).append(span)
        names[span] = name
    return [group.session or names[group.times] for group in groups]


def days_of_groups(groups: Sequence[Group]) -> list[date]:
    return sorted({(GPS_START + timedelta(seconds=group.times[0])).date() for group in groups if group.times})


def row_moments(table: Table) -> list[datetime | None]:
    """Each row's date and time, as far as the table has a column of them that can be read."""
    for column in table.candidates("date"):
        with table.peeking():
            cells = date_cells(table, column)
            written = [cell for cell in dict.fromkeys(cells) if not is_blank(cell)]
            known = dict(zip(written, map(moment_of, decimal_years(written))))
            return [known.get(cell) for cell in cells]
    return [None] * len(table)


def _days(table: Table, labels: Sequence[str], moments: Sequence[datetime | None]) -> list[str]:
    """What tells a label's rows apart by day. Dates that cannot be read, as 01/05/2024, still differ."""
    if not any(moments):
        columns = table.candidates("date")
        texts = table.texts(columns[0]) if columns else [""] * len(labels)
        return [_TIME_OF_DAY.sub("", text) for text in texts]
    seen: dict[str, list[datetime]] = {}
    for label, moment in zip(labels, moments):
        seen.setdefault(label, []).extend([moment] if moment else [])
    long = {label for label, found in seen.items() if found and max(found) - min(found) > _LONGEST_SESSION}
    return [
        f"{moment:%Y-%m-%d}" if moment and label in long else "" for label, moment in zip(labels, moments)
    ]


def _as_first_spelled(labels: Sequence[str], table: Table) -> list[str]:
    """s1 and S1 are one session."""
    spelling: dict[str, str] = {}
    alike = [spelling.setdefault(" ".join(label.casefold().split()), label) for label in labels]
    if changed := sorted({f"{ours} / {theirs}" for ours, theirs in zip(alike, labels) if ours != theirs}):
        feedback.info(
            tr("{name}: these are taken as one session: {pairs}.", name=table.name, pairs=listed(changed))
        )
    return alike


def table_sessions(
    table: Table, pairs: Sequence[tuple[str, str]], moments: Sequence[datetime | None]
) -> list[str]:
    """Each row's session, from a table's labels and dates. Many offices begin anew with A on each day."""
    if (column := table.find("session")) is None:
        return []
    labels = _as_first_spelled(table.texts(column), table)
    days = _days(table, labels, moments)
    counts = Counter(label for label, day in set(zip(labels, days)) if label and day)
    daily = {label for label, count in counts.items() if count > 1}
    if daily:
        feedback.info(
            tr(
                "{name}: the sessions {sessions} stand on several days, and each day's is taken by itself.",
                name=table.name,
                sessions=listed(sorted(daily)),
            )
        )
    labels = [f"{day} {label}".strip() if label in daily else label for label, day in zip(labels, days)]
    warn_of_sessions(table, labels, pairs)
    return labels

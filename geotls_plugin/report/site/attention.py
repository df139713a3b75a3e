"""The first screen: the status, and what needs attention."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable, NamedTuple

import numpy as np

from ...common.i18n import listed, tr
from ...monitoring.alarms import ALARM, WARNING
from ...monitoring.site.description import MISSING, RETIRED
from ...monitoring.site.result import CampaignResult, SiteResult
from ...monitoring.site.solving import ARBITRARY_NORTH
from ...series.early_warning import caveat
from ...stability.choices import SURELY
from .. import legend
from ..document import Column, ReportTable, table
from . import words

# The findings that have rows of their own, in the owner's words.
BY_POINT = (
    "missing",
    "reference_moved",
    "speeding",
    "failure_forecast",
    "partly_measured",
    "not_measured_again",
)
_MOST_ITEMS = 25
Holds = Callable[[CampaignResult, int], bool]


class Item(NamedTuple):
    level: int
    point: str
    matter: str
    text: str
    since: str = ""


def _since(result: SiteResult, name: str, holds: Holds) -> str:
    """The date from which something has held of a point at every campaign."""
    since = ""
    for campaign, row in zip(result.campaigns[::-1], result.rows_of(name)[::-1]):
        if row is None or not holds(campaign, row):
            break
        since = campaign.when.text
    return since


def _limit_text(result: SiteResult, row: int) -> str:
    now, sentences = result.latest, []
    mark, level = now.marks[row], now.limits.alarm[row]
    if level:
        size, limit = words.length(now, now.limits.sizes[row]), mark.alarm if level == ALARM else mark.warning
        sentences.append(tr("Has moved {size}; its limit is {limit}.", size=size, limit=words.limit(limit)))
    if now.v_level[row]:
        limit_text = words.limit(mark.v_alarm if now.v_level[row] == ALARM else mark.v_warning, per_year=True)
        sentences.append(
            tr("Was over its limit of {limit} when its velocity was last known.", limit=limit_text)
            if np.isnan(now.pace.speed[row])
            else tr(
                "Moves {speed}; its limit is {limit}.",
                speed=words.speed(now, now.pace.speed[row]),
                limit=limit_text,
            )
        )
    return " ".join(sentences)


def _limit_items(result: SiteResult) -> Iterator[Item]:
    now = result.latest
    for row in np.lexsort((-now.limits.sizes, -now.alarm))[: np.count_nonzero(now.alarm)].tolist():
        name, level = now.ids[row], int(now.alarm[row])
        since = _since(result, name, lambda campaign, row, level=level: campaign.alarm[row] >= level)  # type: ignore[misc]
        yield Item(level, name, legend.level_words()[level], _limit_text(result, row), since)


def _speeding_items(result: SiteResult) -> Iterator[Item]:
    now = result.latest
    for row, (name, found) in enumerate(zip(now.ids, now.accelerations)):
        if found is None:
            continue
        speed = found.speed if np.isnan(now.pace.speed[row]) else now.pace.speed[row]
        text = tr(
            "From {before} to {now}.",
            before=words.speed(now, found.earlier_speed),
            now=words.speed(now, speed),
        )
        if found.forecast:
            day, first, last = map(words.day_text, found.forecast)
            forecast = tr(
                "If this goes on, failure is forecast for {day} (90 % between {first} and {last}).",
                day=day,
                first=first,
                last=last,
            )
        else:
            forecast = tr("No date of failure can be forecast yet.")
        since = _since(result, name, lambda campaign, row: campaign.accelerations[row] is not None)
        yield Item(max(int(now.alarm[row]), WARNING), name, tr("Speeding up"), f"{text} {forecast}", since)


def _gap_items(result: SiteResult) -> Iterator[Item]:
    now = result.latest
    for name in result.missing:
        curve = result.curve(name)
        text = tr(
            "Nothing is known of it now. Its displacement was {size} when it was last measured, on {date}.",
            size=words.length(now, now.limits.sizes[now.rows[name]]),
            date=words.campaign_on(result, curve.days[~np.isnan(curve.local).all(axis=1)][-1]),
        )
        since = _since(result, name, lambda campaign, row: campaign.state[row] == MISSING)
        yield Item(WARNING, name, words.state_words()[MISSING], text, since)
    for name in result.reference_moved:
        text = tr(
            "Has moved {size}, and is no longer relied on.",
            size=words.length(now, now.limits.sizes[now.rows[name]]),
        )
        since = _since(result, name, lambda campaign, row: campaign.ids[row] in campaign.reference_moved)
        yield Item(WARNING, name, tr("Reference moved"), text, since)
    if partial := now.named(now.is_partial):
        text = tr("Only the height, or only the horizontal position, was tested this time.")
        yield Item(WARNING, listed(partial), tr("Partly measured"), text)
    if copied := now.named(now.is_copied):
        text = tr("The measurements repeat those of an earlier campaign to the last digit.")
        yield Item(WARNING, listed(copied), tr("Not measured again"), text)


def attention_tables(result: SiteResult) -> list[ReportTable]:
    """Nothing where all is clear."""
    items = [*_limit_items(result), *_speeding_items(result), *_gap_items(result)]
    items += [
        Item(WARNING, "", tr("To check"), item) for item in result.warnings if item.code not in BY_POINT
    ]
    if not items:
        return []
    items.sort(key=lambda item: -item.level)
    notes = [caveat()] if result.speeding else []
    if len(items) > _MOST_ITEMS:
        more = tr(
            "{count} more are in the table of all points and in the warnings.", count=len(items) - _MOST_ITEMS
        )
        items, notes = items[:_MOST_ITEMS], [more, *notes]
    levels, *cells = zip(*items)
    titles = (tr("Point"), tr("Status"), tr("Finding"), tr("Since"))
    columns = [Column(title, values) for title, values in zip(titles, cells) if any(values)]
    return [table(tr("What needs attention"), columns, levels=np.array(levels), note=" ".join(notes))]


def _headline(result: SiteResult) -> str:
    now = result.latest
    if result.alarms:
        return tr("Alarm at {ids}.", ids=listed(result.alarms))
    if result.warned:
        return tr("Warning at {ids}.", ids=listed(result.warned))
    if result.status:
        return tr("This campaign needs a look.")
    if not now.has_limits.any():
        moved = now.named(now.p_moved > SURELY)
        found = tr("Moved: {ids}", ids=listed(moved)) + "." if moved else tr("No point moved significantly.")
        return f"{tr('No limits are set.')} {found}"
    return tr("All clear: no point that was tested has reached its limit.")


def finding(result: SiteResult) -> list[str]:
    """The status, and which points it does not cover."""
    now, lead = result.latest, _headline(result)
    if result.is_stale:
        lead = tr("The latest campaign cannot be used, so this report is of {date}.", date=now.when.text) + (
            f" {lead}" if now.alarm.any() else ""
        )
    watched = now.state != RETIRED
    sentences = [
        tr(
            "{tested} of {count} points were measured and tested.",
            tested=int(now.is_covered.sum()),
            count=int(watched.sum()) + len(result.never_measured),
        )
    ]
    if others := [*now.named(watched & ~now.is_covered), *result.never_measured]:
        sentences.append(tr("No all-clear is given for {ids}.", ids=listed(others, 30)))
    if now.has_limits.any() and (free := now.named(watched & ~now.has_limits & ~now.is_reference)):
        sentences.append(tr("No limit is set for {ids}.", ids=listed(free)))
    if ARBITRARY_NORTH in result.campaigns[0].findings:
        sentences.append(tr("East and north are those of the survey's own frame, not the map's."))
    if left_out := [item.name for item in result.left_out]:
        sentences.append(tr("Campaigns that were left out: {names}.", names=listed(left_out)))
    return [lead, " ".join(sentences)]

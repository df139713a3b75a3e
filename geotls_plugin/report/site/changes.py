"""What changed since the campaign before."""

from __future__ import annotations

import numpy as np

from ...common.i18n import listed, tr
from ...monitoring.alarms import ALARM, WARNING, WITHIN
from ...monitoring.site.description import MISSING, NEW
from ...monitoring.site.result import CampaignResult, SiteResult
from ..document import Section
from . import words

_MOST_NAMED = 4


def _transitions(before: CampaignResult, now: CampaignResult) -> list[str]:
    """Good news is given only of points that were tested."""
    rows = np.array(
        [before.rows.get(name, before.rows.get(old, -1)) for name, old in zip(now.ids, now.former)]
    )
    known = rows >= 0
    level, was_speeding = before.alarm[rows] * known, before.is_speeding[rows] & known
    was_missing = (before.state[rows] == MISSING) & known
    newly_moved = [name for name in now.reference_moved if name not in before.reference_moved]
    masks = {
        tr("Reached the alarm limit"): (now.alarm == ALARM) & (level < ALARM),
        tr("Reached the warning limit"): (now.alarm == WARNING) & (level == WITHIN),
        tr("Found to speed up"): now.is_speeding & ~was_speeding,
        tr("Reference found to have moved"): np.isin(now.ids, newly_moved),
        tr("No longer measured"): (now.state == MISSING) & ~was_missing,
        tr("Back under the alarm limit"): now.is_tested & (now.alarm == WARNING) & (level == ALARM),
        tr("Back within the limits"): now.is_tested & (now.alarm == WITHIN) & (level > WITHIN),
        tr("No longer found to speed up"): now.is_tested & ~now.is_speeding & was_speeding,
        tr("Measured again"): now.is_tested & was_missing,
        tr("Measured for the first time"): now.state == NEW,
    }
    return [f"{what}: {listed(now.named(mask))}." for what, mask in masks.items() if mask.any()]


def _largest_steps(before: CampaignResult, now: CampaignResult) -> str:
    steps = np.linalg.norm(np.nan_to_num(now.change), axis=1)
    rows = np.flatnonzero(now.pace.is_significant & (now.pace.since == before.when.day))
    largest = rows[np.argsort(-steps[rows], kind="stable")][:_MOST_NAMED].tolist()
    if not largest:
        return tr("No movement in this time stands out from the measuring error.")
    named = "; ".join(f"{now.ids[row]} ({words.length(now, steps[row])})" for row in largest)
    return f"{tr('Moved most in this time')}: {named}."


def change_sections(result: SiteResult) -> list[Section]:
    """Nothing for the zero campaign."""
    if len(result.campaigns) < 2:
        return []
    before, now = result.campaigns[-2:]
    events = [f"{event.when.text}: {words.event_sentence(event)}" for event in now.events]
    bullets = [*_transitions(before, now), *events, _largest_steps(before, now)]
    return [Section(tr("What changed since {date}", date=before.when.text), bullets=bullets)]

"""The surveyor's own checks in the report on an adjustment: loops, repeated lines and tolerances."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..adjustment.loops.levelling import Misclosure
from ..adjustment.result import Adjustment
from ..adjustment.tolerances import ToleranceCheck, exceeds
from ..common.i18n import tr
from ..numerics.linalg import multiply
from ..numerics.statistics import confidence_factor, shared_alpha
from .document import Column, ReportTable, id_summary, millimetres, table
from .network import axis_names, length_format


def _baseline_loops(result: Adjustment) -> list[ReportTable]:
    if result.baselines is None or not len(loops := result.loops):
        return []
    local = multiply(result.axes[[corners[0] for corners in loops.corners]], loops.vectors)
    spec = length_format(result)
    columns = [
        Column(tr("Baselines"), [id_summary(names) for names in loops.baselines]),
        Column(f"{tr('Length')} (m)", loops.length, ".0f"),
        *millimetres(axis_names(result), local, spec),
        Column(f"{tr('Misclosure')} (mm)", loops.misclosure * 1e3, spec),
        Column("ppm", loops.ppm, ".1f"),
        Column(tr("Test value"), loops.t, ".2f"),
        Column(tr("Critical value"), loops.t_crit, ".2f"),
    ]
    note = tr(
        "The misclosure is what remains when the observed vectors are added up round a loop. A loop fails "
        "where its test value is above the critical one. Loops within one session are not listed, since "
        "they close whatever the errors of the set-ups are."
    )
    note += " " + tr("ppm are millimetres a kilometre.")
    return [table(tr("Loop misclosures"), columns, flagged=loops.fails, priority=loops.t, note=note)]


def _levelling(title: str, note: str, items: Sequence[Misclosure], alpha: float) -> list[ReportTable]:
    if not items:
        return []
    lengths, values, sigmas = np.array([item[1:] for item in items]).T
    allowed = sigmas * confidence_factor(shared_alpha(alpha, len(items)), 1)
    columns = [
        Column(tr("Stations"), [id_summary(item.stations) for item in items]),
        Column(f"{tr('Length')} (m)", lengths, ".0f"),
        Column(f"{tr('Misclosure')} (mm)", values * 1e3, ".2f"),
        Column("mm / √km", values * 1e3 / np.sqrt(np.where(lengths > 0, lengths, np.nan) / 1e3), ".2f"),
        Column(f"{tr('Allowed')} (mm)", allowed * 1e3, ".2f"),
    ]
    note += " " + tr("What is allowed follows from the lines' precision and the significance level.")
    return [
        table(title, columns, flagged=np.abs(values) > allowed, priority=np.abs(values) / allowed, note=note)
    ]


def misclosure_tables(result: Adjustment) -> list[ReportTable]:
    runs = tr("The misclosure is the first run of a line less a later one, both taken in the same direction.")
    loops = tr(
        "The misclosure is the sum of the height differences round the loop, with the mean of a line's runs."
    )
    return [
        *_baseline_loops(result),
        *_levelling(tr("Levelling: forward and back"), runs, result.levelling.runs, result.alpha),
        *_levelling(tr("Levelling loops"), loops, result.levelling.loops, result.alpha),
    ]


def tolerance_table(check: ToleranceCheck) -> list[ReportTable]:
    items = [item for item in check.closures if not np.isnan(item.allowed)]
    if not items:
        return []
    lengths, sizes, allowed = np.array([(item.length, item.misclosure, item.allowed) for item in items]).T
    kinds = {
        (True, False): tr("Loop of baselines"),
        (True, True): tr("Levelling loop"),
        (False, False): tr("Repeated"),
        (False, True): tr("Repeated"),
    }
    over = exceeds(sizes, allowed)
    columns = [
        Column(tr("Loop or observations"), [item.name for item in items]),
        Column(tr("Type"), [kinds[item.is_loop, item.levelled] for item in items]),
        Column(f"{tr('Length')} (m)", lengths, ".0f"),
        Column(f"{tr('Misclosure')} (mm)", sizes * 1e3, ".2f"),
        Column(f"{tr('Tolerance')} (mm)", allowed * 1e3, ".2f"),
        Column(tr("Result"), np.where(over, tr("exceeded"), "")),
    ]
    note = tr(
        "The tolerances are those in the settings. Of a line that was measured more than twice, the two "
        "observations that differ most are given."
    )
    return [
        table(tr("Tolerances"), columns, flagged=over, priority=sizes / np.maximum(allowed, 1e-9), note=note)
    ]

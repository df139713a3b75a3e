"""The reports on a survey plan and on its sessions."""

from __future__ import annotations

import numpy as np

from ..coordinates.frames import PlanView
from ..coordinates.points import Points
from ..i18n import listed, tr
from ..numerics.linalg import Array
from ..planning.design import Design
from ..planning.plan import SurveyPlan
from ..planning.sessions import Schedule
from . import palette
from .charts import MOST_LABELS, series_chart
from .document import Column, Part, Report, ReportTable, facts, millimetres, table
from .maps import Map


def _plan_map(stations: Points, pairs: Array, colours: str | list[str], widths: Array | float) -> Map:
    view = Map(PlanView(stations))
    view.lines(pairs, colours, widths)
    view.points(np.ones(len(stations), bool), "black", "^")
    view.names(stations.ids)
    return view


def _step_table(design: Design) -> ReportTable:
    actions = {
        "negative": tr("Weights of zero or less removed"),
        "near_zero": tr("Near-zero weights removed"),
        "added": tr("Links and checks added"),
    }
    figures = [*design.step_figures(), (design.global_criterion, design.equivalence)]
    count = len(design.pairs)
    return table(
        tr("Steps of the optimisation"),
        [
            Column(
                tr("Step"), [*(actions[step.action] for step in design.steps), tr("Scaled, as delivered")]
            ),
            Column(tr("Baselines before"), [*(step.before for step in design.steps), count], "d"),
            Column(tr("Baselines after"), [*(len(step.pairs) for step in design.steps), count], "d"),
            Column(f"{tr('Global criterion')} (cm⁻⁴)", [item[0] for item in figures], ".3f"),
            Column(tr("Equivalence value"), [item[1] for item in figures], ".3f"),
        ],
        note=tr(
            "The best-fit factor λ is {factor:.4f}. The weights were multiplied by {scale:.4f}.",
            factor=design.best_fit_factor,
            scale=design.scale,
        ),
    )


def verdict(plan: SurveyPlan) -> str:
    values = {"count": len(plan.pairs), "stations": len(plan.stations)}
    if plan.meets_criterion:
        return tr("The criterion is met by {count} baselines between {stations} stations.", **values)
    return tr(
        "The criterion is not met by these {count} baselines between {stations} stations: at worst, a "
        "standard deviation is {ratio:.2f} times the wanted one.",
        ratio=np.sqrt(plan.equivalence),
        **values,
    )


def plan_report(plan: SurveyPlan) -> Report:
    ids, wanted = plan.stations.ids, plan.criterion.sigmas()
    finding = [
        verdict(plan),
        tr(
            "Each component of a baseline has to reach a standard deviation of {best:.1f} to {worst:.1f} mm, "
            "as listed below.",
            best=plan.sigmas.min() * 1e3,
            worst=plan.sigmas.max() * 1e3,
        ),
    ]
    view = _plan_map(plan.stations, plan.pairs, palette.CALM, 0.5 + 3 * plan.weights / plan.weights.max())
    series = {tr("Wanted"): wanted * 1e3, tr("Planned"): np.sqrt((plan.semi_axes**2).mean(axis=1)) * 1e3}
    starts, ends = zip(*plan.baselines)
    baselines = table(
        tr("Baselines"),
        [
            Column(tr("From"), starts),
            Column(tr("To"), ends),
            Column(f"{tr('Length')} (m)", plan.lengths, ".1f"),
            Column(f"{tr('Weight')} (cm⁻²)", plan.weights, ".4f"),
            Column(f"{tr('σ to reach')} (mm)", plan.sigmas * 1e3, ".2f"),
            Column(tr("Redundancy"), plan.redundancy, ".2f"),
            Column("MDB (mm)", plan.mdb * 1e3, ".1f"),
        ],
        flagged=plan.redundancy == 0,
        priority=-plan.redundancy,
        note=tr("MDB is the smallest blunder that the adjustment's test finds in 80 % of cases."),
    )
    stations = table(
        tr("Precision of the stations"),
        [
            Column(tr("Station"), ids),
            *(Column(f"{name} (mm)", values, ".2f") for name, values in series.items()),
            *millimetres("abc", plan.ellipsoids, ".2f"),
        ],
        priority=plan.semi_axes.max(axis=1) / wanted,
        note=tr(
            "Standard deviations in the free datum. a, b and c are the semi-axes of the error ellipsoid."
        ),
    )
    figures = [
        (f"{tr('Global criterion')} (cm⁻⁴)", f"{plan.global_criterion:.4f}"),
        (tr("Equivalence value"), f"{plan.equivalence:.4f}"),
    ]
    note = tr(
        "With an equivalence value of at most 1, no function of the coordinates is less precise than wanted."
    )
    parts: list[Part] = [
        view.finish(tr("The plan. A wider line has a greater weight, and must be measured more precisely.")),
        *([_step_table(plan)] if isinstance(plan, Design) else []),
        facts(tr("The plan against the criterion"), figures, note),
        baselines,
        series_chart(
            ids, series, "mm", tr("Wanted and planned standard deviation of a coordinate at each station.")
        ),
        stations,
    ]
    return Report(tr("GNSS baseline plan"), finding, not plan.meets_criterion, parts)


def session_report(schedule: Schedule) -> Report:
    ids, pairs, sessions = schedule.stations.ids, schedule.pairs, schedule.sessions
    finding = [
        tr("{count} sessions measure the {baselines} baselines.", count=schedule.count, baselines=len(pairs)),
        tr("The lower bound is {bound}, so no schedule is shorter.", bound=schedule.lower_bound)
        if schedule.count == schedule.lower_bound
        else tr(
            "The lower bound is {bound}; the search found no shorter schedule.", bound=schedule.lower_bound
        ),
        tr("Receivers move {moves} times after the first session.", moves=schedule.moves),
    ]
    colours = [palette.SERIES[(session - 1) % len(palette.SERIES)] for session in sessions]
    view = _plan_map(schedule.stations, pairs, colours, 2.0)
    for pair, session in zip(pairs, sessions) if len(pairs) <= MOST_LABELS else ():
        view.label(view.xy[pair].mean(axis=0), str(session))
    members: list[list[str]] = [[] for _ in range(schedule.count)]
    for (first, second), session in zip(pairs.tolist(), sessions.tolist()):
        members[session - 1].append(f"{ids[first]}–{ids[second]}")
    receivers = [
        Column(tr("Receiver {number}", number=number), [ids[row] if row >= 0 else "–" for row in rows])
        for number, rows in enumerate(schedule.occupied.T, 1)
    ]
    columns = [
        Column(tr("Session"), [str(number + 1) for number in range(schedule.count)]),
        *receivers,
        Column(tr("Baselines to process"), [listed(names, 100) for names in members]),
    ]
    note = tr("Process only the listed baselines: the others of a session depend on them.")
    parts: list[Part] = [
        view.finish(tr("The baselines with their session numbers.")),
        table(tr("Field schedule"), columns, note=note),
    ]
    return Report(tr("Observing sessions"), finding, False, parts)

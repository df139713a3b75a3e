"""The report on a survey plan."""

from __future__ import annotations

import numpy as np

from ..common.i18n import tr
from ..coordinates.frames import PlanView
from ..coordinates.points import Points
from ..numerics.linalg import Array
from ..planning.design import Design
from ..planning.plan import SurveyPlan
from . import palette
from .charts import series_chart
from .document import Column, Part, Report, ReportTable, facts, id_summary, millimetres, number, table
from .maps import Map


def plan_map(stations: Points, pairs: Array, colours: str | list[str], widths: Array | float) -> Map:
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


def _movement(plan: SurveyPlan) -> float | None:
    """The movement that the plan was made for, if it was."""
    return plan.min_movement if isinstance(plan, Design) else None


def verdict(plan: SurveyPlan) -> list[str]:
    """Whether the plan does what was asked of it, and at what price."""
    values = {"count": len(plan.pairs), "stations": len(plan.stations)}
    if isinstance(plan, Design) and plan.min_movement:
        first = tr(
            "Two campaigns of these {count} baselines detect a movement of {movement:g} mm in {power:.0f} % "
            "of cases at the weakest station, {id}, and more often at the others.",
            count=len(plan.pairs),
            movement=1e3 * plan.min_movement,
            power=100 * plan.power,
            id=plan.stations.ids[plan.weakest],
        )
    elif plan.meets_criterion:
        first = tr("The criterion is met by {count} baselines between {stations} stations.", **values)
    else:
        first = tr(
            "The criterion is not met by these {count} baselines between {stations} stations: at worst, a "
            "standard deviation is {ratio:.2f} times the wanted one.",
            ratio=np.sqrt(plan.equivalence),
            **values,
        )
    if plan.repeats is not None and plan.repeats.max() > 1:
        return [
            first,
            tr("With their repeats, that takes {total} observations.", total=int(plan.repeats.sum())),
        ]
    if plan.repeats is None and plan.out_of_reach.any():
        return [first, tr("That holds only on paper: no receiver is so precise in one observation.")]
    return [first]


def _cost_of_best_fit(design: Design) -> str:
    return tr(
        "The weights were scaled by the best-fit factor λ, which meets the criterion only on average. To "
        "meet it everywhere, choose the guarantee: every standard deviation to reach is then {ratio:.2f} "
        "times the one below, which takes {effort:.2f} times as much observing.",
        ratio=1 / np.sqrt(design.equivalence),
        effort=design.equivalence,
    )


def _baseline_table(plan: SurveyPlan) -> ReportTable:
    starts, ends = zip(*plan.baselines)
    sigmas = [Column(f"{tr('σ to reach')} (mm)", plan.sigmas * 1e3, ".2f")]
    if plan.component_weights.shape[1] == 3:
        axes = ("x", "y", "z") if plan.axes is None else (tr("East"), tr("North"), tr("Up"))
        sigmas = millimetres([f"σ {axis}" for axis in axes], plan.component_sigmas, ".2f")
    return table(
        tr("Baselines"),
        [
            Column(tr("From"), starts),
            Column(tr("To"), ends),
            Column(f"{tr('Length')} (m)", plan.lengths, ".1f"),
            Column(f"{tr('Weight')} (cm⁻²)", plan.weights, ".4f"),
            *sigmas,
            *([] if plan.repeats is None else [Column(tr("Observations needed"), plan.repeats, "d")]),
            Column(tr("Redundancy"), plan.redundancy, ".2f"),
            Column(f"{tr('Smallest detectable error')} (mm)", plan.mdb * 1e3, ".1f"),
        ],
        flagged=plan.redundancy == 0,
        priority=-plan.redundancy,
        note=tr(
            "The smallest detectable error is the blunder that the adjustment's test finds in 80 % of cases."
        ),
    )


def _station_parts(plan: SurveyPlan) -> list[Part]:
    ids, wanted = plan.stations.ids, plan.criterion.sigmas()
    series = {tr("Wanted"): wanted * 1e3, tr("Planned"): np.sqrt((plan.semi_axes**2).mean(axis=1)) * 1e3}
    if movement := _movement(plan):
        del series[tr("Wanted")]
        rows = plan.monitored
        movements = {tr("Wanted"): np.full(len(rows), movement * 1e3), tr("Planned"): plan.mdd[rows] * 1e3}
        caption = tr("The smallest movement that is detected at each station.")
        chart = series_chart(plan.stations.named(rows), movements, "mm", caption)
    else:
        caption = tr("Wanted and planned standard deviation of a coordinate at each station.")
        chart = series_chart(ids, series, "mm", caption)
    columns = [
        Column(tr("Station"), ids),
        *(Column(f"σ {name} (mm)", values, ".2f") for name, values in series.items()),
        *millimetres("abc", plan.ellipsoids, ".2f"),
        Column(f"{tr('Smallest detectable movement')} (mm)", plan.mdd * 1e3, ".1f"),
    ]
    notes = [
        tr("Standard deviations in the free datum. a, b and c are the semi-axes of the error ellipsoid."),
        tr(
            "A movement of the size given is found in 80 % of cases, where two such campaigns are compared "
            "by a shift alone on the reference stations ({ids}). It is a little less where the precision "
            "has to be estimated from few baselines.",
            ids=id_summary(plan.stations.named(plan.reference)) or tr("all"),
        ),
    ]
    priority = plan.mdd if movement else plan.semi_axes.max(axis=1) / wanted
    return [chart, table(tr("Precision of the stations"), columns, priority=priority, note=" ".join(notes))]


def _criterion_facts(plan: SurveyPlan) -> ReportTable:
    figures = [
        (f"{tr('Global criterion')} (cm⁻⁴)", number(plan.global_criterion, ".4f")),
        (tr("Equivalence value"), number(plan.equivalence, ".4f")),
    ]
    note = tr(
        "With an equivalence value of at most 1, no function of the coordinates is less precise than wanted."
    )
    return facts(tr("The plan against the criterion"), figures, note)


def plan_report(plan: SurveyPlan) -> Report:
    finding = verdict(plan)
    if isinstance(plan, Design) and plan.scaling == "best_fit" and not plan.meets_criterion:
        finding.append(_cost_of_best_fit(plan))
    finding.append(
        tr(
            "Each component of a baseline has to reach a standard deviation of {best:.1f} to {worst:.1f} mm, "
            "as listed below.",
            best=plan.component_sigmas.min() * 1e3,
            worst=plan.component_sigmas.max() * 1e3,
        )
    )
    view = plan_map(plan.stations, plan.pairs, palette.CALM, 0.5 + 3 * plan.weights / plan.weights.max())
    parts: list[Part] = [
        view.finish(tr("The plan. A wider line has a greater weight, and must be measured more precisely."))
    ]
    if not _movement(plan):
        parts += [_step_table(plan)] if isinstance(plan, Design) else []
        parts.append(_criterion_facts(plan))
    parts += [_baseline_table(plan), *_station_parts(plan)]
    unreachable = plan.repeats is None and bool(plan.out_of_reach.any())
    alert = unreachable or not (_movement(plan) or plan.meets_criterion)
    return Report(tr("GNSS baseline plan"), finding, alert, parts)

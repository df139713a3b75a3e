"""The report on a deformation analysis."""

from __future__ import annotations

import numpy as np

from ..deformation.analysis import Deformation
from ..i18n import listed, tr
from . import motion
from .document import Column, Report, ReportTable, facts, millimetre_format, millimetres, table


def _global_sentence(result: Deformation) -> str:
    values = {"count": len(result.reference), "t": result.global_t, "limit": result.global_crit}
    if not result.global_crit:
        return tr("The reference points have no redundancy, so there is no global test.")
    if result.global_t <= result.global_crit:
        return tr(
            "The {count} reference points pass the global congruence test: T = {t:.4f}, limit {limit:.4f}.",
            **values,
        )
    return tr(
        "The {count} reference points fail the global congruence test: T = {t:.4f}, limit {limit:.4f}.",
        **values,
    )


def _search_table(result: Deformation) -> ReportTable:
    steps, found = result.found.steps, result.found
    actions = {
        "start": tr("All reference points"),
        "seed": tr("Grown from a minimal subset"),
        "remove": tr("Removed"),
        "add": tr("Added"),
    }
    note = tr("A set is congruent if it passes the global test and none of its points fails its own test.")
    if found.stepwise_size is not None:
        note += " " + tr("Stepwise removal alone keeps {count} points.", count=found.stepwise_size)
    return table(
        tr("How the stable points were found"),
        [
            Column(tr("Step"), [actions[step.action] for step in steps]),
            Column(tr("Points"), [listed(result.reference.named(step.rows), 20) for step in steps]),
            Column(tr("In the set"), [step.size for step in steps], "d"),
            Column("T", [step.t for step in steps], ".4f"),
            Column(tr("Limit"), [step.limit for step in steps], ".4f"),
            Column(tr("Congruent"), [tr("yes") if step.congruent else tr("no") for step in steps]),
        ],
        note=note,
    )


def deformation_report(result: Deformation, scale: float) -> Report:
    finding, spec = motion.finding(result), millimetre_format(result.local_sigmas)
    if result.moved:
        row = int(np.where(result.is_moved, result.lengths, -1).argmax())
        size = format(result.lengths[row] * 1e3, spec)
        finding.append(
            tr("The largest displacement is {size} mm, at {id}.", size=size, id=result.points.ids[row])
        )
    displacements = table(
        tr("Displacements, epoch 2 − epoch 1"),
        [
            Column(tr("Point"), result.points.ids),
            *millimetres((tr("East"), tr("North"), tr("Up")), result.local, spec),
            *millimetres([tr("Length")], result.lengths[:, None], spec),
            *millimetres(
                (f"σ {name}" for name in (tr("East"), tr("North"), tr("Up"))), result.local_sigmas, spec
            ),
            *millimetres(["MDD"], result.mdd[:, None], spec),
            *motion.test_columns(result),
        ],
        flagged=result.is_moved,
        priority=result.t / result.t_crit,
        note=tr(
            "σ is a standard deviation. MDD is the smallest displacement that the test finds in 80 % of "
            "cases, in the point's weakest direction: a smaller movement may have gone unnoticed."
        ),
    )
    pooled = result.pooled_variance_factor
    variance = [
        (
            tr("Pooled variance factor"),
            tr("none: the precision is taken as known") if pooled is None else f"{pooled:.5g}",
        ),
        (tr("Degrees of freedom"), "∞" if pooled is None else f"{result.dof:g}"),
    ]
    return Report(
        tr("Deformation analysis"),
        [*finding, _global_sentence(result), motion.datum_sentence(result)],
        bool(result.moved),
        [
            *motion.pictures(result, scale, "mm"),
            displacements,
            _search_table(result),
            facts(tr("Precision"), variance),
        ],
    )

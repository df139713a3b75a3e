"""The report on a deformation analysis."""

from __future__ import annotations

from ..common.i18n import listed, tr
from ..deformation.analysis import Deformation
from ..monitoring.view import MotionView
from . import motion, verdict
from .document import Column, Part, Report, ReportTable, table
from .motion_maps import pictures


def _search_table(result: Deformation) -> ReportTable:
    steps, found = result.found.steps, result.found
    actions = {
        "start": tr("All reference points"),
        "seed": tr("Grown from a minimal subset"),
        "remove": tr("Removed"),
        "add": tr("Added"),
    }
    note = tr("A set is congruent if it passes the global test and none of its points fails its own test.")
    note = " ".join([*verdict.datum_sentences(result), note])
    if found.stepwise_size is not None:
        note += " " + tr("Stepwise removal alone keeps {count} points.", count=found.stepwise_size)
    return table(
        tr("How the stable points were found"),
        [
            Column(tr("Step"), [actions[step.action] for step in steps]),
            Column(tr("Points"), [listed(result.reference.named(step.rows), 20) for step in steps]),
            Column(tr("In the set"), [step.size for step in steps], "d"),
            Column(tr("Test value"), [step.t for step in steps], ".4f"),
            Column(tr("Critical value"), [step.limit for step in steps], ".4f"),
            Column(tr("Congruent"), [tr("yes") if step.congruent else tr("no") for step in steps]),
        ],
        note=note,
    )


def deformation_report(result: Deformation, view: MotionView) -> Report:
    finding = [
        *motion.limit_sentences(view),
        *verdict.finding(result),
        *motion.largest_sentence(view),
        *motion.reference_sentences(result),
    ]
    parts: list[Part] = [
        *motion.limit_tables(view),
        *pictures(view),
        motion.movement_table(view, tr("Displacements, epoch 2 − epoch 1")),
        *verdict.choices(result),
        motion.test_table(view),
        motion.coordinate_table(view),
        _search_table(result),
        *verdict.tables(result),
    ]
    return Report(tr("Deformation analysis"), finding, motion.needs_action(view), parts, view.dates)

"""The report on a survey that is only planned."""

from __future__ import annotations

import numpy as np

from ..adjustment.residuals import Residuals
from ..adjustment.result import Adjustment
from ..common.i18n import tr
from ..numerics.linalg import deviations
from ..planning.preanalysis import PreAnalysis
from ..stability.choices import DATUMS, datum_label
from .document import Column, Part, Report, ReportTable, facts, id_summary, number, table
from .network import (
    length_format,
    neighbour_table,
    network_facts,
    network_map,
    partial_table,
    reliability_columns,
    reliability_note,
    station_table,
    units_of,
)


def verdict(plan: PreAnalysis) -> list[str]:
    design, spec = plan.design, length_format(plan.design)
    sigmas = deviations(design.local_blocks).max(axis=1)
    sentences = [
        tr(
            "The largest standard deviation of a coordinate is {sigma} mm, at {id}.",
            sigma=number(1e3 * sigmas.max(), spec),
            id=plan.points.ids[int(sigmas.argmax())],
        )
    ]
    if (row := plan.weakest) is not None:
        first = tr(
            "Two such surveys find a movement of {mdd} mm in 80 % of cases at the weakest monitored point, "
            "{id}.",
            mdd=number(1e3 * plan.mdd[row], ".1f"),
            id=plan.points.ids[row],
        )
        sentences.insert(0, first)
    return sentences + [tr("Every observation is checked by others.")] * (not np.isnan(design.mdb).any())


def _stations(plan: PreAnalysis) -> ReportTable:
    movement = Column(f"{tr('Smallest detectable movement')} (mm)", plan.mdd * 1e3, ".1f")
    note = tr(
        "A movement of the size given is found in 80 % of cases, in the point's weakest direction, where two "
        "such surveys are compared on the reference points ({ids}) with this datum: {datum} (DATUM={index}).",
        ids=id_summary(plan.reference) or tr("all"),
        datum=datum_label(plan.datum),
        index=DATUMS.index(plan.datum),
    )
    return station_table(plan.design, tr("Precision of the stations"), note, after=[movement])


def _reliability(design: Adjustment, found: Residuals, title: str, name: str) -> ReportTable:
    columns, (units, factors) = [Column(name, found.labels)], units_of(design, found)
    if found.sigmas.ndim == 1:
        columns += [Column(tr("Unit"), units), Column("σ", found.sigmas * factors, ".2f")]
    columns += reliability_columns(design, found)
    return table(
        title,
        columns,
        flagged=np.isnan(found.mdb),
        priority=-found.redundancy,
        note=reliability_note(design, found),
    )


def preanalysis_report(plan: PreAnalysis, scale: float) -> Report:
    design, unchecked = plan.design, np.isnan(plan.design.mdb)
    tables = (
        (design.of_observations, tr("Reliability of the observations"), tr("Observation")),
        (design.of_baselines, tr("Reliability of the baselines"), tr("Baseline")),
        (design.of_control, tr("Reliability of the control"), tr("Station")),
    )
    parts: list[Part] = [
        *network_map(design, scale, unchecked, tr("Not checked by others")),
        facts(tr("The plan"), [*network_facts(design), (tr("Degrees of freedom"), design.dof)]),
        _stations(plan),
        *partial_table(design),
        *neighbour_table(design),
        *(_reliability(design, *item) for item in tables if len(item[0])),
    ]
    return Report(tr("Pre-analysis of a survey"), verdict(plan), bool(unchecked.any()), parts)

"""The report on the adjustment of a levelling or total-station network."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..adjustment.loops.levelling import Misclosure
from ..adjustment.observations import TYPES, type_names
from ..adjustment.result import Adjustment
from ..common.i18n import listed, tr
from ..coordinates.crs.systems import facts_of
from ..numerics.statistics import confidence_factor, shared_alpha
from .document import Column, Part, Report, ReportTable, id_summary, millimetres, table
from .field_book import small_units
from .network import adjustment_facts, network_map, network_report, residual_table, station_table


def _facts(result: Adjustment) -> ReportTable:
    network, control, datum = result.network, result.control, result.solution.problem.datum
    own: list[tuple[str, object]] = [(tr("Observations"), len(network))]
    if result.excluded.any():
        own.append((tr("Left out"), id_summary(result.labelled(result.excluded))))
    if datum.defect:
        own.append((tr("Datum defect"), f"{datum.defect}: {listed(datum.names)}"))
    roles = (
        (tr("Datum stations"), datum.points),
        (tr("Fixed stations"), np.flatnonzero(control.fixed.any(axis=1))),
        (tr("Weighted control"), np.unique(control.weighted.points)),
    )
    return adjustment_facts(
        result, own + [(label, network.named(rows)) for label, rows in roles if len(rows)]
    )


def _types(result: Adjustment) -> ReportTable:
    types, counts, redundancy, factors, applied = zip(*result.components)
    columns = [
        Column(tr("Type"), [type_names()[TYPES.index(name)] for name in types]),
        Column(tr("Observations"), counts, ".0f"),
        Column(tr("Redundancy"), redundancy, ".1f"),
        Column(tr("Factor that the residuals ask for"), factors, ".2f"),
    ]
    note = tr(
        "A factor of 2 says that this type was measured half as well as stated. It is reliable from a "
        "redundancy of about 10."
    )
    if set(applied) != {1}:
        columns.append(Column(tr("Factor applied"), applied, ".2f"))
        note += " " + tr("With these factors applied, the global test passes by construction.")
    return table(tr("Precision by type of observation"), columns, note=note)


def _stations(result: Adjustment) -> list[ReportTable]:
    points = result.points
    axes = {1: (tr("Height"),), 2: (tr("East"), tr("North")), 3: (tr("East"), tr("North"), tr("Height"))}
    spec = ".9f" if points.kind == "geographic" else ".4f"
    position = (
        []
        if result.dimension == 1
        else [Column(name, points.coordinates[:, axis], spec) for axis, name in enumerate("xy")]
    )
    height = [] if result.dimension == 2 else [Column("z", points.coordinates[:, -1], ".5f")]
    title = tr("Adjusted stations in {crs}", crs=facts_of(points.crs).name) if points.crs and position else ""
    tables = [station_table(result, position + height, axes[result.dimension], title)]
    if result.partial_points:
        values, sigmas = np.array(list(result.partial_points.values())).transpose(1, 0, 2)
        columns = [
            Column(tr("Station"), list(result.partial_points)),
            *(Column(name, column, form) for name, column, form in zip("xyz", values.T, (spec, spec, ".5f"))),
            *millimetres(("σ x", "σ y", "σ z"), sigmas, ".2f"),
        ]
        tables.append(table(tr("Points with other coordinates"), columns))
    return tables


def _misclosures(title: str, note: str, items: Sequence[Misclosure], alpha: float) -> list[ReportTable]:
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


def _residuals(result: Adjustment) -> ReportTable:
    units, factors = small_units(result.observations)
    control = len(result.of_control)
    factors = np.pad(factors, (0, control), constant_values=1000)
    return residual_table(
        result,
        [
            Column(tr("Observation"), result.labels),
            Column(tr("Unit"), [*units, *["mm"] * control]),
            Column("σ", result.sigmas * factors, ".2f"),
            Column(tr("Residual"), result.residuals * factors, ".2f"),
        ],
        redundancy=result.redundancy,
        mdb=Column("MDB", result.mdb * factors, ".2f"),
        excluded=result.excluded,
    )


def terrestrial_report(result: Adjustment, scale: float) -> Report:
    parts: list[Part] = []
    if result.points.size > 1:
        count = len(result.observations)
        drawn = (result.pairs.min(axis=1) >= 0) & ~result.excluded[:count]
        parts.append(
            network_map(
                result,
                scale,
                pairs=result.pairs[drawn],
                outlier=result.test.outlier[:count][drawn],
                held=result.control.anchored.any(axis=1)[result.rows],
                line_name=tr("Observation"),
            )
        )
    parts += [_facts(result), _types(result), *_stations(result)]
    parts += _misclosures(
        tr("Levelling: forward and back"),
        tr("The misclosure is the first run of a line less a later one, both taken in the same direction."),
        result.levelling.runs,
        result.alpha,
    )
    parts += _misclosures(
        tr("Levelling loops"),
        tr(
            "The misclosure is the sum of the height differences round the loop, with the mean of a line's "
            "runs."
        ),
        result.levelling.loops,
        result.alpha,
    )
    titles = {
        1: tr("Levelling adjustment"),
        2: tr("Plane network adjustment"),
        3: tr("Spatial network adjustment"),
    }
    return network_report(titles[result.dimension], result, [*parts, _residuals(result)])

"""What the reports on adjustments and on pre-analyses share: the map, the facts and the precision."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..adjustment.observations import TYPES, type_names
from ..adjustment.residuals import Residuals
from ..adjustment.result import Adjustment
from ..common.i18n import listed, tr
from ..coordinates.points import Points
from ..numerics.linalg import Array, deviations
from . import palette
from .document import Column, Part, ReportTable, id_summary, millimetre_format, millimetres, table
from .field_book import small_units
from .maps import Map


def axis_names(result: Adjustment) -> Sequence[str]:
    """Of ``local_blocks``."""
    if not result.is_placed:
        return "xyz"
    names = (tr("East"), tr("North"), tr("Up"))
    return (tr("Height"),) if result.dimension == 1 else names[: result.dimension]


def position_names(points: Points) -> tuple[str, str]:
    return (tr("Longitude"), tr("Latitude")) if points.kind == "geographic" else (tr("x"), tr("y"))


def length_format(result: Adjustment) -> str:
    return millimetre_format(deviations(result.local_blocks))


def network_map(result: Adjustment, scale: float, marked: Array, mark_name: str) -> list[Part]:
    """The stations and the lines, of which those that are ``marked`` stand out. Heights alone have no map."""
    if result.points.size == 1:
        return []
    view, pairs = Map(result.plan, scale), result.pairs
    drawn = (pairs.min(axis=1) >= 0) & (pairs[:, 0] != pairs[:, 1])
    marked, used = marked[: len(pairs)] & drawn, ~result.excluded[: len(pairs)] & drawn
    is_baseline = np.arange(len(pairs)) >= len(result.of_observations)
    for rows, colour, width, name in (
        (used & ~is_baseline, palette.SERIES[4], 0.7, tr("Observation")),
        (used & is_baseline, palette.SERIES[4 if result.observations is None else 1], 0.9, tr("Baseline")),
        (marked, palette.ALERT, 2.5, mark_name),
    ):
        view.lines(np.unique(np.sort(pairs[rows]), axis=0), colour, width, name)
    held = result.control.anchored.any(axis=1)[result.rows]
    view.points(~held, palette.CALM, "o", tr("Station"))
    view.points(held, "black", "^", tr("Control"))
    view.names(result.points.ids, held)
    if result.dimension == 1:
        return [view.finish(tr("The network."))]
    view.ellipses(*result.confidence)
    view.scale_bar("mm")
    caption = tr(
        "The network with {level:g} % confidence ellipses, enlarged {scale:g} times.",
        level=100 * (1 - result.alpha),
        scale=view.scale,
    )
    return [view.finish(caption)]


def network_facts(result: Adjustment) -> list[tuple[str, object]]:
    """What the network consists of, and what holds it."""
    control, datum, baselines = result.control, result.solution.problem.datum, result.network.baselines
    rows: list[tuple[str, object]] = [(tr("Stations"), len(result.ids))]
    if result.observations is not None:
        rows.append((tr("Observations"), int((~result.of_observations.excluded).sum())))
    if baselines is not None:
        rows.append((tr("Baselines"), int((~result.of_baselines.excluded).sum())))
        if sessions := set(baselines.sessions) - {""}:
            rows += [
                (tr("Sessions"), len(sessions)),
                (tr("Dependent baselines, which add no redundancy"), result.dependent),
            ]
    if result.excluded.any():
        rows.append((tr("Left out"), id_summary(result.labelled(result.excluded))))
    if datum.defect:
        rows.append((tr("Datum defect"), f"{datum.defect}: {listed(result.defect_names)}"))
    roles = (
        (tr("Datum stations"), datum.points if datum.defect else ()),
        (tr("Fixed stations"), np.flatnonzero(control.held.any(axis=1))),
        (tr("Weighted control"), np.unique(control.weighted.points)),
    )
    return rows + [(label, id_summary([result.ids[row] for row in at])) for label, at in roles if len(at)]


def station_table(
    result: Adjustment, title: str, note: str, before: Sequence[Column] = (), after: Sequence[Column] = ()
) -> ReportTable:
    """The stations with their standard deviations between these columns."""
    sigmas = deviations(result.local_blocks)
    own = millimetres([f"σ {name}" for name in axis_names(result)], sigmas, length_format(result))
    columns = [Column(tr("Station"), result.points.ids), *before, *own, *after]
    return table(title, columns, priority=sigmas.max(axis=1), note=note)


def partial_table(result: Adjustment) -> list[ReportTable]:
    if not result.partial_points:
        return []
    values, sigmas = np.array(list(result.partial_points.values())).transpose(1, 0, 2)
    spec = ".9f" if result.points.kind == "geographic" else ".4f"
    names = (*position_names(result.points), "z")
    columns = [
        Column(tr("Station"), list(result.partial_points)),
        *(Column(name, column, form) for name, column, form in zip(names, values.T, (spec, spec, ".5f"))),
        *millimetres([f"σ {name}" for name in names], sigmas, ".2f"),
    ]
    return [table(tr("Points with other coordinates"), columns)]


def neighbour_table(result: Adjustment) -> list[ReportTable]:
    pairs, lengths, blocks, along = result.neighbours
    sigmas, spec = deviations(blocks), length_format(result)
    if not sigmas.any():
        return []
    ppm = 1e6 * along / np.where(lengths > 0, lengths, np.nan)
    columns = [
        Column(tr("From"), result.points.named(pairs[:, 0])),
        Column(tr("To"), result.points.named(pairs[:, 1])),
        Column(f"{tr('Length')} (m)", lengths, ".3f"),
        Column(f"σ {tr('Length')} (mm)", along * 1e3, spec),
        Column(f"σ {tr('Length')} (ppm)", ppm, ".1f"),
        *millimetres([f"σ {name}" for name in axis_names(result)], sigmas, spec),
    ]
    note = tr(
        "The standard deviations of the distance and of the coordinate differences between points that an "
        "observation joins. They allow for the errors that the two share. ppm are millimetres a kilometre."
    )
    return [
        table(tr("Precision between neighbouring points"), columns, priority=sigmas.max(axis=1), note=note)
    ]


def units_of(result: Adjustment, found: Residuals) -> tuple[list[str], Array]:
    """For each row of a table: mm, mgon or ″, and the factor that leads there."""
    if found is result.of_observations and result.observations is not None:
        return small_units(result.observations)
    return ["mm"] * len(found), np.full(len(found), 1e3)


def reliability_columns(result: Adjustment, found: Residuals) -> list[Column]:
    is_vector = found.sigmas.ndim == 2
    title, spec = tr("Smallest detectable error"), length_format(result) if is_vector else ".2f"
    return [
        Column(tr("Redundancy"), found.redundancy, ".2f"),
        Column(f"{title} (mm)" if is_vector else title, found.mdb * units_of(result, found)[1], spec),
    ]


def reliability_note(result: Adjustment, found: Residuals) -> str:
    """An observation's name has its type in English, as EXCLUDE takes it, so other languages get a key."""
    note = tr(
        "The redundancy is the share of an error that shows in the residual. The smallest detectable error "
        "is the blunder that the test finds in 80 % of cases."
    )
    if tr("en") == "en" or found is not result.of_observations or result.observations is None:
        return note
    used = set(result.observations.types)
    return (
        f"{note} "
        + "; ".join(f"{kind}: {name}" for kind, name in zip(TYPES, type_names()) if kind in used)
        + "."
    )

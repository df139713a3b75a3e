"""The verdict of a comparison of surveys in a client's words, and the datum and precision behind it."""

from __future__ import annotations

import math

import numpy as np

from ..common.i18n import decimal, tr
from ..deformation.analysis import Deformation
from ..deformation.motion import Comparison, Motion
from ..deformation.velocities import Velocities
from ..monitoring.view import Movement, unsure_movement
from ..numerics.linalg import Array
from ..stability.choices import datum_label
from ..stability.datum_parameters import SCALE, SHIFTS, TILTS, DatumChange
from ..stability.scatter import axis_counts
from .document import Column, ReportTable, Section, id_summary, millimetre_format, table
from .motion import coverage_sentences, tested_count

_ARC_SECONDS = 3600 * 180 / math.pi
_UNITS = np.array([1.0] * 3 + [_ARC_SECONDS] * 3 + [1e6])  # of a datum change's values: m, ″ and ppm


def movers(motion: Motion) -> tuple[list[str], list[str], list[str]]:
    """The points that moved; that probably did, each with its probability; and that possibly did."""
    unsure, points = unsure_movement(motion), motion.points
    likely = unsure == Movement.PROBABLE
    probable = [
        f"{name} ({decimal(p, '.2f')})" for name, p in zip(points.named(likely), motion.p_moved[likely])
    ]
    return points.named(motion.verdict == 2), probable, points.named(unsure == Movement.POSSIBLE)


def _movers(motion: Motion) -> list[str]:
    count, (moved, probable, possible) = tested_count(motion), movers(motion)
    if not count:
        return [tr("No point could be tested.")]
    if not (moved or probable or possible):
        return [tr("None of the {count} points moved significantly.", count=count)]
    sentences = [
        tr("{moved} of {count} points moved: {ids}.", moved=len(moved), count=count, ids=id_summary(moved))
        if moved
        else tr("None of the {count} points has surely moved.", count=count)
    ]
    if probable:
        sentences.append(
            tr(
                "Probably moved, with the probability in brackets: {ids}. Measure them again.",
                ids=id_summary(probable),
            )
        )
    if possible:
        sentences.append(
            tr(
                "Possibly moved: {ids}. Their test says so, but among {count} points "
                "chance alone can do that. Watch them in the next survey.",
                ids=id_summary(possible),
                count=count,
            )
        )
    return sentences


def _would_be_seen(result: Comparison, unit: str) -> list[str]:
    """How small a movement would have been found at the watched points or, with none, at the datum points."""
    watched = ~result.in_datum & ~result.is_moved
    rows = np.flatnonzero(watched if watched.any() else ~result.is_moved)
    sizes = result.mdd[rows] * 1e3
    known, sentences = ~np.isnan(sizes), []
    if known.any():
        weakest = int(np.nanargmax(sizes))
        sentences.append(
            tr(
                "A movement of {usual:g} {unit} would have been found in four cases out of five; at the "
                "weakest point, {id}, one of {most:g} {unit}. Smaller movements may have gone unnoticed.",
                usual=float(f"{np.median(sizes[known]):.2g}"),
                most=float(f"{sizes[weakest]:.2g}"),
                id=result.points.ids[rows[weakest]],
                unit=unit,
            )
        )
    return sentences


def _estimated(result: Comparison) -> str:
    plane, heights = (float(f"{sigma * 1e3:.2g}") for sigma in result.precision.sigmas)
    if result.site.dimension == 3:
        return tr(
            "The precision was estimated from the stable points: {plane:g} mm in the plane and {heights:g} "
            "mm in height, for one survey.",
            plane=plane,
            heights=heights,
        )
    return tr(
        "The precision was estimated from the stable points: {sigma:g} mm for one survey.",
        sigma=heights if result.site.dimension == 1 else plane,
    )


def finding(motion: Motion, unit: str = "mm") -> list[str]:
    """What moved, the sure ones first. Where nothing surely did, how small a movement would have shown."""
    sentences = _movers(motion) + coverage_sentences(motion)
    if isinstance(motion, Comparison):
        if tested_count(motion) and not (motion.verdict == 2).any():
            sentences += _would_be_seen(motion, unit)
        # An automatic estimate is told further down, unless an all-clear rests on it.
        if motion.precision.estimated and not (
            "variance" in motion.choice.automatic and (motion.verdict == 2).any()
        ):
            sentences.append(_estimated(motion))
    return sentences


def _global_sentence(result: Deformation) -> list[str]:
    values = {"count": len(result.reference), "t": result.global_t, "limit": result.global_crit}
    if not result.global_crit:
        return [tr("The reference points have no redundancy, so there is no global test.")]
    if result.global_t > result.global_crit:
        return [
            tr(
                "The {count} reference points fail the global congruence test: T = {t:.4f}, critical "
                "value {limit:.4f}.",
                **values,
            )
        ]
    if result.precision.estimated:  # T is 1 by construction
        return []
    return [
        tr(
            "The {count} reference points pass the global congruence test: T = {t:.4f}, critical value "
            "{limit:.4f}.",
            **values,
        )
    ]


def choices(motion: Motion) -> list[Section]:
    """What was chosen from the data and why, and how to repeat the tests. Nothing if all was given."""
    choice = motion.choice
    if not choice.automatic:
        return []
    repeat = tr(
        "The classical tests in this report were made with these choices. To repeat them, run the analysis "
        "with: {parameters}",
        parameters=choice.parameters,
    )
    return [Section(tr("What was chosen, and why"), [*choice.reasons, repeat])]


def datum_sentences(result: Comparison) -> list[str]:
    """What the movements are measured against."""
    if result.datum_used == "none":
        datum = tr("The coordinates were compared as they are, with no datum fitted.")
    else:
        datum = tr(
            "The datum rests on {count} points: {ids}.",
            count=len(result.stable),
            ids=id_summary(result.stable),
        )
    level = tr(
        "A point outside the datum is tested at α = {alpha:g}, which is the chance that a point at rest is "
        "reported as moved.",
        alpha=result.alpha,
    )
    return [*(_global_sentence(result) if isinstance(result, Deformation) else []), datum, level]


def _parameter_names() -> list[str]:
    axes = (tr("East"), tr("North"), tr("Up"))
    return [
        *(tr("Shift, {axis} (m)", axis=axis) for axis in axes),
        tr("Tilt about the east axis (″)"),
        tr("Tilt about the north axis (″)"),
        tr("Turn about the vertical (″)"),
        tr("Scale (ppm)"),
    ]


def _datum_note(result: Comparison) -> str:
    return tr(
        "Datum: {datum}. Movement of this kind that all datum points share cannot be seen. The shifts are "
        "those of the datum points' centroid, and a positive angle turns the points anticlockwise.",
        datum=datum_label(result.datum_used),
    )


def _geocentric_rows(change: DatumChange) -> tuple[list[str], Array, Array]:
    """The shifts and rotations again, along X, Y and Z."""
    rotation = np.kron(np.eye(2), change.axes.T)
    values = rotation @ np.nan_to_num(change.values[:SCALE])
    sigmas = np.sqrt(np.abs(np.diag(rotation @ change.covariance[:SCALE, :SCALE] @ rotation.T)))
    names = [tr("Shift, {axis} (m)", axis=axis) for axis in "XYZ"]
    if not np.isnan(change.values[TILTS]).any():
        names += [tr("Rotation about {axis} (″)", axis=axis) for axis in "XYZ"]
    return names, (values * _UNITS[:SCALE])[: len(names)], (sigmas * _UNITS[:SCALE])[: len(names)]


def _parameter_table(result: Deformation) -> ReportTable:
    """As Tables 1 and 4 of Acar, Ayan and Akyılmaz, whose s₀ in metres is that of equal weights."""
    change, rank = result.change, result.found.test.rank
    has = ~np.isnan(change.values)
    names = [name for name, known in zip(_parameter_names(), has) if known]
    values, sigmas = (change.values * _UNITS)[has], (change.sigmas * _UNITS)[has]
    if has[TILTS].all():
        names.append(tr("Tilt in all (µrad)"))
        values, sigmas = np.r_[values, result.datum_tilt], np.r_[sigmas, np.nan]
    if result.points.kind in ("geocentric", "geographic") and result.site.dimension == 3:
        more = _geocentric_rows(change)
        names, values, sigmas = names + more[0], np.r_[values, more[1]], np.r_[sigmas, more[2]]
    if rank > 0:
        names += [tr("s₀ of a displacement's coordinate (m)"), tr("s₀ over its expected value")]
        s0 = math.sqrt((result.vectors[result.in_datum] ** 2).sum() / rank)
        values, sigmas = np.r_[values, s0, result.precision.scatter.s0], np.r_[sigmas, np.nan, np.nan]
    return table(
        tr("The datum: epoch 2 onto epoch 1"),
        [
            Column(tr("Parameter"), names),
            Column(tr("Value"), values, ".4f"),
            Column(tr("Standard deviation"), sigmas, ".4f"),
        ],
        note=_datum_note(result) + " " + tr("s₀ is the scatter of the datum points that remains."),
    )


def _campaign_tables(result: Velocities) -> list[ReportTable]:
    values = np.array([change.values for change in result.changes]) * _UNITS
    sigmas = np.array([change.sigmas for change in result.changes]) * _UNITS
    names, dates = _parameter_names(), [result.series.name(row + 1) for row in range(len(values))]

    def columns(places: range, spec: str) -> list[Column]:
        pairs = ((Column(names[i], values[:, i], spec), Column("σ", sigmas[:, i], spec)) for i in places)
        return [Column(tr("Campaign"), dates), *(column for pair in pairs for column in pair)]

    shifts, others = columns(range(SHIFTS.stop), ".4f"), columns(range(SHIFTS.stop, len(names)), ".2f")
    both = [
        table(tr("The datum: each campaign onto the first"), shifts, note=_datum_note(result)),
        table(tr("The datum: rotations and scale"), others),
    ]
    return [item for item in both if len(item.headers) > 1]


def _precision_table(result: Comparison) -> ReportTable:
    precision, parts = result.precision, axis_counts(result.site.dimension) > 0
    scatter = precision.scatter
    names = [name for name, used in zip((tr("In the plane"), tr("In height")), parts) if used]
    columns = [
        Column(tr("Coordinates"), names),
        Column(
            tr("σ in one survey (mm)"), precision.sigmas[parts] * 1e3, millimetre_format(precision.sigmas)
        ),
        Column(tr("Factor"), np.where(precision.estimated, precision.factors, np.nan)[parts], ".4g"),
        Column("s₀", np.where(scatter.testable, scatter.factors, np.nan)[parts], ".2f"),
        Column(tr("Degrees of freedom"), scatter.dof[parts], ".1f"),
    ]
    if precision.estimated:
        source = tr(
            "The stated standard deviations, or 1 m where there were none, were multiplied by the factor. "
            "The tests allow for its uncertainty, with {dof:.1f} degrees of freedom.",
            dof=result.dof,
        )
    elif isinstance(result, Deformation) and result.pooled_variance_factor is not None:
        source = tr(
            "The pooled variance factor is {factor:.5g}, with {dof:g} degrees of freedom.",
            factor=result.pooled_variance_factor,
            dof=float(result.dof),
        )
    else:
        source = tr("The stated precision is taken as known.")
    note = tr(
        "σ is the median standard deviation of a coordinate. s₀ is the scatter of the datum points over "
        "what σ leads one to expect, and is near 1 where σ is right."
    )
    return table(tr("Precision"), columns, note=f"{note} {source}")


def tables(result: Comparison) -> list[ReportTable]:
    """The datum's parameters, where one was fitted, and the precision."""
    datum = []
    if isinstance(result, Deformation) and result.datum.field.model.unknowns:
        datum = [_parameter_table(result)]
    elif isinstance(result, Velocities) and result.changes:
        datum = _campaign_tables(result)
    return [*datum, _precision_table(result)]

"""The report on an instrument's file: how well its faces and rounds agree, and its levelling lines."""

from __future__ import annotations

import numpy as np

from ..adjustment.observations import ANGLES, LEVELLED, TYPES, Observations, type_names
from ..common.i18n import listed, tr
from ..formats.observations.book import FieldBook
from ..numerics.linalg import Array
from .document import Column, Part, Report, facts, table

# The unit in which small differences are shown, and how many of it the row's own unit has.
_SMALL_UNITS = {"m": ("mm", 1000.0), "gon": ("mgon", 1000.0), "deg": ("″", 3600.0)}


def small_units(observations: Observations) -> tuple[list[str], Array]:
    """For each row: mm, mgon or ″, and the factor that leads there."""
    names, factors = zip(*(_SMALL_UNITS[unit] for unit in observations.units))
    return list(names), np.array(factors)


def _detail(book: FieldBook, name: str) -> Array:
    return book.details.get(name, np.full(len(book.observations), np.nan))


def findings(book: FieldBook) -> list[str]:
    """What was read, and for each type the spread of its rounds and the error of its faces."""
    observations = book.observations
    counts = np.bincount(observations.kinds, minlength=len(TYPES))
    texts = [listed(f"{name}: {count}" for name, count in zip(type_names(), counts) if count) + "."]
    units, factors = small_units(observations)
    for kind, unit in dict.fromkeys(zip(observations.kinds.tolist(), units)):
        rows = (observations.kinds == kind) & (np.array(units) == unit)
        spread, error = ((_detail(book, name) * factors)[rows] for name in ("spread", "face_error"))
        names = {"type": type_names()[kind], "unit": unit}
        if np.isfinite(spread).any():
            value = float(np.sqrt(np.nanmean(spread**2)))
            texts.append(
                tr("{type}: the spread of one pointing is {value:.2f} {unit}.", value=value, **names)
            )
        if np.isfinite(error).any() and kind in ANGLES:
            value = float(np.nanmean(error))
            texts.append(
                tr(
                    "{type}: the two-face error is {value:.2f} {unit}, which the means are free of.",
                    value=value,
                    **names,
                )
            )
    return texts


def field_book_report(book: FieldBook) -> Report:
    observations, (units, factors) = book.observations, small_units(book.observations)
    labels, levelled = np.array(observations.labels, object), observations.kinds == LEVELLED
    parts: list[Part] = []
    if levelled.any():
        difference = (observations.values - _detail(book, "stored"))[levelled] * 1000
        columns = [
            Column(tr("From"), np.array(observations.from_ids, object)[levelled]),
            Column(tr("To"), np.array(observations.to_ids, object)[levelled]),
            Column(tr("Setups"), _detail(book, "readings")[levelled], ".0f"),
            Column(f"{tr('Length')} (m)", observations.lengths[levelled], ".1f"),
            Column(f"{tr('Height difference')} (m)", observations.values[levelled], ".5f"),
            Column(tr("Less the instrument's own sum (mm)"), difference, ".2f"),
        ]
        parts.append(table(tr("Levelling lines"), columns, priority=np.abs(difference)))
    if not levelled.all():
        spread = (_detail(book, "spread") * factors)[~levelled]
        columns = [
            Column(tr("Observation"), labels[~levelled]),
            Column(tr("Observed value"), observations.values[~levelled], ".5f"),
            Column(
                tr("Unit"),
                [
                    f"{big}; {small}"
                    for big, small, row in zip(observations.units, units, levelled)
                    if not row
                ],
            ),
            Column(tr("Pointings"), _detail(book, "readings")[~levelled], ".0f"),
            Column(tr("Spread"), spread, ".2f"),
            Column(tr("Two-face error"), (_detail(book, "face_error") * factors)[~levelled], ".2f"),
        ]
        note = tr(
            "The spread is the standard deviation of one pointing within its face. The two-face error is "
            "half of face I less face II: the collimation error of a direction, and the index error of a "
            "zenith angle. Both are in the second unit."
        )
        parts.append(table(tr("Means of the faces and rounds"), columns, priority=spread, note=note))
    roles = (
        (tr("The file has coordinates of"), list(book.positions)),
        (tr("Fixed stations"), [*book.fixed, *book.fixed_plane, *book.fixed_height]),
        (tr("Datum stations"), book.datum),
    )
    if book.positions:
        parts.append(facts(tr("Stations"), [(label, listed(ids, 30)) for label, ids in roles if ids]))
    return Report(tr("Imported observations"), findings(book), bool(book.warnings), parts)

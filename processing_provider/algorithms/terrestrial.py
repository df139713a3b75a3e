"""What the import and the adjustment of levelling and total-station observations share."""

from __future__ import annotations

from collections.abc import Iterator

from ...geotls_plugin.adjustment.instruments import Instruments
from ...geotls_plugin.common.i18n import tr
from .. import parameters as p
from ..layers.fields import Field, Fields, metres
from ..run import Run

INSTRUMENTS = (
    "LEVELLING_MM",
    "DIRECTION_MGON",
    "ZENITH_MGON",
    "DISTANCE_MM",
    "DISTANCE_PPM",
    "CENTRING_MM",
)


def benchmarks() -> p.Parameter:
    return p.text(
        "BENCHMARKS",
        tr("Benchmarks within levelling lines"),
        tr(
            "For a level's file: the ids of the points at which its lines are cut, separated by commas. * "
            "stands for any letters, as in BM*. Other points within a line are taken as turning points."
        ),
    )


def instrument_parameters() -> Iterator[p.Parameter]:
    texts = (
        (
            tr("Levelling: σ of 1 km (mm)"),
            tr(
                "For rows with no sigma: of a line of 1 km, run one way. It grows with the root of the "
                "length."
            ),
        ),
        (
            tr("Directions: σ (mgon)"),
            tr("For rows with no sigma: of the mean of all faces and rounds. 1″ is 0.31 mgon."),
        ),
        (
            tr("Zenith angles: σ (mgon)"),
            tr("For rows with no sigma: of the mean of all faces and rounds. 1″ is 0.31 mgon."),
        ),
        (tr("Distances: σ (mm)"), tr("For rows with no sigma: the part that every distance has.")),
        (tr("Distances: σ (ppm)"), tr("For rows with no sigma: the millimetres that each kilometre adds.")),
        (
            tr("Centring: σ (mm)"),
            tr(
                "For rows with no sigma: how well instrument and target stand on their marks. It weakens "
                "short sights."
            ),
        ),
    )
    usual = Instruments()
    for name, (label, explanation) in zip(INSTRUMENTS, texts):
        yield p.number(name, label, explanation, getattr(usual, name.lower()), high=1000.0)


def instruments_of(run: Run) -> Instruments:
    return Instruments(**{name.lower(): run.number(name) for name in INSTRUMENTS})


def observation_fields() -> Fields:
    """Of the observation table. Values are in the row's own unit, so their titles name none."""
    return {
        "type": Field(tr("Type")),
        "backsight": Field(tr("Backsight")),
        "value": Field(tr("Observed value"), decimals=5),
        "sigma": Field(tr("Standard deviation"), decimals=5),
        "unit": Field(tr("Unit")),
        "set": Field(tr("Set of directions")),
        "hi": metres(tr("Instrument height")),
        "ht": metres(tr("Target height")),
    }

from __future__ import annotations

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.stability.choices import DATUMS
from .. import parameters as p
from ..algorithms import monitoring, terrestrial
from .base import Link, Model
from .comparison import add_comparison

_LEVELLED = DATUMS.index("levelled")
_OFFERED = (*terrestrial.INSTRUMENTS, "GROUPS", "REDUCTION", "REFRACTION", "SITE_HEIGHT", "UNDULATION")


def _observations(number: int) -> p.Parameter:
    return p.file(
        f"OBSERVATIONS{number}",
        tr("Observations of epoch {number}", number=number),
        tr("A .gsi, .dat or .gkf file, or a table with type, from_id, to_id, value and unit."),
        optional=False,
    )


def _exclude(number: int) -> p.Parameter:
    return p.text(
        f"EXCLUDE{number}",
        tr("Observations to leave out of epoch {number}", number=number),
        tr("Their names as the list of outliers gives them, or the ids of points, separated by commas."),
    )


class ObservationsToDeformation(Model):
    def displayName(self) -> str:
        return tr("Levelling or total station to deformation")

    def keywords(self) -> str:
        return tr("model, levelling, total station, settlement, adjustment, deformation")

    def summary(self) -> list[str]:
        return [
            tr("From the files of two surveys with a level or a total station to tested displacements."),
            tr(
                "Each epoch is adjusted as a free network, and the two are compared with their full "
                "covariance matrices, in a datum that cannot tilt. Read the adjustment reports for outliers "
                "before you trust the displacements."
            ),
        ]

    def build(self) -> None:
        files = [self.take(_observations(number)) for number in (1, 2)]
        stations = self.take(
            p.source(
                "STATIONS",
                tr("Stations"),
                tr("Approximate coordinates, which put the result on the map. None of them is held."),
                optional=True,
            )
        )
        reference, benchmarks = self.take(monitoring.reference()), self.take(terrestrial.benchmarks())
        alpha, datum = self.take(*p.advanced(p.alpha())), monitoring.datum_choice()
        datum.setDefaultValue(_LEVELLED)
        self.take(*p.advanced(datum))
        # An input that a script leaves out reaches a step as NULL, and would get the step's own default.
        levelled = Link.fromExpression(f"coalesce(@DATUM, {_LEVELLED})")
        settings = {name: self.offer("adjustterrestrial", name) for name in _OFFERED}
        adjustments: list[str] = []
        for number, file in enumerate(files, 1):
            if adjustments:  # the second epoch is adjusted in the coordinates of the first
                settings["EARLIER"] = Link.fromChildOutput(adjustments[0], "OUTPUT")
                settings["SITE_HEIGHT"] = Link.fromChildOutput(adjustments[0], "SITE_HEIGHT_USED")
                settings["DATUM_STATIONS"] = reference
            adjusted = self.step(
                f"adjust{number}",
                "adjustterrestrial",
                (2 * (number - 1), 1 + 0.5 * number),
                tr("Adjust epoch {number}", number=number),
                {"REPORT": (f"adjustment{number}", tr("Report on epoch {number}", number=number))},
                OBSERVATIONS=file,
                STATIONS=stations,
                BENCHMARKS=benchmarks,
                FREE=True,
                EXCLUDE=self.take(*p.advanced(_exclude(number))),
                ALPHA=alpha,
                **settings,
            )
            adjustments.append(adjusted)
        in_both = Link.fromChildOutput(adjustments[1], "DATUM_USED")  # a blocked prism does not stop the run
        add_comparison(self, adjustments, REFERENCE=in_both, DATUM=levelled, ALPHA=alpha)

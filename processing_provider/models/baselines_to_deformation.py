from __future__ import annotations

from ...geotls_plugin.common.i18n import tr
from .. import parameters as p
from ..algorithms import monitoring
from .base import Link, Model
from .comparison import add_comparison


def _exclude(number: int) -> p.Parameter:
    return p.text(
        f"EXCLUDE{number}",
        tr("Baselines to leave out of campaign {number}", number=number),
        tr("Their names as the list of outliers gives them, separated by commas. A hyphen will do."),
    )


class BaselinesToDeformation(Model):
    def displayName(self) -> str:
        return tr("Baselines to deformation")

    def keywords(self) -> str:
        return tr("model, GNSS, campaigns, adjustment, deformation")

    def summary(self) -> list[str]:
        return [
            tr("From two campaigns of GNSS baselines to tested displacements."),
            tr(
                "Each campaign is imported and adjusted as a free network, and the two are compared with "
                "their full covariance matrices. Read the adjustment reports for outliers before you trust "
                "the displacements."
            ),
        ]

    def build(self) -> None:
        files = [
            self.take(
                p.file(
                    f"BASELINES{number}",
                    tr("Baselines of campaign {number}", number=number),
                    tr("A baseline file in any format that 'Import baselines' reads, or a folder of them."),
                    optional=False,
                )
            )
            for number in (1, 2)
        ]
        stations = self.take(
            p.source(
                "STATIONS",
                tr("Stations"),
                tr(
                    "Approximate coordinates of at least one station, with no precision. Not needed where "
                    "the baseline files have them."
                ),
                optional=True,
            )
        )
        reference, alpha = self.take(monitoring.reference()), self.take(*p.advanced(p.alpha()))
        datum = self.offer("deformationanalysis", "DATUM")
        adjustments = []
        for number, file in enumerate(files, 1):
            column = 2 * (number - 1)
            imported = self.step(
                f"import{number}",
                "importbaselines",
                (column, 1),
                tr("Import campaign {number}", number=number),
                INPUT=file,
            )
            adjusted = self.step(
                f"adjust{number}",
                "adjustnetwork",
                (column, 2),
                tr("Adjust campaign {number}", number=number),
                {"REPORT": (f"adjustment{number}", tr("Report on campaign {number}", number=number))},
                BASELINES=Link.fromChildOutput(imported, "OUTPUT"),
                BASELINES_COVARIANCE=Link.fromChildOutput(imported, "COVARIANCE"),
                STATIONS=stations,
                EXCLUDE=self.take(*p.advanced(_exclude(number))),
                ALPHA=alpha,
            )
            adjustments.append(adjusted)
        add_comparison(self, adjustments, REFERENCE=reference, DATUM=datum, ALPHA=alpha)

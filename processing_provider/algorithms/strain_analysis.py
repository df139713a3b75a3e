from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.frames import map_turn
from ...geotls_plugin.deformation.strain import analyze_strain
from ...geotls_plugin.formats.points.displacements import read_displacements
from ...geotls_plugin.formats.points.layout import Picks
from .. import parameters as p
from ..layers import styles
from ..layers.content import Content, joined
from ..layers.inputs import points_of
from ..layers.source import Source
from ..run import Run
from .base import Algorithm, Results


class StrainAnalysis(Algorithm):
    def displayName(self) -> str:
        return tr("Strain analysis")

    def keywords(self) -> str:
        return tr("strain, dilatation, shear, rotation, triangles, Delaunay, extension, compression")

    def summary(self) -> list[str]:
        return [
            tr(
                "Shows where the ground is stretched or squeezed, from the displacements of a deformation "
                "analysis."
            ),
            tr(
                "Each Delaunay triangle gets its horizontal principal strains, dilatation, shear and "
                "rotation, their standard deviations and a test. Strains are dimensionless, with extension "
                "positive. A triangle with an angle under 10° is flagged as a sliver."
            ),
            tr(
                "A similarity datum takes a uniform dilatation out of the displacements. Use a rigid datum "
                "to keep it."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield p.source("INPUT", tr("Displacements"), tr("The displacement points of a deformation analysis."))
        yield from p.advanced(
            p.file(
                "COVARIANCE",
                tr("Covariance of the displacements"),
                tr(
                    "The covariance file of that analysis. It matters where its epochs had full covariance "
                    "matrices."
                ),
            ),
            p.alpha(),
        )
        yield p.sink(
            "OUTPUT",
            tr("Strain"),
            tr(
                "Triangles with e1 ≥ e2, azimuth (degrees from north), dilatation, shear and rotation "
                "(radians, anticlockwise); their standard deviations s_…; t, t_crit, strained and sliver."
            ),
            p.POLYGONS,
        )
        yield p.number_result("STRAINED_COUNT", tr("Triangles with significant strain"))

    def execute(self, run: Run) -> Results:
        given = points_of(Source(run, "INPUT").rows(), Picks())
        field = read_displacements(given.rows.table, given.points, run.text("COVARIANCE") or None)
        strain = analyze_strain(field, alpha=run.number("ALPHA"))
        points, triangles = strain.points, strain.triangles
        columns = {
            **{f"id{corner}": points.named(rows) for corner, rows in enumerate(triangles.T, 1)},
            **strain.values,
            **{f"s_{name}"[:10]: values for name, values in strain.sigmas.items()},
            "t": strain.t,
            "t_crit": strain.t_crit,
            "strained": strain.significant,
            "min_angle": strain.smallest_angle,
            "sliver": strain.sliver,
        }
        style = partial(styles.strain_crosses, full=strain.typical_size(), turn=map_turn(points))
        run.layer(
            "OUTPUT", lambda: Content(columns, joined("Polygon", points, triangles[:, [0, 1, 2, 0]]), style)
        )
        return {"STRAINED_COUNT": np.sum(strain.significant)}

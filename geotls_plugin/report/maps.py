"""Maps for reports, in metres east and north of the points' centre."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..coordinates.drawing import ellipse_outlines, round_scale
from ..coordinates.frames import PlanView
from ..i18n import tr
from ..numerics.linalg import Array, multiply
from . import palette
from .charts import MOST_LABELS, crowded_note, literal, new_figure, picture, tidy
from .document import Picture

_MOST_SHAPES = 3000


class Map:
    """Vectors and ellipses are given along each point's own east and north, and enlarged by ``scale``."""

    def __init__(self, plan: PlanView, scale: float = 1.0) -> None:
        self.plan, self.scale = plan, scale
        self.xy = plan.xy - plan.xy.mean(axis=0)
        self.dense = len(self.xy) > 300
        width, height = np.ptp(self.xy, axis=0)
        self.figure = new_figure(float(np.clip(6.0 * height / (width or 1.0) + 1, 3.8, 5.6)))
        self.axes = tidy(self.figure.add_subplot())

    @staticmethod
    def _thinned(mask: Array) -> Array:
        rows = np.flatnonzero(mask)
        return rows[:: len(rows) // _MOST_SHAPES + 1]

    def points(self, mask: Array, colour: str, marker: str, label: str | None = None) -> None:
        if mask.any():
            size = 6.0 if not self.dense else 2.5 if mask.sum() < 5000 else 0.7
            self.axes.plot(
                *self.xy[mask].T,
                marker,
                color=colour,
                markersize=size,
                markeredgewidth=0,
                label=label,
                zorder=4,
            )

    def names(self, ids: Sequence[str], notable: Array | None = None) -> None:
        """Label every point of a small map, and the notable ones of a larger one."""
        rows = np.arange(len(ids)) if len(ids) <= MOST_LABELS or notable is None else np.flatnonzero(notable)
        for row in rows.tolist() if len(rows) <= MOST_LABELS else ():
            self.label(self.xy[row], literal(ids[row]), offset=5)

    def label(self, place: Array, text: str, offset: float = 0.0) -> None:
        from matplotlib.patheffects import withStroke

        self.axes.annotate(
            text,
            place,
            (offset, offset),
            textcoords="offset points",
            fontsize=7.5,
            color="black",
            ha="left" if offset else "center",
            va="baseline" if offset else "center",
            path_effects=[withStroke(linewidth=2.5, foreground="white")],
            zorder=6,
        )

    def arrows(self, vectors: Array, mask: Array, colour: str) -> None:
        rows = self._thinned(mask)
        if len(rows):
            drawn = multiply(self.plan.jacobian[rows], vectors[rows]) * self.scale
            self.axes.quiver(
                *self.xy[rows].T, *drawn.T, color=colour, angles="xy", scale_units="xy", scale=1,
                width=0.001 if self.dense else 0.0035, minlength=0, zorder=5,
            )  # fmt: skip
            self.axes.update_datalim(self.xy[rows] + drawn)

    def _add_lines(self, vertices: Array, **look: object) -> None:
        from matplotlib.collections import LineCollection

        self.axes.add_collection(LineCollection(vertices, **look))

    def ellipses(self, blocks: Array, factor: float) -> None:
        if len(blocks) <= _MOST_SHAPES:
            rings = ellipse_outlines(blocks, factor * self.scale) @ self.plan.jacobian.transpose(0, 2, 1)
            self._add_lines(self.xy[:, None] + rings, colors=palette.NEUTRAL, linewidths=0.7, zorder=4.5)

    def lines(
        self, pairs: Array, colours: str | Sequence[str], widths: Array | float, label: str | None = None
    ) -> None:
        if len(pairs):
            self.dense |= len(pairs) > 1000
            widths = widths / 3 if self.dense else widths
            self._add_lines(self.xy[pairs], colors=colours, linewidths=widths, label=label)

    def scale_bar(self, unit: str) -> None:
        """Below the points: the true length, in millimetres, of an enlarged bar."""
        box = self.axes.dataLim
        extent = max(box.width, box.height) or 1.0
        length = round_scale(extent / 5 / self.scale)
        start = np.array([box.x0, box.y0 - extent / 12])
        self.axes.plot(start[0] + np.array([0, length * self.scale]), [start[1]] * 2, "k|-", linewidth=1.5)
        self.label(start, f"{length * 1e3:g} {unit}", offset=4)

    def finish(self, caption: str) -> Picture:
        axes = self.axes
        axes.margins(0.08)
        axes.autoscale_view()
        axes.set_aspect("equal", adjustable="datalim")
        axes.set_xlabel(tr("East of the centre (m)"), fontsize=9)
        axes.set_ylabel(tr("North of the centre (m)"), fontsize=9)
        if axes.get_legend_handles_labels()[0]:
            scale = 3 if self.dense else 1
            axes.legend(
                fontsize=8, frameon=False, ncol=4, loc="lower left", bbox_to_anchor=(0, 1), markerscale=scale
            )
        if len(self.xy) > _MOST_SHAPES:
            caption += " " + crowded_note()
        return picture(self.figure, caption, dense=self.dense)

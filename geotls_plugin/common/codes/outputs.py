"""Findings about layers and outputs."""

from __future__ import annotations

from .entry import Code, Topic

TOPICS = [
    Topic(
        "Layers, maps and drawings",
        [
            Code(
                "parameters_in_metres",
                "The points are in feet, but plane parameters and their result are in metres.",
                "Give the shifts in metres, and set `TARGET_CRS`.",
            ),
            Code(
                "covariance_unused",
                "A covariance file seems to belong to an input, but is not used.",
                "Give it as that input's covariance file. If it is from another run, move it away.",
            ),
            Code(
                "drawing_simplified",
                "The new DXF lacks something of the old one, such as true arcs or blocks.",
                "Keep the original. If you need these, move the drawing in CAD by the plane parameters.",
            ),
            Code(
                "mixed_geometries",
                "The layer mixes points, lines or polygons, and QGIS may draw only one kind in the result.",
                "Transform each kind as a layer of its own. Write a drawing to a `.dxf`.",
            ),
            Code(
                "no_coordinates",
                "The layer has no coordinates, so its features are copied unchanged.",
                "Check the input.",
            ),
        ],
    )
]

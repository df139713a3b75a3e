"""Whose job a report or a layout is: the project, the client and the author."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsProject, QgsVectorLayer

from ..geotls_plugin.common.i18n import tr
from ..geotls_plugin.common.spelling import fold
from ..geotls_plugin.report.document import Heading
from . import parameters as p
from .arguments import Arguments

NAMES = ("PROJECT", "CLIENT", "AUTHOR")
_CLIENT_ROLES = ("client", "customer", "owner", "musteri", "isveren", "idare")


def parameters() -> Iterator[p.Parameter]:
    yield p.text(
        "PROJECT",
        tr("Project or site"),
        tr("For the head of the page. By default the title in the QGIS project's metadata."),
    )
    yield p.text(
        "CLIENT",
        tr("Client"),
        tr("By default the contact in the QGIS project's metadata whose role is client or owner."),
    )
    yield p.text(
        "AUTHOR", tr("Prepared by"), tr("Who signs. By default the author in the QGIS project's metadata.")
    )


def project_heading(project: QgsProject | None) -> Heading:
    """From the project's metadata. Call it on the project's own thread."""
    if project is None:
        return Heading()
    metadata = project.metadata()
    clients = [item for item in metadata.contacts() if fold(item.role) in _CLIENT_ROLES]
    names = [name for item in clients[:1] for name in (item.name, item.organization) if name]
    return Heading(project=metadata.title(), client=", ".join(names), author=metadata.author())


def given_heading(arguments: Arguments, default: Heading) -> Heading:
    return Heading(*(arguments.text(name) or text for name, text in zip(NAMES, default)))


def store(layer: QgsVectorLayer, heading: Heading) -> None:
    """With a result's style, so that its layout need not be told again."""
    for name, text in zip(NAMES, heading):
        layer.setCustomProperty(f"geotls/{name.lower()}", text)


def stored_heading(layer: QgsVectorLayer, default: Heading) -> Heading:
    return Heading(
        *(layer.customProperty(f"geotls/{name.lower()}") or text for name, text in zip(NAMES, default))
    )

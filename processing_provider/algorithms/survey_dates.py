"""When the two epochs of a deformation analysis were surveyed."""

from __future__ import annotations

from collections.abc import Iterator

from ...geotls_plugin.common import feedback
from ...geotls_plugin.common.dates import decimal_years
from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.formats.text.date_columns import date_cells
from ...geotls_plugin.formats.text.table import is_blank
from ...geotls_plugin.report.document import day_text
from .. import parameters as p
from ..layers.inputs import PointInput
from ..run import Run


def date_parameters() -> Iterator[p.Parameter]:
    explanation = tr(
        "For the report, such as 2024-03-14 or 14.03.2024. By default from a date column or a SINEX file."
    )
    for name, label in (("EPOCH1", tr("Epoch 1")), ("EPOCH2", tr("Epoch 2"))):
        yield from p.advanced(p.text(f"{name}_DATE", tr("{input}: date", input=label), explanation))


def _years(run: Run, name: str, epoch: PointInput) -> list[float]:
    """The decimal years of an epoch's rows. Empty where it does not say."""
    if run.text(name):
        try:
            return decimal_years([run.text(name)])
        except GeoTLSError as error:
            raise GeoTLSError(f"{run.label(name)}: {error}") from error
    if epoch.points.epoch is not None:
        return [epoch.points.epoch]
    table = epoch.rows.table
    try:
        column = table.find("date")
        cells = [] if column is None else dict.fromkeys(date_cells(table, column))
        return decimal_years([cell for cell in cells if not is_blank(cell)]) if cells else []
    except GeoTLSError as error:  # the analysis does not need the date
        feedback.info(tr("{name}: the report gives no survey date. {cause}", name=table.name, cause=error))
        return []


def _span(years: list[float]) -> str:
    if not years:
        return tr("date not given")
    first, last = day_text(min(years)), day_text(max(years))
    return first if first == last else tr("{first} to {last}", first=first, last=last)


def survey_dates(run: Run, first: PointInput, second: PointInput) -> str:
    """Both dates in words, or nothing where neither is known. Warns if the epochs are the wrong way round."""
    before, after = _years(run, "EPOCH1_DATE", first), _years(run, "EPOCH2_DATE", second)
    run.used(EPOCH1_DATE=None, EPOCH2_DATE=None)
    if before and after and max(after) < min(before):
        feedback.warn(
            "epochs_reversed",
            tr(
                "Epoch 2 ({second}) is earlier than epoch 1 ({first}), so every displacement has the "
                "opposite sign: a settlement reads as a heave. Exchange the epochs, or correct the dates.",
                first=_span(before),
                second=_span(after),
            ),
        )
    if not before and not after:
        return ""
    return tr("Epoch 1: {first}; epoch 2: {second}", first=_span(before), second=_span(after))

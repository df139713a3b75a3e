"""Observations from a file of any format that we know."""

from __future__ import annotations

from collections.abc import Iterable

from ...common import feedback
from ...common.i18n import tr
from ...common.public import public
from ...coordinates.matching import id_list
from ..known import require_holding
from ..text.delimited import read_table
from ..text.encoding import FilePath
from .book import FieldBook
from .gama import read_gama
from .table import book_from_table


@public
def read_observations(path: FilePath, *, benchmarks: Iterable[object] | None = None) -> FieldBook:
    """Read the file of a total station or a level, GNU Gama's input XML, or a table of observations.

    The instruments' formats are Leica GSI, Trimble JobXML and M5, Sokkia SDR, Topcon GTS-7, Nikon RAW and
    Carlson RW5.

    Args:
        benchmarks: ids, or patterns such as ``BM*``, of points at which a level's lines are cut. The other
            points within a line are taken as turning points.

    Example:
        >>> from geotls_plugin import adjust_terrestrial, read_observations
        >>> book = read_observations("examples/wall/spring.gsi")
        >>> adjust_terrestrial(book.observations, book.stations).defect
        4
    """
    form, names = require_holding(path, "observations"), id_list(benchmarks)
    with feedback.recording() as heard:
        if form is None:
            book = book_from_table(read_table(path), names)
        else:
            book = form.job(path).book(names) if form.job else read_gama(path)
        if names and "readings" not in book.details:
            feedback.info(tr("The file has no staff readings, so BENCHMARKS is not used."))
    book.observations.warnings = tuple(dict.fromkeys(heard))  # they pass on to the adjustment
    return book

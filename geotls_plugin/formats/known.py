"""The one table of file formats: how each is recognised, what it holds, and what reads its points."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Callable, Literal

from ..common.errors import GeoTLSError
from ..common.i18n import tr
from ..coordinates.points import Points
from ..numerics.linalg import Array
from .covariances.bernese import COV_HEADER, CRD_HEADER, read_cov, read_crd
from .covariances.gama_result import read_gama_result
from .covariances.sinex import read_sinex
from .observations.job import Job
from .observations.job_points import stored_points
from .observations.makers.carlson import Carlson
from .observations.makers.dini import Dini
from .observations.makers.elta import Elta
from .observations.makers.leica import read_gsi
from .observations.makers.nikon import Nikon
from .observations.makers.sokkia import Sokkia
from .observations.makers.topcon import Topcon
from .observations.makers.trimble import read_jobxml
from .points.gsi import read_gsi_points
from .points.landxml import read_landxml
from .text.encoding import FilePath, file_error, peek
from .text.table import Table

Holds = Literal["points", "covariance", "baselines", "observations", "series", "transformation", "raw"]


@dataclass(frozen=True)
class Format:
    """A format, known by a ``signature`` that is searched for in a file's first lines, or by its ``suffix``.

    Attributes:
        columns: the first columns of a text list of points that has no header.
        table: reads columns, which are then taken as those of any list.
        job: reads the setups and sights of an instrument's file.
        solution: reads points with their full covariance. It takes the user's CRS too.
        matrix: reads only ids, and their covariance along the geocentric axes.
        is_list: the file is also a plain table with a header, which any input may read.
    """

    key: str
    name: str
    holds: tuple[Holds, ...]
    signature: str = ""
    suffix: str = ""
    table: Callable[[FilePath], Table] | None = None
    job: Callable[[FilePath], Job] | None = None
    solution: Callable[[FilePath, str | None], Points] | None = None
    matrix: Callable[[FilePath], tuple[list[str], Array]] | None = None
    columns: tuple[str, ...] = ()
    is_list: bool = False

    def matches(self, start: str, file_name: str) -> bool:
        if self.signature:
            return bool(re.search(self.signature, start, re.MULTILINE))
        return file_name.lower().removesuffix(".gz").endswith(self.suffix)


def _instrument(key: str, name: str, signature: str, read: Callable[[FilePath], Job]) -> Format:
    return Format(
        key, name, ("observations", "points"), signature, table=partial(stored_points, read), job=read
    )


_SEPARATOR = r'"?[,;\t]"?'  # a comma, as a spreadsheet may have saved it again
# M5 with a level's records, or with none of a total station.
_DINI = r'^"?For[ _]M5\|.*\|(KD\d|R[bfz] |L[rvz] )|\A"?For[ _]M5\|(?![\s\S]*\|(PI\d|TI ))'
_NGL_ROW = r"^\w{4,9} +\d\d[A-Z]{3}\d\d +\d{4}\.\d+ +"  # station, 95MAY18, decimal year

# The first format that matches is taken.
FORMATS = (
    Format("sinex", "SINEX", ("points", "covariance"), r"\A%=SNX", solution=read_sinex),
    Format(
        "gama_result",
        "GNU Gama XML",
        ("points", "covariance"),
        r"<gama-local-adjustment\b",
        solution=read_gama_result,
    ),
    Format("bernese_cov", "Bernese COV", ("covariance",), COV_HEADER, matrix=read_cov),
    Format("bernese_crd", "Bernese CRD", ("points",), CRD_HEADER, solution=read_crd),
    Format("landxml", "LandXML", ("points",), r"<(\w+:)?LandXML\b", table=read_landxml),
    Format(
        "gsi",
        "Leica GSI",
        ("points", "observations"),
        r"\A\*?[14]1[\d.]{4}[-+].{8}(.{8})?( |$)",
        table=read_gsi_points,
        job=read_gsi,
    ),
    Format("gama_input", "GNU Gama", ("observations",), r"<gama-(local|xml)[\s>]"),
    Format("dini", "Trimble DiNi", ("observations",), _DINI, job=Dini.read),
    _instrument("m5", "Trimble M5", r'^"?For[ _]M5\|', Elta.read),
    _instrument("jobxml", "Trimble JobXML", r"<(\w+:)?JOBFile\b", read_jobxml),
    _instrument("sdr", "Sokkia SDR", r'^"?\x02?00[A-Z]{2}SDR\d', Sokkia.read),
    _instrument(
        "gts7",
        "Topcon GTS-7",
        r'^"?(UNITS[ \t]+[MF]\w*' + _SEPARATOR + r' ?[DG]|STN {3,}\S.*\n(.*\n){0,4}?\n*"?[BFS]S {3,}\S)',
        Topcon.read,
    ),
    _instrument(
        "nikon", "Nikon RAW", rf'^"?CO{_SEPARATOR} ?(\w+ R[Aa][Ww] data|(Dist|Angle) Units ?:)', Nikon.read
    ),
    _instrument(
        "rw5",
        "Carlson RW5",
        rf'^"?(--)?(JB{_SEPARATOR}NM|MO{_SEPARATOR}(AD|UN)\d|OC{_SEPARATOR}OP.*{_SEPARATOR}N ?-?\d)',
        Carlson.read,
    ),
    Format("dna_stations", "DynAdjust DNA", ("baselines",), r"\A!#=DNA.{0,8}STN"),
    Format("dna", "DynAdjust DNA", ("baselines",), r"\A!#=DNA"),
    Format("dynaml_stations", "DynaML", ("baselines",), r"<DnaXmlFormat[^>]*Station File"),
    Format("dynaml", "DynaML", ("baselines",), r"<DnaXmlFormat"),
    Format("trimble", "Trimble Data Exchange", ("baselines",), r"^\[(General|GPS)\]"),
    Format(
        "rtklib",
        "RTKLIB",
        ("baselines",),
        r"^% *(program|inp file|ref pos|pos mode) *:|^%.*(x-ecef|latitude|e-baseline)\(.*\bratio\b",
    ),
    Format("starnet", "STAR*NET", ("baselines",), r"^\.GPS +(WEIGHT|FACTOR)|^G1 +\S+-\S+ .*\s+^G2 "),
    Format("tenv", "NGL tenv", ("series",), _NGL_ROW + r"\d{5} +\d+ +\d +-?\d*\.\d+ +-?\d*\.\d"),
    Format("tenv3", "NGL tenv3", ("series",), r"\Asite +YYMMMDD|" + _NGL_ROW + r"\d{5} +\d+ +\d "),
    Format("txyz2", "NGL txyz2", ("series",), _NGL_ROW + r"-?\d*\.\d"),
    Format("pbo", "PBO", ("series",), r"\APBO Station Position Time Series", is_list=True),
    Format("transformation", "GeoTLS JSON", ("transformation",), r'"format" *: *"geotls-transformation/'),
    Format("rinex", "RINEX", ("raw",), r"RINEX VERSION / TYPE|CRINEX VERS"),
    Format(
        "netcad", "Netcad NCN", ("points",), suffix=".ncn", columns=("id", "easting", "northing", "height")
    ),
)


def recognise(path: FilePath) -> Format | None:
    """The format of a file, or None for one that can only be a plain table."""
    start, file_name = re.sub(r"\r\n?", "\n", peek(path)), Path(path).name
    return next((form for form in FORMATS if form.matches(start, file_name)), None)


def wrong_input(path: FilePath, form: Format) -> GeoTLSError:
    """The refusal of a known format by an input that cannot take it, with the place where it belongs."""
    advice = {
        "points": tr("It holds points: give it to an input of points, or to 'Import points'."),
        "covariance": tr("It holds only a covariance matrix: give it as the covariance file of its points."),
        "baselines": tr("It belongs to a survey of GNSS baselines: read it with 'Import baselines'."),
        "observations": tr("It holds observations: read it with 'Import observations'."),
        "series": tr("It holds a station's positions in time: give it to 'Analyse time series'."),
        "transformation": tr("It holds a transformation: give it to 'Apply transformation'."),
        "raw": tr("It holds raw GNSS data: process them to baselines or coordinates first."),
    }[form.holds[0]]
    return file_error(
        path,
        tr("This input cannot take a file in the format {format}. {advice}", format=form.name, advice=advice),
    )


def require_holding(path: FilePath, holds: Holds) -> Format | None:
    """As ``recognise``, but a known format that holds something else is refused, and named."""
    form = recognise(path)
    if form and holds not in form.holds and not (form.is_list and holds == "points"):
        raise wrong_input(path, form)
    return form

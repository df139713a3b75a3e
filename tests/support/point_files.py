"""Small files of points in each format, written here from the formats' descriptions."""

import io
import zipfile
from datetime import date
from xml.sax.saxutils import escape

import numpy as np

IDS = ("A", "B", "C")
GRID = np.array([[565000.125, 4538000.5, 100.25], [565100.0, 4538050.25, -2.5], [565030.5, 4538120.0, 98.0]])
GEOCENTRIC = np.array(
    [
        [3705593.062, 3084206.61, 4162021.731],
        [3705757.467, 3084431.881, 4161750.995],
        [3706012.25, 3083920.5, 4161900.125],
    ]
)
_ROOT = np.random.default_rng(0).normal(0, 1e-3, (9, 9))
COVARIANCE = _ROOT @ _ROOT.T  # m², of x, y, z point after point


def netcad():
    return "".join(f'{name} {x:.3f} {y:.3f} {z:.3f} 0 "" "" ""\r\n' for name, (x, y, z) in zip(IDS, GRID))


def gsi(points=GRID, width=16, unit="0"):
    lines = []
    for number, (name, point) in enumerate(zip(IDS, points), 1):
        words = [
            f"{81 + axis}..1{unit}{round(1000 * value):+0{width + 1}d}" for axis, value in enumerate(point)
        ]
        lines.append("*" * (width == 16) + " ".join([f"11{number:04d}+{name:0>{width}}", *words]) + " \r\n")
    return "".join(lines)


def landxml(units='<Metric linearUnit="meter"/>', system=""):
    points = "".join(
        f'<CgPoint name="{name}" code="P">{y} {x} {z}</CgPoint>\n' for name, (x, y, z) in zip(IDS, GRID)
    )
    return (
        '<?xml version="1.0"?>\n<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2">\n'
        f"<Units>{units}</Units>{system}\n<CgPoints>\n{points}</CgPoints>\n"
        '<CgPoints name="group"><CgPoint pntRef="A"/></CgPoints>\n</LandXML>\n'
    )


def bernese_crd(title="WEEK 1"):
    names = ("A", "B", "CCCC 12345M001", "D")
    rows = "".join(
        f"{number:3d}  {name:16}{x:15.5f}{y:15.5f}{z:15.5f}    {flag}\n"
        for number, (name, (x, y, z), flag) in enumerate(zip(names, GEOCENTRIC[[0, 1, 2, 0]], "WAA "), 1)
    )
    return (
        f"{title}\n{'-' * 80}\nLOCAL GEODETIC DATUM: IGS14             EPOCH: 2020-07-02 00:00:00\n\n"
        f"NUM  STATION NAME           X (M)          Y (M)          Z (M)     FLAG\n\n{rows}"
    )


def bernese_cov(rms=0.002):
    names = [f"{name:16}  {axis}" for name in ("A", "B", "CCCC 12345M001") for axis in "XYZ"]
    rows = []
    for i, j in zip(*np.tril_indices(9)):
        digits, exponent = f"{COVARIANCE[i, j] / rms**2:.9e}".split("e")
        rows.append(f"{names[i]}     {names[j]}     {float(digits) / 10:16.10f}D{int(exponent) + 1:+03d}\n")
    rows.append(f"{names[0]}     {names[0]} V V     0.9000000000D+01\n")
    return (
        f"WEEK 1\n{'-' * 80}\n\nRMS OF UNIT WEIGHT:{rms:8.4f}  # OBS:     169652  # UNKNOWNS:     3130\n\n"
        "STATION 1        XYZ    STATION 2        XYZ FLG    MATRIX ELEMENT\n\n" + "".join(rows)
    )


def gama(axes="ne", angles="left-handed", band=9):
    """The points GRID with COVARIANCE, a fixed point F, and one orientation, along Gama's ``axes``."""
    compass = {"e": [1, 0, 0], "w": [-1, 0, 0], "n": [0, 1, 0], "s": [0, -1, 0]}
    turn = np.array([compass[axes[0]], compass[axes[1]], [0, 0, 1]])
    whole = np.kron(np.eye(3), turn)
    matrix = np.eye(10)
    matrix[:9, :9] = 1e6 * whole @ COVARIANCE @ whole.T

    def point(name, values, tags):
        x, y, z = (f"<{tag}>{value}</{tag}>" for tag, value in zip(tags, turn @ values))
        return f"<point> <id>{name}</id> {x} {y} {z} </point>\n"

    elements = "".join(
        f"<flt>{value:.9e}</flt>" for row in range(10) for value in matrix[row, row : row + band + 1]
    )
    return (
        f'<?xml version="1.0"?>\n<gama-local-adjustment>\n<network-general-parameters axes-xy="{axes}" '
        f'angles="{angles}"/>\n<network-processing-summary><project-equations><degrees-of-freedom>12'
        ""
        "</degrees-of-freedom></project-equations><standard-deviation><apriori>10</apriori>"
        "<aposteriori>20</aposteriori><used>aposteriori</used></standard-deviation>"
        "</network-processing-summary>\n<coordinates>\n"
        f"<fixed>{point('F', GRID.mean(axis=0), 'xyz')}</fixed>\n<adjusted>\n"
        + "".join(point(name, values, "XYz") for name, values in zip(IDS, GRID))
        + f"</adjusted>\n<cov-mat><dim>10</dim><band>{band}</band>{elements}</cov-mat>\n</coordinates>\n"
        "</gama-local-adjustment>\n"
    )


def zipped(members, compression=zipfile.ZIP_STORED):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", compression) as archive:
        for name, text in members.items():
            archive.writestr(zipfile.ZipInfo(name), text, compression)
    return data.getvalue()


def _excel_cell(reference, value):
    if isinstance(value, str):
        return f'<c r="{reference}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
    if isinstance(value, date):
        return f'<c r="{reference}" s="1"><v>{(value - date(1899, 12, 30)).days}</v></c>'
    return "" if value is None else f'<c r="{reference}"><v>{value}</v></c>'


def excel_members(**sheets):
    """The files inside a workbook, from each sheet's rows."""
    main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
    members = {
        "[Content_Types].xml": f'<Types><Override PartName="/xl/worksheets/sheet1.xml" '
        f'ContentType="{kind}"/></Types>',
        "xl/workbook.xml": f'<workbook {main} xmlns:r="{links}"><sheets>'
        + "".join(f'<sheet name="{name}" sheetId="{n}" r:id="rId{n}"/>' for n, name in enumerate(sheets, 1))
        + "</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": "<Relationships>"
        + "".join(
            f'<Relationship Id="rId{n}" Type="{links}/worksheet" Target="worksheets/sheet{n}.xml"/>'
            for n, _ in enumerate(sheets, 1)
        )
        + "</Relationships>",
        "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    }
    for n, rows in enumerate(sheets.values(), 1):
        body = "".join(
            f'<row r="{row}">'
            + "".join(_excel_cell(f"{letter}{row}", value) for letter, value in zip("ABCDEFGHIJKLMN", values))
            + "</row>"
            for row, values in enumerate(rows, 1)
        )
        members[f"xl/worksheets/sheet{n}.xml"] = (
            f"<worksheet {main}><sheetData>{body}</sheetData></worksheet>"
        )
    return members


def open_document_members(rows):
    def cell(value):
        if isinstance(value, str):
            return f'<table:table-cell office:value-type="string"><text:p>{value}</text:p></table:table-cell>'
        return f'<table:table-cell office:value-type="float" office:value="{value}"/>'

    rest = '<table:table-cell table:number-columns-repeated="16380"/>'
    body = "".join(
        f"<table:table-row>{''.join(map(cell, values))}{rest}</table:table-row>" for values in rows
    )
    empty = f'<table:table-row table:number-rows-repeated="1048000">{rest}</table:table-row>'
    return {
        "content.xml": f'<office:body><table:table table:name="s">{body}{empty}</table:table></office:body>'
    }


ROWS = [["id", "x", "y", "z"], *([name, *point] for name, point in zip(IDS, GRID.tolist()))]

"""One baseline in every format, and SINEX in every form."""

import numpy as np

VECTOR = np.array([100.5, -200.25, 30.125])
BLOCK = np.array([[16, -4, 1], [-4, 25, 9], [1, 9, 36]]) * 1e-6
_UPPER = [f"{value:.6e}" for value in BLOCK[np.triu_indices(3)]]
_VALUES = [*map(str, VECTOR), *_UPPER]


def _dna(ignore):
    head = f"G{ignore}{'0007':20}{'ROVR':20}{'':20}" + "".join(f"{scale:10.2f}" for scale in (2, 1, 1, 1))
    rows = (
        " " * 62 + f"{VECTOR[axis]:20.4f}" + "".join(f"{value:20.10e}" for value in BLOCK[axis, : axis + 1])
        for axis in range(3)
    )
    return "\n".join([head, *rows]) + "\n"


def _dynaml(ignore):
    tags = ("X", "Y", "Z", "SigmaXX", "SigmaXY", "SigmaXZ", "SigmaYY", "SigmaYZ", "SigmaZZ")
    values = "".join(f"<{tag}>{value}</{tag}>" for tag, value in zip(tags, _VALUES))
    return (
        f"<DnaMeasurement><Type>G</Type><Ignore>{ignore}</Ignore><First>0007</First><Second>ROVR</Second>"
        f"<Vscale>2</Vscale><GPSBaseline>{values}</GPSBaseline></DnaMeasurement>\n"
    )


BASELINE_FILES = {
    "a.csv": "from,to,dx,dy,dz,cxx,cxy,cxz,cyy,cyz,czz\n0007,ROVR," + ",".join(_VALUES) + "\n",
    "a.asc": "[General]\nSeparator=:\n[GPS]\nVector=1:?:0007:ROVR:" + ":".join(_VALUES) + ":0:0\n",
    "a.pos": (
        "% program   : RTKLIB\n% inp file  : ROVR0010.21o\n% inp file  : 00070010.21o\n% pos mode  : static\n"
        "% elev mask : 15\n% ref pos   : 3705593.0000 3084206.0000 4162021.0000\n"
        "%  GPST  x-ecef(m) y-ecef(m) z-ecef(m) Q ns sdx(m) sdy(m) sdz(m) sdxy(m) sdyz(m) sdzx(m)\n"
        "2021/01/01 00:00:00.000 3705693.5000 3084005.7500 4162051.1250 "
        "1 8 0.004 0.005 0.006 -0.002 0.003 0.001\n"
    ),
    "a.msr": "!#=DNA 3.01 MSR    01.01.2021       GDA2020    01.01.2020         2\n" + _dna(" ") + _dna("*"),
    "amsr.xml": f'<?xml version="1.0"?>\n<DnaXmlFormat type="Measurement File">\n'
    f"{_dynaml('')}{_dynaml('*')}</DnaXmlFormat>\n",
}


def sinex(ids, places, covariance, triangle="L", form="COVA"):
    """A velocity parameter comes first, so that the indices are not simply those of the coordinates."""
    full = np.pad(covariance, (1, 0))
    full[0, 0], full[0, 1], full[1, 0] = 1e-6, 1e-8, 1e-8
    sigmas = np.sqrt(np.diag(full))
    kinds = [("VELX", ids[0]), *((f"STA{axis}", name) for name in ids for axis in "XYZ")]
    lines = ["%=SNX 2.02 XXX 21:001:00000 XXX 21:001:00000 21:001:86370 P 00000 2 S", "+SOLUTION/ESTIMATE"]
    for index, ((kind, name), value, sigma) in enumerate(zip(kinds, [0.01, *places.ravel()], sigmas), 1):
        lines.append(f" {index:5} {kind:6} {name:4}  A    1 21:001:43200 m    2 {value:21.14E} {sigma:11.5E}")
    matrix = {
        "COVA": full,
        "INFO": np.linalg.inv(full),
        "CORR": full / sigmas / sigmas[:, None] + np.diag(sigmas - 1),
    }[form]
    lines += ["-SOLUTION/ESTIMATE", f"+SOLUTION/MATRIX_ESTIMATE {triangle} {form}"]
    for row in range(len(matrix)):
        columns = range(row + 1) if triangle == "L" else range(row, len(matrix))
        for start in columns[::3]:
            values = matrix[row, start : min(start + 3, columns.stop)]
            lines.append(f" {row + 1:5} {start + 1:5} " + " ".join(f"{value:21.14E}" for value in values))
    return "\n".join([*lines, f"-SOLUTION/MATRIX_ESTIMATE {triangle} {form}", "%ENDSNX", ""])

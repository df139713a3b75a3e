"""A simulated total-station survey, and writers of it in each maker's format."""

import math
from typing import NamedTuple

import numpy as np

US_FOOT = 1200 / 3937


class Shot(NamedTuple):
    target: str
    hz: float  # gon, as read in either face
    v: float
    slope: float
    ht: float


class Stand(NamedTuple):
    name: str
    hi: float
    place: tuple  # east, north, height
    shots: list


def survey(stations=4, targets=4, rounds=2, seed=0):
    """The setups on a flat Earth, and the true places. Each station sees two others and some targets.

    Angles are multiples of 0.0025 gon, or 8.1″, so that each format holds them exactly.
    """
    random = np.random.default_rng(seed)
    places = {
        f"{100 + n}": (1000 + 90 * n, 2000 + 70 * (n % 2) + n % 3, 50.0 + n % 5) for n in range(stations)
    }
    names, stands = list(places), []
    for n, name in enumerate(names):
        here, zero, hi, shots = (
            np.array(places[name]),
            random.uniform(0, 400),
            round(1.4 + 0.01 * (n % 30), 3),
            [],
        )
        seen = [names[n - 1], names[(n + 1) % stations]][0 if n or stations < 9 else 1 :]
        for k in range(targets):
            seen.append(f"{5000 + n * targets + k}")
            places[seen[-1]] = tuple((here + random.uniform([20, -60, -8], [60, 60, 8])).round(3))
        for _, face in np.ndindex(rounds, 2):
            for target in seen[:: -1 if face else 1]:
                ht = 1.3 + 0.1 * (int(target) % 3)
                east, north, up = (np.array(places[target]) - here + [0, 0, ht - hi]).tolist()
                hz = math.atan2(east, north) * 200 / math.pi - zero + 200 * face
                v = math.atan2(math.hypot(east, north), up) * 200 / math.pi
                hz, v = (round(angle / 0.0025) * 0.0025 % 400 for angle in (hz, 400 - v if face else v))
                slope = round(math.hypot(east, north, up) + random.normal(0, 0.0004), 3)
                shots.append(Shot(target, hz, v, slope, round(ht, 3)))
        stands.append(Stand(name, hi, places[name], shots))
    return stands, places


def dms(gon):
    minutes, tenths = divmod(round(gon * 32_400), 600)
    return f"{minutes // 60}.{minutes % 60:02}{tenths:03}"


def in_gon(gon):
    return f"{gon:.5f}"


def gsi(stands):
    def record(*words):
        return "*" + " ".join(f"{head}+{value:0>16}" for head, value in words) + " "

    for s in stands:
        place = [(f"{84 + axis}..10", round(value * 1e3)) for axis, value in enumerate(s.place)]
        yield record(("110001", s.name), *place, ("88..10", round(s.hi * 1e3)))
        for t in s.shots:
            angles = ("21.322", round(t.hz * 1e5)), ("22.322", round(t.v * 1e5))
            yield record(
                ("110002", t.target), *angles, ("31..00", round(t.slope * 1e3)), ("87..10", round(t.ht * 1e3))
            )


def jobxml(stands):
    def element(tag, attributes="", **children):
        return f"<{tag}{attributes}>" + "".join(f"<{k}>{v}</{k}>" for k, v in children.items()) + f"</{tag}>"

    yield '<?xml version="1.0" encoding="UTF-8"?>\n<JOBFile jobName="a" version="5.72"><FieldBook>'
    yield element("AtmosphereRecord", ' ID="a"', PPM=25)
    for ht in (1.3, 1.4, 1.5):
        yield element("TargetRecord", f' ID="{ht}"', PrismConstant=-0.0344, TargetHeight=ht)
    for n, s in enumerate(stands):
        stamp = f' ID="{n}" TimeStamp="2024-03-14T09:00:00"'
        yield element("StationRecord", stamp, StationName=s.name, TheodoliteHeight=s.hi, AtmosphereID="a")
        for t in s.shots:
            raw = (t.slope + 0.0344) / (1 + 25e-6)
            circle = f"<HorizontalCircle>{t.hz * 0.9:.6f}</HorizontalCircle>"
            circle += f"<VerticalCircle>{t.v * 0.9:.6f}</VerticalCircle><EDMDistance>{raw:.8f}</EDMDistance>"
            yield element(
                "PointRecord",
                Name=t.target,
                Method="DirectReading",
                Deleted="false",
                Circle=circle,
                StationID=n,
                TargetID=t.ht,
            )
    yield "</FieldBook><Reductions>"
    for s in stands:
        grid = "<East>{}</East><North>{}</North><Elevation>{}</Elevation>".format(*s.place)
        yield element("Point", Name=s.name, Grid=grid)
    yield "</Reductions></JOBFile>"


def m5_record(kind, info, *blocks):
    blocks = [f"{b[0]:<2} {b[1]:>14} {b[2]:<4}" if b else " " * 22 for b in [*blocks, None, None, None][:3]]
    return f"For M5|Adr 00001|{kind:<3} {info:<27}|" + "|".join(blocks) + "| "


def m5_point(code, name, *blocks):
    return m5_record("PI1", f"{code:>15}{name:>12}", *blocks)


def m5(stands, angle=dms, unit="DMS"):
    for s in stands:
        yield m5_point("S", s.name, *((axis, f"{value:.3f}", "m") for axis, value in zip("YXZ", s.place)))
        yield m5_record("TI", "INPUT", None, ("ih", f"{s.hi:.3f}", "m"))
        for t in s.shots:
            yield m5_record("TI", "INPUT", ("th", f"{t.ht:.3f}", "m"))
            yield m5_point(
                "",
                t.target,
                ("SD", f"{t.slope:.3f}", "m"),
                ("Hz", angle(t.hz), unit),
                ("V1", angle(t.v), unit),
            )


def sdr_record(kind, names, numbers, widths=(16, 16)):
    cells = ["" if number is None else f"{number:.8f}"[: widths[1]] for number in numbers]
    return (
        kind + "".join(name.rjust(widths[0]) for name in names) + "".join(c.ljust(widths[1]) for c in cells)
    )


def sdr(stands, version="33", widths=(16, 16), options="113111", angle=0.9, foot=1.0):
    yield f"00NMSDR{version} V04-04.02     20-Mar-24 09:00 {options}"
    yield "13TS14-Mar-24 09:00"
    for s in stands:
        east, north, height = (value / foot for value in s.place)
        yield sdr_record("02TP", [s.name], [north, east, height, s.hi / foot], widths)
        yield sdr_record("07TP", [s.name, s.shots[0].target], [None, s.shots[0].hz * angle], widths)
        for t in s.shots:
            yield sdr_record("03NM", [], [t.ht / foot], widths)
            face = "09F2" if t.v > 200 else "09F1"
            yield sdr_record(face, [s.name, t.target], [t.slope / foot, t.v * angle, t.hz * angle], widths)


def gts7(stands, units="M,D", angle=dms):
    yield from ("GTS-700 v3.0", "JOB     a,", f"UNITS   {units}", "DATE    14/03/24,09:00")
    for s in stands:
        yield f"STN     {s.name},{s.hi:.3f},"
        yield "XYZ     {:.3f},{:.3f},{:.3f}".format(*s.place)
        for t in s.shots:
            yield f"SS      {t.target},{t.ht:.3f},"
            yield f"SD      {angle(t.hz)},{angle(t.v)},{t.slope:.4f}"


def nikon(stands, lengths="Metres", foot=1.0, angles="Gons", angle=in_gon):
    yield from ("CO,Nikon RAW data format V2.00", f"CO,Dist Units: {lengths}", f"CO,Angle Units: {angles}")
    yield from (
        "CO,Zero VA: Zenith",
        "CO,Coord Order: NEZ",
        "CO,Temp:20C Press:760mmHg Prism:0 14-Mar-2024 09:00:00",
    )
    for s in stands:
        east, north, height = (value / foot for value in s.place)
        yield f"MP,{s.name},,{north:.6f},{east:.6f},{height:.6f},"
        yield f"ST,{s.name},,{s.shots[0].target},,{s.hi / foot:.6f},0.0000,{angle(s.shots[0].hz)}"
        for t in s.shots:
            yield f"SS,{t.target},{t.ht / foot:.6f},{t.slope / foot:.6f},{angle(t.hz)},{angle(t.v)},09:00:00,"


def rw5(stands, mode="UN2,SF1.0,EC0,EO0.0,AU0", foot=US_FOOT, angle=dms):
    yield from ("JB,NMa,DT03-14-2024,TM09:00:00", f"MO,AD0,{mode}")
    for s in stands:
        east, north, height = (value / foot for value in s.place)
        yield f"OC,OP{s.name},N {north:.6f},E {east:.6f},EL{height:.6f},--pillar"
        yield f"BK,OP{s.name},BP{s.shots[0].target},BS,BC{angle(s.shots[0].hz)}"
        for t in s.shots:
            yield f"LS,HI{s.hi / foot:.6f},HR{t.ht / foot:.6f}"
            kind = "FR" if t.v > 200 else "FD"
            angles = f"AR{angle(t.hz)},ZE{angle(t.v)}"
            yield f"{kind},OP{s.name},FP{t.target},{angles},SD{t.slope / foot:.6f},--a,b"


def table(stands):
    yield "date,station,target,Hz (gon),V,SD,hi,ht"
    for s in stands:
        for t in s.shots:
            yield f"2024-03-14,{s.name},{t.target},{t.hz:.4f},{t.v:.4f},{t.slope:.3f},{s.hi:.3f},{t.ht:.3f}"


WRITERS = {
    "a.gsi": gsi,
    "a.jxl": jobxml,
    "a.m5": m5,
    "a.sdr": sdr,
    "a.gt7": gts7,
    "a.raw": nikon,
    "a.rw5": rw5,
    "a.csv": table,
}
OTHER_UNITS = {
    "gon.m5": lambda stands: m5(stands, in_gon, "grd"),
    "sdr20.sdr": lambda stands: sdr(stands, "20", (4, 10), "213111", 1.0),
    "mil.sdr": lambda stands: sdr(stands, options="323111", angle=16.0, foot=0.3048),
    "gon.gt7": lambda stands: gts7(stands, "M,G", in_gon),
    "feet.raw": lambda stands: nikon(stands, "Feet US", US_FOOT, "DDDMMSS", dms),
    "gon.rw5": lambda stands: rw5(stands, "UN1,SF1.0,EC0,EO0.0,AU1", 1.0, in_gon),
}


def text_of(lines):
    return "".join(f"{line}\n" for line in lines)


def saved(folder, name, text):
    (folder / name).write_bytes(text if isinstance(text, bytes) else text.encode())
    return folder / name

"""The words that head columns, in English, Turkish, German, French and Spanish, as ``fold`` spells them."""

from __future__ import annotations

from itertools import product


def words(*texts: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(word for text in texts for word in text.split()))


def _joined(first: tuple[str, ...], second: tuple[str, ...]) -> tuple[str, ...]:
    """Each word of one kind with each of the other, in both orders: "Easting RMS" and "RMS East"."""
    return tuple(name for a, b in product(first, second) for name in (a + b, b + a))


_ID = words(
    "id name point station nokta nn noktano noktaadi noktaismi noktanumarasi isim adi ad istasyon",
    "pointid pointname pointno pointnumber stationid stationname ptid pt pid site no nr",
    "ptno ptnum ptnumber ptname pointnr pointnum pnt pntno pntid pntname pno pname stationno stationnumber",
    "stn stnno stnid stnname sta sitename siteid sitecode marker markername mark markid benchmark prism",
    "prismid prismname target targetid targetname noktaad noktaid noktanu nno istasyonadi istasyonno roper",
    "roperno punkt punktnummer punktnr punktname punktid pkt pktnr pktnummer pnr punktkennzeichen",
    "punktbezeichnung matricule nomdupoint nompoint numerodupoint numerodepoint numeropoint nopoint",
    "nodupoint nodepoint idpoint nom punto idpunto nopunto nodepunto numerodepunto numeropunto nombrepunto",
    "nombredelpunto nombre pto estacion vertice prizma track number num nummer numero numara p",
    "cbodu cislobodu bod",
)
_EAST = words("easting saga sagadeger east dogu sagay ysaga eastings sagadegeri rechtswert ostwert")
_EAST += words("rechts ost rw est este e")
_NORTH = words("northing yukari yukarideger north kuzey yukarix xyukari northings yukaridegeri hochwert")
_NORTH += words("nordwert hoch nord hw norte n")
_LONGITUDE = words("lon longitude long lng boylam elong longitud lange laenge langengrad geographischelange")
_LATITUDE = words("lat latitude enlem nlat latitud breite breitengrad geographischebreite")

_OF_HEIGHT = words(
    "h height ht hgt elevation yukseklik yuksekligi kot kotu hohe hoehe hauteur altura altitude"
)
_ELLIPSOIDAL = words(
    "ell ellips ellipsoid ellipsoidal elips elipsoit elipsoid elipsoidal ellipsoidische ellipsoidale"
)
_ORTHOMETRIC = words(
    "orth ortho orthometric orto ortometrik orthometrische orthometrique ortometrica msl sea"
)
ELLIPSOIDAL_HEIGHTS = words(
    "ellipsoidalheight elipsoidyuksekligi ellipsoidheight ellipsheight ellheight ellht ellh ellipsoidht hell",
    "hellips hae elipsoidalyukseklik elipsoityuksekligi elipsoidkotu ellipsoidischehohe ellipsoidhohe",
    "ellhohe hauteurellipsoidale alturaelipsoidal elipsoit elipsoidal",
    *_joined(_ELLIPSOIDAL, _OF_HEIGHT),
)
ORTHOMETRIC_HEIGHTS = words(
    "orthometricheight orthoheight orthheight orthoht hortho mslheight heightmsl reducedlevel rl",
    "ortometrikyukseklik ortometrikkot normalhohe orthometrischehohe alturaortometrica ortometrik",
    *_joined(_ORTHOMETRIC, _OF_HEIGHT),
)
ELEVATIONS = words("elevation elev altitude alti altitud elevacion level kot kotu kote rakim cota cote")
_HEIGHT = words(
    "height h kot elevation elev yukseklik ellipsoidalheight elipsoidyuksekligi",
    "altitude alt rakim orthometricheight orthoheight orthheight orthoht reducedlevel hgt ht kotu",
    "ortometrikyukseklik ortometrikkot hohe hoehe normalhohe orthometrischehohe alti altitud elevacion",
    "cota alturaortometrica hortho kote",
    "mslheight heightmsl",
    *ELLIPSOIDAL_HEIGHTS,
    *ORTHOMETRIC_HEIGHTS,
    "level rl el cote hauteur altura niveau nivel up u",
)

# Names that as often mean something else: a floor's level, a line's length, a geodetic datum, an estimate.
# Such a column has its role only if its cells fit.
LOOSE_NAMES = frozenset(
    words("level rl el cote hauteur altura niveau nivel up u ht lange laenge longitud breite est datum p")
)

# A rover's precision at a confidence level that the name does not state.
UNSTATED_PLANE = words("horizontalprecision hzprec hzprecision hprec horizontalaccuracy hacc yatayhassasiyet")
UNSTATED_UP = words("verticalprecision vtprec vtprecision vprec verticalaccuracy vacc duseyhassasiyet")

_DEVIATION = words(
    "sigma sd std stdev stddev σ sig rms rmse stddeviation standarddeviation stderr stderror standarderror",
    "stdsapma standartsapma ortalamahata koh stdabw stabw standardabweichung ecarttype emq desviacion",
    "desviacionestandar desviaciontipica desvest desv",
)
_ALONG = {
    "x": ("x", "dx"),
    "y": ("y", "dy"),
    "z": ("z", "dz"),
    "e": (*_EAST, "lon", "long", "longitude", "boylam"),
    "n": (*_NORTH, "lat", "latitude", "enlem"),
    "u": ("v", "vert", "vertical", "dusey", "1d", *_HEIGHT),
}
_LETTERED = {
    "x": "sx mx",
    "y": "sy my",
    "z": "sz mz",
    "e": "se",
    "n": "sn",
    "u": " ".join(["su sh mh vsdv cq1d", *UNSTATED_UP]),
}
_PAIRS = ("xy", "xz", "yz", "en", "eu", "nu")


def _pair_names(prefixes: str, pair: str) -> tuple[str, ...]:
    spellings = dict.fromkeys((pair, pair[::-1], pair.replace("u", "h")))
    return tuple(prefix + spelling for prefix in prefixes.split() for spelling in spellings)


# Each role with its names, the preferred one first. A name that two roles have belongs to the later one.
ROLES: dict[str, tuple[str, ...]] = {
    "id": _ID,
    "x": ("x",),
    "y": ("y",),
    "z": ("z", *_HEIGHT),
    "east": _EAST,
    "north": _NORTH,
    "lon": _LONGITUDE,
    "lat": _LATITUDE,
    "sigma": words("sigma sd std stdev stddev σ standarddeviation standartsapma standardabweichung")
    + words("ecarttype desviacionestandar mxy"),
    "from": words(
        "fromid from start baslangic nereden frompoint fromstation frompointid fromstationid von desde base"
    ),
    "to": words("toid to end bitis nereye topoint tostation topointid tostationid nach vers hasta rover"),
    "date": words(
        "date epoch tarih epok donem campaign kampanya year yil time datetime timestamp",
        "surveydate olcutarihi messdatum epoche fecha epoca epoque zaman tarihsaat datum jahr annee ano",
        "yr yyyy",
    ),
    **{
        f"s{axis}": words(_LETTERED[axis]) + tuple(dict.fromkeys(_joined(_DEVIATION, names)))
        for axis, names in _ALONG.items()
    },
    # The root of the sum of the east and north variances, as rovers give it.
    "plane_sigma": words("hrms hsdv lateralrms horizontalrms rmshorizontal drms cq2d", *UNSTATED_PLANE),
    **{f"w{axis}": (f"w{axis}", f"p{axis}") for axis in "xyz"},
    **{f"d{axis}": (f"d{axis}", f"delta{axis}", f"δ{axis}") for axis in "xyz"},
    **{
        f"c{axis}{axis}": words(f"c{axis}{axis} cov{axis}{axis} var{axis} s{axis}{axis} sigma{axis}{axis}")
        for axis in "xyzenu"
    },
    **{f"c{pair}": _pair_names("c cov covariance", pair) for pair in _PAIRS},
    **{f"s{pair}": _pair_names("s sigma", pair) for pair in _PAIRS},  # covariances only beside sxx, syy
    **{f"r{pair}": _pair_names("r corr cor rho ρ correlation korr", pair) for pair in _PAIRS},
    **{f"root{pair}": _pair_names("sd", pair) for pair in _PAIRS},  # a covariance's root, with its sign
    "weight": words("weight agirlik gewicht poids peso"),
    "session": words("session oturum sesion sessionid sessionno sessionname oturumno oturumadi sitzung"),
    "crs": ("crs",),
    "frame": ("frame",),
}

WORDED_ROLES = ("id", "from", "to", "date", "session", "crs", "frame")  # the others hold numbers

# Words that may stand before or after the name of a coordinate, as in "Grid Northing" and "X coordinate".
QUALIFIERS = words(
    "grid local global wgs84 ecef geocentric cartesian utm point adjusted coordinates coordinate coord",
    "koordinati koordinate koordinat koord coordonnee coordenada degeri deger value wert",
)

# What a column may hold that is neither a coordinate nor a point's name.
_OTHER_WORDS = words(
    "code kod codigo desc aciklama beschreibung remark comment note bemerkung class type layer tabaka",
    "antenna anten antena dop satellite uydu accuracy precision quality hassasiyet genauigkeit error",
    "residual date time tarih saat zeit fecha temperature pressure sicaklik basinc chainage azimuth",
    "bearing tilt undulation separation objectid uuid guid photo",
)
_OTHER_NAMES = frozenset(
    words("d fid gid ogcfid hi ih th hr sats svs age dof rms pk km yyyymmdd hhmmss mjd doy")
)

# The parts of a date that has a column for each.
YEARS, MONTHS = words("year yil jahr annee ano yr yyyy"), words("month ay monat mois mes mon mo mm")
DAYS, DAYS_OF_YEAR = words("day gun tag jour dia dd"), words("doy dayofyear yilingunu")

# What stands in the first cell of a row that sums up the others.
SUMMARIES = words(
    "total totals grandtotal sum mean average toplam geneltoplam ortalama summe gesamt mittel mittelwert",
    "somme moyenne suma media promedio",
)


def is_something_else(name: str) -> bool:
    """Whether a folded name says that its column holds neither a coordinate nor the points' names."""
    return name in _OTHER_NAMES or any(word in name for word in _OTHER_WORDS)

"""The words of tables of observations, in the languages and the spelling of ``column_names``."""

from __future__ import annotations

from .column_names import words


def _with(first: tuple[str, ...], second: str) -> tuple[str, ...]:
    """Each word with each of some others, before it and after it."""
    return tuple(name for a in first for b in second.split() for name in (a + b, b + a))


# Titles are cut short in many ways, as "Horz Angle", "Ang. Horiz." and "Dist. inclinée" are.
_LEVEL_WORDS = "hz h hor horz horiz horizontal horizontale"
_ANGLE_WORDS = ("angle", "ang", "angulo", "winkel")
_DISTANCE_WORDS = ("distance", "dist", "distancia")
# Beside a backsight, these count from it.
HORIZONTAL_ANGLES = (*_with(_ANGLE_WORDS, _LEVEL_WORDS), "ha", "ah", "yatayaci")

_DIRECTION = words(
    "hz ha hcr direction horizontaldirection horizontalcircle hzreading horizontalreading hzangle hangle",
    "horizontalangle horizangle dogrultu yataydogrultu yatayaci yataydaire richtung hzrichtung hzwinkel",
    "horizontalrichtung horizontalwinkel lecturehz lecturehorizontale anglehorizontal ah direccion",
    "lecturahorizontal angulohorizontal lh",
    *HORIZONTAL_ANGLES,
)
_ZENITH = words(
    "zenithangle zenith za va vz vcr zenithdistance verticalangle vertangle vangle verticalcircle",
    "verticalreading duseyaci zenit zenitacisi basucuacisi duseydaire zenitwinkel zenitdistanz",
    "vertikalwinkel vwinkel anglezenithal anglevertical distancezenithale lectureverticale",
    "av angulocenital angulozenital",
    "cenital angulovertical distanciacenital lecturavertical lv",
    *_with(_ANGLE_WORDS, "v vert vertical zen zenith cen cenital"),
)
_ELEVATION = words(
    "elevationangle inclination slopeangle egimacisi yukseklikacisi hohenwinkel hoehenwinkel neigungswinkel",
    "angledesite angledelevation angulodeelevacion angulodealtura",
)
_SLOPE = words(
    "slopedistance slopedist sdist slope slantdistance spatialdistance egikmesafe egikuzunluk egikkenar",
    "schragstrecke schraegstrecke schragdistanz schraegdistanz schragentfernung raumstrecke distanceinclinee",
    "distanceoblique distanceselonlapente distanciainclinada distanciageometrica",
    *_with(_DISTANCE_WORDS, "slope incl inclinee inclinada geom"),
)
_HORIZONTAL = words(
    "horizontaldistance hd hdist hordist horizdist hzdist yataymesafe yatayuzunluk yataykenar",
    "horizontalstrecke horizontaldistanz horizontalentfernung distancehorizontale distanciahorizontal",
    "distanciareducida",
    *_with(_DISTANCE_WORDS, _LEVEL_WORDS),
)
_RISE = words(
    "dh deltah δh heightdifference yukseklikfarki kotfarki heightdiff elevationdifference elevdiff",
    "leveldifference hohenunterschied hoehenunterschied hohendifferenz hoehendifferenz denivelee denivele",
    "differencedaltitude differencedeniveau desnivel diferenciadealtura diferenciadenivel diferenciadecota",
)
_ANGLE = words("angle angleright turnedangle aci kirilmaacisi winkel brechungswinkel angulo")
_AZIMUTH = words("azimuth az bearing semt semtacisi aciklikacisi azimut richtungswinkel gisement acimut")
_LENGTH = words(
    "length distance dist uzunluk mesafe linelength kenar strecke lange laenge distanz entfernung weglange",
    "longueur distancia longitud uzaklik arauzaklik aramesafe",
)
_BACK = words(
    "backsight bs back geri geriokuma ruckblick rueckblick ruck rueck arriere lecturearriere lecturesarriere",
    "ar lar atras lecturaatras vistaatras vatras espalda",
)
_FORE = words(
    "foresight fs fore ileri ileriokuma vorblick vor avant lectureavant lecturesavant av lav adelante",
    "lecturaadelante vistaadelante vadelante frente",
)
_LENGTH_WORDS = "distance dist d mesafe mesafesi uzaklik weite zielweite distancia"

# Each field with its names, the preferred one first. A name may serve two fields in different forms of table.
FIELDS: dict[str, tuple[str, ...]] = {
    "type": words(
        "type kind tur tip observationtype obstype observation olcuturu olcutipi gozlemturu typ art",
        "beobachtungsart beobachtungstyp messart nature typedobservation typedemesure tipo tipodeobservacion",
    ),
    "station": words(
        "station at stn sta stationid stationname occupied occupiedpoint instrumentstation backsightpoint",
        "durulannokta durulan dn istasyon aletnoktasi gerinokta baslangicnoktasi standpunkt standpunktnummer",
        "vonpunkt startpunkt anfangspunkt de depart origine pointdestation estacion origen puntodeestacion",
        "inststn inststation instrumentat occupiedstation stand standpkt est",
    ),
    "target": words(
        "target targetid targetname targetpoint foresightpoint bakilannokta bakilan bn hedef hedefnokta",
        "ilerinokta bitisnoktasi zielpunkt ziel zielpunktnummer nachpunkt endpunkt pointvise visee cible",
        "arrivee a puntovisado visado objetivo destino",
        "sightedto sighted stationsighted zielpkt pointsvises pv",
    ),
    "backsight": words(
        "backsight backsightid bs geribakis baglanti anschluss anschlusspunkt ruckblick reference referencia",
    ),
    "value": words(
        "value val deger olcu observed observedvalue measured measurement reading olcum olcudegeri wert",
        "messwert valeur mesure valor medida lectura",
    ),
    "sigma": words(
        "sigma sd std stdev stddev sigmadh sdh σ standarddeviation standartsapma ortalamahata",
        "standardabweichung stdabw ecarttype desviacionestandar desviaciontipica",
    ),
    "unit": words("unit units birim einheit unite unidad unidades"),
    "set": words("set silsile satz serie setno silsileno satznr"),
    "face": words("face durum lage fernrohrlage cercle cara"),
    "hi": words(
        "hi ih instrumentheight instheight insth fromdh aletyuksekligi heightofinstrument instrumentenhohe",
        "instrumentenhoehe geratehohe hauteurinstrument hauteurdinstrument hauteurdelinstrument",
        "hauteurstation hauteurdestation hauteurdestourillons alturainstrumento alturadeinstrumento",
        "alturadelinstrumento alturainstrumental alturadelaparato instht aletyuk altinst hauteurtourillons",
    ),
    "ht": words(
        "ht th hr rh targetheight prismheight reflectorheight rodheight targeth todh reflektoryuksekligi",
        "heightoftarget poleheight isaretyuksekligi prizmayuksekligi hedefyuksekligi zielhohe zielhoehe",
        "reflektorhohe reflektorhoehe prismenhohe tafelhohe hp hauteurprisme hauteurdeprisme hauteurduprisme",
        "hauteurvoyant hauteurreflecteur alturaprisma alturadeprisma alturadelprisma alturadejalon",
        "rodht targetht prismht reflektoryuk isaretyuk prizmayuk zh hv altprisma",
    ),
    "length": _LENGTH,
    "dh": _RISE + words("vd verticaldistance vertdist"),
    "dh_forward": _with(_RISE, "forward fwd gidis hin aller ida")
    + words("forward gidis hin hinweg aller ida"),
    "dh_return": _with(_RISE, "return backward back donus ruck rueck retour vuelta")
    + words("return backward donus ruckweg rueckweg retour vuelta"),
    # A row per sight
    "direction": _DIRECTION,
    "zenith": (*_ZENITH, "v"),
    "elevation": _ELEVATION,
    "slope": (*_SLOPE, "sd", "ds", "di", "dg"),
    "horizontal": _HORIZONTAL,
    "angle": _ANGLE,
    "azimuth": _AZIMUTH,
    # A levelling book
    "back": _BACK + _with(_BACK, "reading okumasi"),
    "fore": _FORE + _with(_FORE, "reading okumasi"),
    "side": words(
        "is intermediate intermediatesight intsight int ifs orta ortaokuma ara araokuma zwischenblick",
        "seitblick intermediaire lectureintermediaire intermedia lecturaintermedia vistaintermedia",
        "vintermedia zwischen",
    ),
    "back_length": _with(_BACK, _LENGTH_WORDS),
    "fore_length": _with(_FORE, _LENGTH_WORDS),
}
# A field book may have a column for each face: "Hz I" and "Hz II".
# CD comes last, as it is the second face beside the French CG, and the first beside the Spanish CI.
FACES = (
    words("1 i f1 face1 facei fl left faceleft durum1 durumi 1durum idurum lage1 lagei cg directo cd"),
    words("2 ii f2 face2 faceii fr right faceright durum2 durumii 2durum iidurum lage2 lageii ci inverso cd"),
)
for _number, _face in enumerate(FACES, 1):
    for _field in ("direction", "zenith", "slope"):
        FIELDS[f"{_field}{_number}"] = _with(FIELDS[_field], " ".join(_face))
    FIELDS[f"direction{_number}"] += _face[2:]  # a book of rounds names only the faces
ANGLE_FIELDS = words("direction direction1 direction2 angle azimuth zenith zenith1 zenith2 elevation")

# Some fields, the letters that stand for them only together, and the fields beside which they do not.
LETTERS = (
    # A French Ht is the height of the instrument's trunnions.
    (("hi", "ht"), ("i t", "a i", "a t", "i m", "ht hp", "ht hv", "ht hr"), ("hi",)),
    (
        ("back", "fore", "side"),
        ("r v z", "r v", "g i o", "g i"),
        ("back", "direction", "direction1", "angle"),
    ),
)
GERMAN = frozenset(words("standpunkt standpkt zielpunkt zielpkt ziel richtung zenitwinkel schragstrecke"))
CAMPAIGNS = words("campaign epoch year kampanya epok donem periyot yil kampagne epoche jahr campagne epoque")
CAMPAIGNS += words("annee campana epoca ano")

FIELD_OF = {name: field for field, names in FIELDS.items() for name in names}

# What a row's type may be called, beside its own name.
TYPE_NAMES: dict[str, tuple[str, ...]] = {
    "height_difference": _RISE + words("levelling leveling level nivelman nivellement nivelacion"),
    "horizontal_distance": _HORIZONTAL,
    "slope_distance": (*_SLOPE, "sd"),
    "direction": (*_DIRECTION, "dir"),
    "angle": _ANGLE,
    "azimuth": _AZIMUTH,
    "zenith_angle": (*_ZENITH, "v"),
    "elevation_angle": _ELEVATION,
}
# These do not say whether a distance is the slope or the horizontal one.
BARE_DISTANCES = _LENGTH

ANGLE_UNITS = {
    **dict.fromkeys(words("gon gons grad grads g grade grades gr neugrad"), "gon"),
    **dict.fromkeys(
        words("deg degree degrees derece ° decimaldegrees dd degre degres grados altgrad"), "deg"
    ),
    **dict.fromkeys(words("dms ddmmss dddmmss gms"), "dms"),
}

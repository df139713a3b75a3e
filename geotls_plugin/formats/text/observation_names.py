"""The words of tables of observations, in the languages and the spelling of ``column_names``."""

from __future__ import annotations

from .column_names import words

_DIRECTION = words(
    "hz ha hcr direction horizontaldirection horizontalcircle hzreading horizontalreading hzangle hangle",
    "horizontalangle horizangle dogrultu yataydogrultu yatayaci yataydaire richtung hzrichtung hzwinkel",
    "horizontalrichtung horizontalwinkel lecturehz lecturehorizontale anglehorizontal ah direccion",
    "lecturahorizontal angulohorizontal lh",
)
_ZENITH = words(
    "zenithangle zenith za va vz vcr zenithdistance verticalangle vertangle vangle verticalcircle",
    "verticalreading duseyaci zenit zenitacisi basucuacisi duseydaire zenitwinkel zenitdistanz",
    "vertikalwinkel vwinkel anglezenithal anglevertical distancezenithale lectureverticale",
    "av angulocenital angulozenital",
    "cenital angulovertical distanciacenital lecturavertical lv",
)
_ELEVATION = words(
    "elevationangle inclination slopeangle egimacisi yukseklikacisi hohenwinkel hoehenwinkel neigungswinkel",
    "angledesite angledelevation angulodeelevacion angulodealtura",
)
_SLOPE = words(
    "slopedistance slopedist sdist slope slantdistance spatialdistance egikmesafe egikuzunluk egikkenar",
    "schragstrecke schraegstrecke schragdistanz schraegdistanz schragentfernung raumstrecke distanceinclinee",
    "distanceoblique distanceselonlapente distanciainclinada distanciageometrica",
)
_HORIZONTAL = words(
    "horizontaldistance hd hdist hordist horizdist hzdist yataymesafe yatayuzunluk yataykenar",
    "horizontalstrecke horizontaldistanz horizontalentfernung distancehorizontale distanciahorizontal",
    "distanciareducida",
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
    "longueur distancia longitud",
)
_BACK = words("backsight bs back geri geriokuma ruckblick rueckblick arriere lecturearriere ar lar atras")
_BACK += words("lecturaatras vistaatras espalda")
_FORE = words(
    "foresight fs fore ileri ileriokuma vorblick avant lectureavant av lav adelante lecturaadelante"
)
_FORE += words("vistaadelante frente")


def _with(first: tuple[str, ...], second: str) -> tuple[str, ...]:
    """Each word with each of some others, before it and after it."""
    return tuple(name for a in first for b in second.split() for name in (a + b, b + a))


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
    ),
    "target": words(
        "target targetid targetname targetpoint foresightpoint bakilannokta bakilan bn hedef hedefnokta",
        "ilerinokta bitisnoktasi zielpunkt ziel zielpunktnummer nachpunkt endpunkt pointvise visee cible",
        "arrivee a puntovisado visado objetivo destino",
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
    "set": words("set silsile satz serie"),
    "face": words("face durum lage fernrohrlage cercle cara"),
    "hi": words(
        "hi ih instrumentheight instheight insth fromdh aletyuksekligi heightofinstrument instrumentenhohe",
        "instrumentenhoehe geratehohe hauteurinstrument hauteurdinstrument hauteurdelinstrument",
        "hauteurstation hauteurdestation hauteurdestourillons alturainstrumento alturadeinstrumento",
        "alturadelinstrumento alturainstrumental alturadelaparato",
    ),
    "ht": words(
        "ht th hr rh targetheight prismheight reflectorheight rodheight targeth todh reflektoryuksekligi",
        "heightoftarget poleheight isaretyuksekligi prizmayuksekligi hedefyuksekligi zielhohe zielhoehe",
        "reflektorhohe reflektorhoehe prismenhohe tafelhohe hp hauteurprisme hauteurdeprisme hauteurduprisme",
        "hauteurvoyant hauteurreflecteur alturaprisma alturadeprisma alturadelprisma alturadejalon",
    ),
    "length": _LENGTH,
    "dh": _RISE,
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
    ),
    "back_length": _with(_BACK, _LENGTH_WORDS),
    "fore_length": _with(_FORE, _LENGTH_WORDS),
}
# A field book may have a column for each face: "Hz I" and "Hz II".
_FACES = (
    "1 i f1 face1 facei fl left faceleft durum1 durumi lage1 lagei cg directo",
    "2 ii f2 face2 faceii fr right faceright durum2 durumii lage2 lageii cd inverso",
)
for _field in ("direction", "zenith", "slope"):
    for _number, _face in enumerate(_FACES, 1):
        FIELDS[f"{_field}{_number}"] = _with(FIELDS[_field], _face)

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

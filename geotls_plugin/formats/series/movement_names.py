"""The headers of displacements, in English, Turkish, German, French and Spanish, as ``fold`` spells them."""

from __future__ import annotations

from ...common.spelling import fold
from ..text.column_names import ROLES, is_something_else, words
from ..text.columns import parse_header

# In the order of preference: beside dU, a dH is the horizontal displacement.
_UP = (*words("u up z v vert vertical vertikal verticale dusey"), *ROLES["z"])
_AXES = {
    **dict.fromkeys(_UP, "up"),
    **dict.fromkeys(ROLES["east"], "east"),
    **dict.fromkeys(ROLES["north"], "north"),
    "x": "x",
    "y": "y",
}
_MOVEMENTS = words(
    "delta δ disp displ displacement displacements movement deformation shift offset diff difference change",
    "deplasman deplasmani yerdegistirme yerdegistirmesi hareket hareketi deformasyon fark farki degisim",
    "verschiebung bewegung verformung differenz anderung deplacement mouvement ecart",
    "desplazamiento movimiento deformacion diferencia",
)
_SINKING = words(
    "settlement settlements subsidence oturma oturmasi cokme tasman setzung setzungen senkung",
    "tassement tassements affaissement asiento asientos asentamiento hundimiento",
)
_UNDIRECTED = (*_SINKING, *_MOVEMENTS, *words("heave uplift kabarma hebung soulevement levantamiento"))
_TOTALS = words("cumulative cum total toplam kumulatif gesamt cumule acumulado")
# What stands beside the points in a table with a column for each.
_SURROUNDINGS = words(
    "rain precip water reservoir temp load fill elapsed days wind humid observer operator weather",
    "yagis suseviye sukot dolgu olcen regen niederschlag wasser pegel stauh pluie retenue lluvia embalse",
)
_COUNTERS = words("no nr day gun tag tage jour jours dia dias week hafta cycle periyot survey reading last")


def _spellings(title: str) -> list[str]:
    """The header's name, and that with its brackets: "Displacement (E)". A word for "total" is dropped."""
    header = parse_header(title)
    names = [fold(title).removesuffix(fold(header.unit)), header.name]
    return [next((rest for word in _TOTALS for rest in _without(name, word) if rest), name) for name in names]


def _without(name: str, word: str) -> list[str]:
    return [rest for rest in (name.removeprefix(word), name.removesuffix(word)) if rest != name]


def movement_axis(title: str) -> tuple[str, int] | None:
    """The axis of a displacement's header, such as "dE (mm)", and its rank among the rivals for that axis.

    The axis is "east", "north", "up", "x" or "y". A displacement with no direction counts as vertical.
    """
    for name in _spellings(title):
        rests = [name[1:]] if name.startswith("d") else []
        rests += [rest for word in _MOVEMENTS for rest in _without(name, word)]
        if axis := next((rest for rest in rests if rest in _AXES), None):
            return _AXES[axis], list(_AXES).index(axis)
        if name in _UNDIRECTED:
            return "up", len(_AXES) + _UNDIRECTED.index(name)
    return None


def bare_axis(word: str) -> str | None:
    """The axis of a coordinate's name, such as "E" or "Kot"."""
    return _AXES.get(fold(word))


def is_sinking(title: str) -> bool:
    """Whether the header is a word for settlement, which many books count as positive."""
    return any(name in _SINKING for name in _spellings(title))


def is_no_point(name: str) -> bool:
    """Whether a folded header names the weather, a count or the like."""
    return len(name) > 1 and (
        is_something_else(name) or name in _COUNTERS or any(word in name for word in _SURROUNDINGS)
    )

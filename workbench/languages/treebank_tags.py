"""The tags of the Perseus and PROIEL treebanks, put into those of Universal Dependencies."""

import re
from collections.abc import Iterable
from functools import lru_cache

from workbench.languages.ud import UdToken, written_features


def _table(written: str) -> dict[str, str]:
    return dict(item.split(":") for item in written.split())


_PERSON = _table("1:Person=1 2:Person=2 3:Person=3")
_NUMBER = _table("s:Number=Sing p:Number=Plur")
_TENSE = _table(
    "p:Tense=Pres|Aspect=Imp i:Tense=Past|Aspect=Imp r:Tense=Past|Aspect=Perf l:Tense=Pqp"
    " f:Tense=Fut|Aspect=Imp t:Tense=Fut|Aspect=Perf"
)
_MOOD = _table(
    "i:Mood=Ind s:Mood=Sub m:Mood=Imp n:VerbForm=Inf p:VerbForm=Part d:VerbForm=Ger"
    " g:VerbForm=Gdv u:VerbForm=Sup"
)
_VOICE = _table("a:Voice=Act p:Voice=Pass d:Voice=Pass")
_GENDER = _table(
    "m:Gender=Masc f:Gender=Fem n:Gender=Neut p:Gender=Fem,Masc o:Gender=Masc,Neut"
    " r:Gender=Fem,Neut q:Gender=Fem,Masc,Neut"
)
_CASE = _table("n:Case=Nom v:Case=Voc a:Case=Acc g:Case=Gen d:Case=Dat b:Case=Abl l:Case=Loc")
_DEGREE = _table("p:Degree=Pos c:Degree=Cmp s:Degree=Abs")
_POSITIONS = {
    "PERS": _PERSON, "NUMB": _NUMBER, "TENS": _TENSE, "MOOD": _MOOD, "VOIC": _VOICE,
    "GEND": _GENDER, "CASE": _CASE, "DEGR": _DEGREE,
}  # fmt: skip
"""By PROIEL's names, in the order of both projects' strings of one letter a feature."""

_PERSEUS = _table(
    "n:NOUN v:VERB t:VERB a:ADJ d:ADV g:PART c:CCONJ r:ADP p:PRON m:NUM i:INTJ e:INTJ u:PUNCT"
)
_PROIEL = _table(
    "A-:ADJ C-:CCONJ Df:ADV Dq:ADV Du:ADV G-:SCONJ I-:INTJ Ma:NUM Mo:ADJ Nb:NOUN Ne:PROPN R-:ADP"
    " V-:VERB S-:DET Pc:PRON Px:PRON Pd:PRON|PronType=Dem Pi:PRON|PronType=Int"
    " Pr:PRON|PronType=Rel Pp:PRON|PronType=Prs Pk:PRON|Reflex=Yes Ps:DET|Poss=Yes"
    " Pt:DET|Poss=Yes|Reflex=Yes F-:X|Foreign=Yes"
)
_PERSEUS_TAG = re.compile("[a-z][-_123][-_a-z]{7}")
_UNIVERSAL = frozenset((
    "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN",
    "PUNCT", "SCONJ", "SYM", "VERB", "X",
))  # fmt: skip
_HOMOGRAPH = re.compile(r"(?<=[^\W\d])#?\d{1,2}$")


def in_universal_tags(token: UdToken) -> UdToken:
    """A token whose tags are Universal Dependencies' already, or no known ones, stays as it is."""
    if token.upos in _UNIVERSAL or not (tags := _universal(token.upos, token.xpos, token.feats)):
        return token
    return UdToken(token.form, without_number(token.lemma), tags[0], "_", tags[1])


def without_number(lemma: str) -> str:
    """`canis1` and `sum#1` are numbered as in another dictionary than ours."""
    return _HOMOGRAPH.sub("", lemma)


@lru_cache(maxsize=10_000)
def _universal(coarse: str, fine: str, feats: str) -> tuple[str, str] | None:
    if coarse == "CONJ":  # as the first version of Universal Dependencies has it
        return "CCONJ", feats
    if tag := next(filter(_PERSEUS_TAG.fullmatch, (fine, feats, coarse)), ""):
        return _written(_PERSEUS.get(tag[0], "_"), zip(_POSITIONS, tag[1:], strict=True))
    if category := _PROIEL.get(fine) or _PROIEL.get(coarse):
        named = [(item[:4], item[4:]) for item in feats.split("|") if item[:4] in _POSITIONS]
        return _written(category, named or zip(_POSITIONS, feats, strict=False))
    return None


def _written(category: str, letters: Iterable[tuple[str, str]]) -> tuple[str, str]:
    upos, *items = category.split("|")
    items += [
        item for name, letter in letters for item in _POSITIONS[name].get(letter, "").split("|")
    ]
    return upos, written_features(dict(item.split("=") for item in items if item))

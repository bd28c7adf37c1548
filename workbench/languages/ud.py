"""Analyses to and from Universal Dependencies, through the `ud` column of a language's terms."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from workbench.languages.base import Language
from workbench.morphology.grammar import CATEGORY
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis

_BROADER = {"PROPN": "NOUN", "AUX": "VERB", "SCONJ": "CCONJ", "DET": "PRON"}


class UdToken(NamedTuple):
    """The columns of a CoNLL-U line that hold an analysis."""

    form: str
    lemma: str
    upos: str
    xpos: str = "_"
    feats: str = "_"
    index: str = ""  # type: ignore[assignment]


class Pair(NamedTuple):
    """A compound tense, by the places of its tokens in the sentence."""

    participle: int
    auxiliary: int | None
    whole: Analysis


def features_of(column: str) -> dict[str, str]:
    return dict(item.split("=", 1) for item in column.split("|") if "=" in item)


def written_features(features: Mapping[str, str]) -> str:
    return "|".join(f"{name}={features[name]}" for name in sorted(features, key=str.lower)) or "_"


class UdMapping:
    def __init__(self, language: Language, lexicon: Lexicon) -> None:
        self.language, self.lexicon = language, lexicon
        self._tags: dict[tuple[str, str], Tag] = {}

    def read(self, token: UdToken) -> Analysis | None:
        """The analysis of a token; None if it was not analysed."""
        if token.upos == "_" or (token.lemma == "_" and token.form != "_"):
            return None
        key = token.upos, token.feats
        if key not in self._tags:
            self._tags[key] = self._tag(*key)
        tag = self._tags[key]
        lemma = self.language.spell_lemma(token.lemma)
        return Analysis(lemma, token.index, tag) if tag.category else None

    def write(self, form: str, analysis: Analysis) -> UdToken:
        feats = written_features(self.lexicon.grammar.ud_features(analysis.tag))
        upos = self.language.upos(self.lexicon, analysis)
        return UdToken(form, analysis.lemma, upos, "_", feats, analysis.index)

    def has_other_conventions(self, token: UdToken) -> bool:
        """Whether the token comes from a project that has not the lexicon's indices and classes."""
        return False

    def lacks_class(self, analysis: Analysis) -> bool:
        return False

    def complete(
        self, analyses: list[Analysis | None], xpos: Sequence[str], unsaid: Mapping[int, str]
    ) -> list[Pair]:
        """Add to a sentence's analyses what only the neighbours tell, and find its pairs."""
        return []

    def in_pair(self, token: UdToken, whole: Analysis, auxiliary: bool) -> UdToken:
        """The token, marked as one half of a compound tense."""
        return token

    def _tag(self, upos: str, feats: str) -> Tag:
        """The tag for a UPOS and FEATS. Each feature takes the values that account for most of the
        token's, and for no more."""
        said = {
            f"{name}={value}"
            for name, values in features_of(feats).items()
            for value in values.split(",")
        }
        said.add(upos)
        found = {feature: self._values(feature, said) for feature in self.lexicon.grammar.features}
        category = found.pop(CATEGORY, []) or self._values(CATEGORY, {_BROADER.get(upos, "")})
        features = {feature: ",".join(values) for feature, values in found.items()}
        return Tag.of(category[0] if category else "", features)

    def _values(self, feature: str, said: set[str]) -> list[str]:
        fitting: dict[frozenset[str], str] = {}
        for value, term in self.lexicon.grammar.features[feature].items():
            if term.ud and (items := frozenset(term.ud.split("|"))) <= said:
                fitting.setdefault(items, value)
        return [value for items, value in fitting.items() if not any(items < o for o in fitting)]

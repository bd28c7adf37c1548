"""Compiles the OpenCorpora dictionary into units, numbered paradigms and endings."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from workbench.languages.base import Tables
from workbench.languages.russian.bases import SHORT, ModelWord, entries_of
from workbench.languages.russian.counts import TagCounts, Word
from workbench.languages.russian.grammemes import NAMES, rarity_of, tag_of
from workbench.languages.russian.opencorpora import Dictionary
from workbench.languages.russian.order import FREQUENCIES
from workbench.languages.russian.paradigms import Paradigm, Paradigms
from workbench.messages import Progress, say
from workbench.morphology.tables.core import ENDINGS, SELECTORS, UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import FORM, STEM, Unit
from workbench.morphology.tags import Tag

_STYLES = frozenset({"Infr", "Slng", "Arch", "Dist", "Erro", "Abbr"})
_DOUBLET_RARITY = 2
_OWN_KINDS = {
    "который": "kind=relative",
    "один": "kind=cardinal",
    **dict.fromkeys(("другой", "иной", "сам", "самый", "данный", "остальной", "прочий"), ""),
}
"""OpenCorpora calls these pronominal, but Universal Dependencies has them as no determiners."""


class _UnitPattern(NamedTuple):
    """What the units of one model share: all but the root and the paradigm's number."""

    prefix: str
    suffix: str
    paradigm: Paradigm | None
    tag: str
    rarity: int


class _Lexeme(NamedTuple):
    root: str
    lemma: str
    tag: Tag
    """What tells it from a homograph."""
    rarity: int
    stems: list[_UnitPattern]
    entry: ModelWord


def compile_dictionary(shipped: Lexicon, progress: Progress) -> Tables:
    dictionary = Dictionary()
    roots = dictionary.roots(progress)
    entries = {}
    for done, model in enumerate(roots):
        if done % 100 == 0:
            progress(say("Cutting Russian words into bases"), done, len(roots))
        entries[model] = entries_of(dictionary.models[model])
    counts = TagCounts(dictionary, entries, progress)
    progress(say("Numbering Russian paradigms"), 0, 0)
    paradigms = Paradigms()
    lexemes = dict(_lexemes(roots, entries, counts, paradigms))
    _demote_doublets(lexemes)
    numbered = list(paradigms.numbered())
    ours = {(u.lemma, shipped.category_of(u)) for u in shipped.rows(UNITS) if u.stem == u.lemma}
    kept = [each for each in lexemes.values() if (each.lemma, each.tag.category) not in ours]
    units = [*_units(kept), *_compared_adverbs(kept, shipped)]
    our_forms = {row.form for row in shipped.rows(FREQUENCIES)}
    frequencies = counts.frequencies({word: each.lemma for word, each in lexemes.items()})
    return {
        UNITS: list({unit[:6]: unit for unit in reversed(units)}.values())[::-1],
        SELECTORS: [paradigm.selector() for paradigm in numbered],
        ENDINGS: list({e[:3]: e for p in numbered for e in p.endings()}.values()),
        FREQUENCIES: [row for row in frequencies if row.form not in our_forms],
    }


def _lexemes(
    roots: Mapping[int, list[str]],
    entries: Mapping[int, list[ModelWord]],
    counts: TagCounts,
    paradigms: Paradigms,
) -> Iterator[tuple[Word, _Lexeme]]:
    for model, own in entries.items():
        for number, entry in enumerate(own):
            prefix, suffix, grammemes = entry.lemma
            tag = tag_of(grammemes)
            stems = list(_stems(entry, paradigms))
            style = rarity_of(grammemes & _STYLES)
            spell = str.title if tag.get("kind") in NAMES else str
            if "Abbr" in grammemes and tag.get("kind") in NAMES:
                spell = str.upper
            for root in roots[model]:
                word = root, model, number
                lemma, rarity = spell(prefix + root + suffix), counts.rarity(word) + style
                for stem in stems:
                    if stem.paradigm:
                        stem.paradigm.count(lemma, rarity)
                yield word, _Lexeme(root, lemma, tag, rarity, stems, entry)


def _demote_doublets(lexemes: dict[Word, _Lexeme]) -> None:
    """Make an adjective in -ый rarer if it has a doublet in -ой.

    It is mostly old or technical (запасный), and the corpus can hardly tell the two apart, as they
    differ in one form.
    """
    stressed = {
        each.lemma[:-2]
        for each in lexemes.values()
        if each.tag.category == "adjective" and each.lemma.endswith("ой")
    }
    for word, each in lexemes.items():
        doublet = each.tag.category == "adjective" and each.lemma.endswith(("ый", "ий"))
        if doublet and each.lemma[:-2] in stressed:
            lexemes[word] = each._replace(rarity=each.rarity + _DOUBLET_RARITY)


def _stems(entry: ModelWord, paradigms: Paradigms) -> Iterator[_UnitPattern]:
    categories = [base.category for base in entry.bases]
    for base in entry.bases:
        _, tag, rarity = base.forms[0]
        if base.category:
            paradigm = paradigms.of(base, partial=categories.count(base.category) > 1)
            kind = Tag.of("", {"kind": tag.get("kind")})
            yield _UnitPattern(base.prefix, base.suffix, paradigm, kind.text, 0)
        else:
            yield _UnitPattern(base.prefix, base.suffix, None, tag.text, rarity)


def _units(lexemes: list[_Lexeme]) -> Iterator[Unit]:
    """The units of all words, the commonest first. Inflected homographs get the indices 2, 3…"""
    homographs: dict[str, list[Tag]] = {}
    for root, lemma, tag, rarity, stems, _ in sorted(lexemes, key=lambda each: each.rarity):
        index = ""
        if stems[0].paradigm:
            if tag not in (tags := homographs.setdefault(lemma, [])):
                tags.append(tag)
            index = str(tags.index(tag) + 1) if tag is not tags[0] else ""
        for prefix, suffix, paradigm, features, more in stems:
            kind, number = (STEM, paradigm.number) if paradigm else (FORM, "")
            stem = prefix + root + suffix
            if features == "kind=pronominal":
                features = _OWN_KINDS.get(lemma, features)
            yield Unit(kind, lemma, index, stem, number, features, rarity=rarity + more)


def _compared_adverbs(lexemes: list[_Lexeme], shipped: Lexicon) -> Iterator[Unit]:
    """The comparatives of adverbs, which OpenCorpora files under the adjective alone: чаще."""
    adverbs = {each.lemma for each in lexemes if each.tag.category == "adverb"}
    for lexeme in lexemes:
        if lexeme.tag.category != "adjective":
            continue
        forms = [
            (base.prefix + lexeme.root + base.suffix + form.ending, form)
            for base in lexeme.entry.bases
            if len(lexeme.entry.bases) > 1
            for form in base.forms
            if form.tag.get("degree") == "comp"
            or (base.category == SHORT and form.tag.get("gender") == "n")
        ]
        for adverb in [written for written, form in forms if form.tag.get("length")]:
            for written, form in forms if adverb in adverbs else ():
                if form.tag.get("degree") and written not in shipped.stems:
                    rarity = lexeme.rarity + form.rarity - 1
                    yield Unit(FORM, adverb, "", written, tag="adverb degree=comp", rarity=rarity)

"""What French adds to the common analyser: hyphenated words, names, and each form's frequency."""

from workbench.languages.french.accents import (
    comparable,
    guessed_accents,
    part_spelling,
    standard_spelling,
    with_accents,
)
from workbench.languages.french.tables import FREQUENCIES
from workbench.morphology import listed, words
from workbench.morphology.analyser import Methods
from workbench.morphology.lexicon import Lexicon
from workbench.morphology.rows import FORM, Unit
from workbench.morphology.search import Search
from workbench.morphology.stems import look_up
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Candidate, Part

NAME = Tag.parse("noun kind=proper")
_OPEN = ("noun", "adjective", "verb", "adverb")
_NAME_RARITY, _SHAPE_RARITY, _ABBREVIATION_RARITY, _UNATTESTED_RARITY = 19, 10, 12, 17
_COMPOUND_RARITY = 4
_LONGEST_COMPOUND = 8
_CANDIDATES_OF_LAST_PIECE = 6


def is_name(candidate: Candidate) -> bool:
    return candidate.parts[-1].analysis.tag.get("kind") == "proper"


def as_listed_word(search: Search, form: str, key: str) -> list[Candidate]:
    """Unlike Latin, French tries prefixes only on a word that the lexicon lacks."""
    found = [
        Candidate(
            (p,), rarity=(p.unit.rarity if p.unit else 0) + (p.ending.rarity if p.ending else 0)
        )
        for p in look_up(search, form, key)
    ]
    search.stopped = False
    return found


def as_hyphenated(search: Search, form: str, key: str) -> list[Candidate]:
    """franco-suisses inflects like its last piece."""
    *heads, last = form.split("-")
    if not heads or not all((*heads, last)) or len(heads) > _LONGEST_COMPOUND:
        return []
    lexicon = search.lexicon
    start = "".join(f"{_commonest_spelling(search, head)}-" for head in heads)
    key = lexicon.spelling.key(last)
    hosts = _by_frequency(lexicon, as_listed_word(search, last, key))
    hosts = [c for c in hosts if _may_end_compound(c)] or as_guess(search, last, key)
    found = []
    for host in sorted(hosts, key=lambda c: c.rarity)[:_CANDIDATES_OF_LAST_PIECE]:
        part = host.parts[0]
        if not is_name(host):
            analysis = Analysis(start.lower() + part.analysis.lemma, "", part.analysis.tag)
            whole = part._replace(form=form, analysis=analysis, preverb=start.lower())
            found.append(
                Candidate((whole,), "compound", host.rarity + _COMPOUND_RARITY, "", host.guess)
            )
    if form[0].isupper():
        pieces = [_commonest_spelling(search, piece) for piece in (*heads, last)]
        named = any(piece[0].isupper() for piece in pieces) or not found
        found.append(_name(form, "-".join(map(_in_name, pieces)), 0 if named else _NAME_RARITY))
    return found


def as_guess(search: Search, form: str, key: str) -> list[Candidate]:
    """Guesses by analogy, with the accents that are written, or else those that are likely."""
    if not key.isalpha() or not key.isascii():
        return []
    spelled = guessed_accents(search.lexicon, comparable(form))
    found = []
    for candidate in words.as_guess(search, form, key):
        part = candidate.parts[0]
        assert part.unit is not None
        unit = part.unit._replace(
            lemma=with_accents(part.unit.lemma, spelled[: len(part.unit.stem)]),
            stem=with_accents(part.unit.stem, spelled),
        )
        part = part._replace(unit=unit, analysis=part.analysis._replace(lemma=unit.lemma))
        found.append(candidate._replace(parts=(part,)))
    return found


def _may_end_compound(candidate: Candidate) -> bool:
    tag = candidate.parts[0].analysis.tag
    return tag.category in ("noun", "adjective", "numeral", "verb") and not is_name(candidate)


def _commonest_spelling(search: Search, piece: str) -> str:
    lexicon = search.lexicon
    found = _by_frequency(lexicon, as_listed_word(search, piece, lexicon.spelling.key(piece)))
    if not piece.isascii() or not found:
        return piece.lower()
    return part_spelling(
        min(found, key=lambda c: (c.parts[0].analysis.tag.category == "verb", c.rarity)).parts[0]
    )


def _in_name(piece: str) -> str:
    small = piece in ("sur", "sous", "en", "de", "du", "des", "la", "le", "les", "et", "lès", "aux")
    return piece if small else piece[:1].upper() + piece[1:]


def _name(form: str, spelled: str, rarity: int) -> Candidate:
    lemma = spelled if form.isupper() else form
    unit = Unit(FORM, lemma, stem=spelled if spelled else form, tag=NAME.text)
    return Candidate((Part(form, Analysis(lemma, "", NAME), unit),), "guess", rarity, guess=True)


def _finish(lexicon: Lexicon, form: str, found: list[Candidate]) -> list[Candidate]:
    found = _by_frequency(lexicon, found)
    if form.islower():
        found = [c for c in found if not is_name(c)] or found
    if not form.isascii():  # the common analyser cannot tell that dès is not de + les
        spelling = lexicon.spelling
        found = [c for c in found if spelling.allows(form, standard_spelling(lexicon, c))] or found
    may_be_name = all(
        c.parts[0].analysis.tag.category in (*_OPEN, "interjection") and not is_name(c)
        for c in found
    )
    if may_be_name and any(map(str.isupper, form[:2])):
        found.append(_name(form, _capitalised(lexicon, form), _NAME_RARITY))
    if not found:
        foreign = Analysis(form, "", Tag.parse("foreign"))
        found.append(Candidate((Part(form, foreign),), "guess", _NAME_RARITY, guess=True))
    return found


def _capitalised(lexicon: Lexicon, form: str) -> str:
    """An unknown word in capitals is an acronym if it cannot be pronounced."""
    if (
        not form.isupper()
        or not form.isalpha()
        or not set("aeiouy") & set(lexicon.spelling.key(form))
    ):
        return form
    return form.capitalize()


def _by_frequency(lexicon: Lexicon, found: list[Candidate]) -> list[Candidate]:
    """Put each form's own share of its lemma in place of what its ending suggests."""
    if len(found) < 2:
        return found
    shares = lexicon.derived(_shares, FREQUENCIES)
    keys = [
        (part_spelling(c.parts[0]), c.parts[0].analysis.lemma, c.parts[0].analysis.tag.category)
        for c in found
    ]
    lowest: dict[tuple[str, str, str], int] = {}
    for key, candidate in zip(keys, found, strict=True):
        lowest[key] = min(lowest.get(key, candidate.rarity), candidate.rarity)
    adjusted = []
    for key, candidate in zip(keys, found, strict=True):
        part, rarity = candidate.parts[0], candidate.rarity
        if candidate.method == "shape":
            rarity = _SHAPE_RARITY
        elif candidate.method == "abbreviation":
            rarity = _ABBREVIATION_RARITY
        elif candidate.method == "lexicon" and part.unit and part.ending and key in shares:
            rarity += part.unit.rarity + shares[key] - lowest[key]
        adjusted.append(
            candidate if rarity == candidate.rarity else candidate._replace(rarity=rarity)
        )
    return adjusted


def _shares(lexicon: Lexicon) -> dict[tuple[str, str, str], int]:
    return {row[:3]: row.rarity for row in lexicon.rows(FREQUENCIES)}


METHODS = Methods(
    (
        (listed.by_shape, listed.as_abbreviation, listed.as_fusion, as_listed_word),
        (words.with_clitics(as_listed_word), as_hyphenated, words.as_word),
        (words.in_fallback_spelling,),
        (as_guess, words.with_clitics(as_guess)),
    ),
    _finish,
)

"""What French adds to the common analyser: old spellings, hyphens, guesses and frequencies."""

from itertools import groupby
from operator import attrgetter

from workbench.languages.french import old_spelling
from workbench.languages.french.accents import (
    comparable,
    guessed_accents,
    has_accent,
    listed_abbreviations,
    part_spelling,
    standard_spelling,
    unaccented,
    usual_spelling,
    with_accents,
)
from workbench.languages.french.choice.tables import FREQUENCIES
from workbench.languages.french.names import (
    NAME_BESIDE_WORD,
    NAME_RARITY,
    UNLISTED,
    as_names,
    guessed_name,
    is_name,
    may_be_name,
)
from workbench.languages.frequencies import RaritiesByForm, rarities_by_form
from workbench.morphology.analyser import Methods
from workbench.morphology.generator import generate
from workbench.morphology.methods import by_list, whole_word
from workbench.morphology.methods.by_stem import look_up
from workbench.morphology.methods.found import candidates_of
from workbench.morphology.methods.search import Search
from workbench.morphology.patterns import Pattern
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Candidate, Part

_SHAPE_RARITY, _ABBREVIATION_RARITY = 10, 12
_UNUSUAL = 4
_COMPOUND_RARITY, _UNCOMMON = 4, 14
_RESPELLED, _RARE, _FAR_COMMONER = 2, 16, 4
_LONGEST_COMPOUND = 8
_CANDIDATES_OF_LAST_PIECE = 6
_MOST_GUESSES, _SHORTEST_GUESSED_WITH_CAPITAL = 5, 9


def as_listed_word(search: Search, form: str, key: str) -> list[Candidate]:
    """Look a form up without prefixes, which French tries only on a word that the lexicon lacks."""
    parts = look_up(search, form, key)
    search.stopped = False
    return _by_frequency(search.lexicon, parts)


def by_habit(search: Search, form: str, key: str) -> list[Candidate]:
    if not search.lexicon.habits:
        return []
    return _with_frequencies(search.lexicon, old_spelling.by_habits(search, form, key))


def beside_rare_word(search: Search, form: str, key: str) -> list[Candidate]:
    """In any text, a rare word may be a far commoner one in an old spelling: esté, roy, Ie."""
    if not search.found or form.isupper():
        return []
    allows = search.lexicon.spelling.allows
    rivals = (c for c in search.found if form.isascii() or allows(form, c.listed_form))
    rarities = [_RARE if c.method == "shape" and form.istitle() else c.rarity for c in rivals]
    best = min(rarities, default=0)
    if best < _UNCOMMON:
        return []
    found = [c for c in in_fallback_spelling(search, form, key) if c.rarity <= best - _FAR_COMMONER]
    return found if best >= _RARE else [c._replace(rarity=best + 1) for c in found]


def in_fallback_spelling(search: Search, form: str, key: str) -> list[Candidate]:
    found = _with_frequencies(search.lexicon, old_spelling.by_fallbacks(search, form, key))
    # A few changes make a rare word of many a name.
    return found if form.islower() else [c for c in found if c.rarity < _RARE]


def _respelled_or_guessed(search: Search, form: str, key: str) -> list[Candidate]:
    """A word that only a fallback rule makes known may as well be a new one."""
    found = in_fallback_spelling(search, form, key)
    unsure = found and all(c.rarity >= _UNCOMMON for c in found)
    return [*found, *as_guess(search, form, key)] if unsure else found


def _with_frequencies(lexicon: Lexicon, respelled: list[Candidate]) -> list[Candidate]:
    """Respelled candidates, as rare as their modern forms are and a little more."""
    parts = [candidate.parts[0] for candidate in respelled]
    counted = _by_frequency(lexicon, parts)
    return [
        own._replace(rarity=own.rarity + modern.rarity - plain.rarity + _RESPELLED)
        for own, plain, modern in zip(respelled, candidates_of(parts), counted, strict=True)
    ]


def _in_any_spelling(search: Search, form: str, key: str) -> list[Candidate]:
    """A piece of a longer word, as it is written or else by its text's habits."""
    return as_listed_word(search, form, key) or by_habit(search, form, key)


def as_abbreviation(search: Search, form: str, key: str) -> list[Candidate]:
    """The forms that an abbreviation stands for. In capitals, MME may be Mme, and KM km."""
    lexicon, written = search.lexicon, unaccented(form.rstrip("."))
    rows = listed_abbreviations(lexicon).get(key.rstrip("."), ())
    exact = [row for row in rows if unaccented(row.form) == written]
    return [
        Candidate((Part(form, part.analysis, part.unit),), "abbreviation", _ABBREVIATION_RARITY)
        for row in exact or (rows if written.isupper() else ())
        for part in generate(lexicon, lexicon.units_of(row.lemma, row.index))
        if Pattern.parse(row.pattern).matches(part.analysis)
    ]


def by_shape(search: Search, form: str, key: str) -> list[Candidate]:
    return [c._replace(rarity=_SHAPE_RARITY) for c in by_list.by_shape(search, form, key)]


def as_hyphenated(search: Search, form: str, key: str) -> list[Candidate]:
    """Read a hyphenated word as a name, or as inflected like its last piece: franco-suisses."""
    *heads, last = form.split("-")
    if not heads or not all((*heads, last)) or len(heads) > _LONGEST_COMPOUND:
        return []
    lexicon = search.lexicon
    start = "".join(f"{_commonest_spelling(search, head)}-" for head in heads)
    key = lexicon.spelling.key(last)
    hosts = _in_any_spelling(search, last, key)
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
        named = any(piece[0].isupper() for piece in pieces) or all(c.guess for c in found)
        found.append(
            guessed_name(
                form,
                "-".join(map(_in_name, pieces)),
                0 if named else NAME_RARITY + NAME_BESIDE_WORD,
            )
        )
    return found


def as_guess(search: Search, form: str, key: str) -> list[Candidate]:
    """Guesses by analogy, with the accents that are written, and with those that are likely."""
    short_name = form.istitle() and len(key) < _SHORTEST_GUESSED_WITH_CAPITAL
    if short_name or not key.isalpha() or not key.isascii():
        return []
    written = comparable(form)
    guesses = whole_word.as_guess(search, form, key)[:_MOST_GUESSES]
    usual = usual_spelling(search.lexicon, form)
    likely = comparable(usual.form) if usual else guessed_accents(search.lexicon, written)
    found = [
        _respelled(g, spelled) for spelled in dict.fromkeys((likely, written)) for g in guesses
    ]
    if usual:  # an ending may have brought an accent of its own
        return [c for c in found if c.listed_form in (likely, written)] or found
    return found


def _respelled(guess: Candidate, spelled: str) -> Candidate:
    part = guess.parts[0]
    if spelled.isascii() or not part.unit:
        return guess
    unit = part.unit._replace(
        lemma=with_accents(part.unit.lemma, spelled[: len(part.unit.stem)]),
        stem=with_accents(part.unit.stem, spelled),
    )
    part = part._replace(unit=unit, analysis=part.analysis._replace(lemma=unit.lemma))
    return guess._replace(parts=(part,))


def _may_end_compound(candidate: Candidate) -> bool:
    tag = candidate.parts[0].analysis.tag
    return tag.category in ("noun", "adjective", "numeral", "verb") and not is_name(candidate)


def _commonest_spelling(search: Search, piece: str) -> str:
    found = _in_any_spelling(search, piece, search.lexicon.spelling.key(piece))
    rare = all(c.rarity >= _UNCOMMON for c in found)
    if rare and (usual := usual_spelling(search.lexicon, piece)):
        return usual.form
    if has_accent(piece) or not found:
        return piece.lower().replace("ſ", "s")
    return part_spelling(
        min(found, key=lambda c: (c.parts[0].analysis.tag.category == "verb", c.rarity)).parts[0]
    )


def _in_name(piece: str) -> str:
    small = piece in ("sur", "sous", "en", "de", "du", "des", "la", "le", "les", "et", "lès", "aux")
    return piece if small else piece[:1].upper() + piece[1:]


def _finish(lexicon: Lexicon, form: str, found: list[Candidate]) -> list[Candidate]:
    if form.islower():
        found = [c for c in found if not is_name(c)] or found
    common = (c.method == "lexicon" and c.rarity < _UNCOMMON for c in found)
    if len(form) > 1 and form[-1] != "." and any(common):
        found = [c for c in found if c.method != "abbreviation"]
    if not form.isascii():  # the common analyser cannot tell that dès is not de + les
        allows = lexicon.spelling.allows
        fitting = [
            c for c in found if c.method != "fused" or allows(form, standard_spelling(lexicon, c))
        ]
        found = fitting or found
    rare = all(c.rarity >= _UNCOMMON for c in found)
    usual = usual_spelling(lexicon, form) if rare else None
    listed_so = usual and any(c.listed_form == usual.form and not c.guess for c in found)
    if usual and listed_so:  # among rare words, those that have the usual spelling come first
        found = [
            c if c.listed_form == usual.form else c._replace(rarity=c.rarity + _UNUSUAL)
            for c in found
        ]
        usual = usual._replace(rarity=usual.rarity + _UNUSUAL)
    if form[:2] != form[:2].lower() and all(map(may_be_name, found)):
        found += as_names(lexicon, form, found, usual)
    elif usual and not listed_so and form.islower() and not all(c.guess for c in found):
        found.append(_foreign(form, usual.form, usual.rarity + UNLISTED))
    return found or [_foreign(form, form, NAME_RARITY)]


def _foreign(form: str, lemma: str, rarity: int) -> Candidate:
    part = Part(form, Analysis(lemma, "", Tag.parse("foreign")))
    return Candidate((part,), "guess", rarity, guess=True)


def _by_frequency(lexicon: Lexicon, parts: list[Part]) -> list[Candidate]:
    """Make candidates of parts, with the table's rarity for the form in place of its ending's."""
    shares = lexicon.derived(_shares, FREQUENCIES) if len(parts) > 1 else {}
    found = []
    for unit, group in groupby(parts, attrgetter("unit")):
        for ending, same in groupby(group, lambda part: part.ending and part.ending.ending):
            own = [(part, part.ending.rarity if part.ending else 0) for part in same]
            rarity = unit.rarity
            if ending is not None and (of_form := shares.get(unit.stem + ending)):
                word = unit.lemma, own[0][0].analysis.tag.category
                if word in of_form:
                    rarity += of_form[word] - min([step for _, step in own])
            found += [Candidate((part,), "lexicon", rarity + step) for part, step in own]
    return found


def _shares(lexicon: Lexicon) -> RaritiesByForm:
    return rarities_by_form(lexicon.rows(FREQUENCIES))


METHODS = Methods(
    (
        (by_shape, as_abbreviation, by_list.as_fusion, as_listed_word, by_habit, beside_rare_word),
        (whole_word.with_clitics(_in_any_spelling),),
        (as_hyphenated, whole_word.as_word),
        (_respelled_or_guessed,),
        (as_guess, whole_word.with_clitics(as_guess)),
    ),
    _finish,
)

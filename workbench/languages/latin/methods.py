"""What Latin adds to the common analyser: capitals, and LASLA's spelling of new lemmas."""

from workbench.languages.latin.dictionary.doubtful import COMMON, DOUBTFUL
from workbench.languages.latin.paradigms import spelled
from workbench.messages import say
from workbench.morphology.analyser import Methods
from workbench.morphology.generator import inflected
from workbench.morphology.methods import by_habit, by_list, by_pair, by_suffix, whole_word
from workbench.morphology.methods.search import Search, SearchStep
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import STEM, Unit
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Candidate, Part, make

_NAME_INDICES = ("N", "A")
_UNCAPITALISED_RARITY = 6
_UNCOMMON, _OBSCURE_NAME = 3, 4
_FAR_FETCHED = 6
"""The rarity of a late word, an unlisted compound or a cut -ne."""
_USUAL_RESPELLING = 2
_GUESSES_BESIDE_OTHERS = 4
_SECOND_DECLENSION = (("123", "us", "gender=m"), ("126", "um", "gender=n"))
_OBLIQUE_ENDINGS = ("o", "i", "um")
_MADE_UP = ("compound", "suffix")
_USUAL_NAME_ENDINGS = ("us", "a", "is", "es", "as", "o", "i", "ae")
_INDECLINABLE, _FOREIGN = Tag.parse("noun class=6 case=indecl"), Tag.parse("foreign")


_guessed_in_any_spelling = by_habit.with_standard_ending(whole_word.as_guess)


def _guessed(search: Search, form: str, key: str) -> list[Candidate]:
    """A new name is likelier to end as Latin names usually do than as a Greek or a neuter one, and
    likelier than an adjective that is spelled alike."""
    found = _guessed_in_any_spelling(search, form, key)
    if not form[:1].isupper():
        return found
    lemmas = [candidate.parts[0].analysis.lemma for candidate in found]

    def turn(candidate: Candidate) -> tuple[bool, int, bool]:
        lemma, index, _ = candidate.parts[0].analysis
        return not lemma.endswith(_USUAL_NAME_ENDINGS), lemmas.index(lemma), index == "A"

    ordered = sorted(found, key=turn)
    return [new._replace(rarity=old.rarity) for new, old in zip(ordered, found, strict=True)]


_hosts_respelled = whole_word.with_clitics(whole_word.in_fallback_spelling)
_hosts_derived = whole_word.with_clitics(by_suffix.as_derivative)
_hosts_paired = whole_word.with_clitics(by_pair.as_pair)
_hosts_guessed = whole_word.with_clitics(_guessed)


def in_medieval_spelling(search: Search, form: str, key: str) -> list[Candidate]:
    """The fallback spellings, if nothing is found or all is far-fetched: puelle for puellae."""
    if not search.found:
        return whole_word.in_fallback_spelling(search, form, key) + _hosts_respelled(
            search, form, key
        )
    for candidate in search.found:
        if not (
            candidate.rarity >= _FAR_FETCHED
            or (key[-1:] == "e" and _addresses_someone(candidate))
            or (form[:1].islower() and _is_minor_name(candidate))
        ):
            return []
    return whole_word.in_fallback_spelling(search, form, key, _USUAL_RESPELLING)


def as_derivative(search: Search, form: str, key: str) -> list[Candidate]:
    """A listed stem with a productive suffix, unless the word is plainly listed as written."""
    if not search.found:
        found = by_suffix.as_derivative(search, form, key) or _hosts_derived(search, form, key)
    elif all(c.spelling or c.rarity >= _FAR_FETCHED for c in search.found):
        lemmas = {c.parts[0].analysis.lemma for c in search.found}
        made = by_suffix.as_written(search, form, key)
        found = [c for c in made if c.parts[0].analysis.lemma not in lemmas]
    else:
        return []
    return [_respelled(candidate) for candidate in found]


def as_two_words(search: Search, form: str, key: str) -> list[Candidate]:
    """Words written together, unless the form is one word without too much respelling."""
    if all(
        c.rarity > _USUAL_RESPELLING and (c.spelling or c.method in _MADE_UP) for c in search.found
    ):
        return by_pair.as_pair(search, form, key) or _hosts_paired(search, form, key)
    return []


def as_unlisted_name(search: Search, form: str, key: str) -> list[Candidate]:
    """A word with a capital that is only a rare word, or only in another spelling."""
    if not form[:1].isupper() or not search.found:
        return []
    for candidate in search.found:
        is_listed_name = _is_name(candidate) and not candidate.spelling
        doubtful = candidate.rarity >= (_FAR_FETCHED if is_listed_name else _UNCOMMON)
        if not doubtful and candidate.method != "suffix":
            return []
    names = [c for c in _guessed(search, form, key) if _is_name(c)][:_GUESSES_BESIDE_OTHERS]
    return names + _as_man_or_place(search, form, key, names)


def _as_man_or_place(
    search: Search, form: str, key: str, others: list[Candidate]
) -> list[Candidate]:
    """Medieval names fall into the second declension, whatever the classical ones that end alike
    do: Offo may be from Offus, and Murriano from Murrianum."""
    lexicon, found = search.lexicon, []
    if not (lexicon.habits and form[:1].isupper()):
        return []
    lemmas = {spelled(c.parts[0].analysis.lemma) for c in (*search.found, *others)}
    for selector, nominative, gender in _SECOND_DECLENSION:
        for ending in _OBLIQUE_ENDINGS:
            stem = key.removesuffix(ending)
            if stem != key and len(stem) > 1 and spelled(stem + nominative) not in lemmas:
                unit = Unit(STEM, stem + nominative, "N", stem, selector, gender)
                found += inflected(unit, form, lexicon.series.get(selector, {}).get(ending, []))
    rarity = whole_word.GUESS_RARITY + _GUESSES_BESIDE_OTHERS
    return [Candidate((part,), "guess", rarity, guess=True) for part in found]


def as_unlisted_word(search: Search, form: str, key: str) -> list[Candidate]:
    """A word that a text's habits explain only with difficulty may be a new one, as it stands."""
    if not (search.lexicon.habits and search.found) or form[:1].isupper():
        return []
    if all(c.spelling and c.rarity >= _UNCOMMON for c in search.found):
        lemmas = {c.parts[0].analysis.lemma for c in search.found}
        guesses = [c for c in _guessed(search, form, key) if not c.spelling]
        return [c for c in guesses if _respelled(c).analyses[0].lemma not in lemmas][:2]
    return []


_LAST_RESORTS = (
    in_medieval_spelling,
    as_derivative,
    as_two_words,
    as_unlisted_name,
    as_unlisted_word,
)


def by_last_resorts(search: Search, form: str, key: str) -> list[Candidate]:
    """Adds to the search what the methods above find. None of them applies to a form that is a
    common word as it is written, which one test settles for most forms."""
    for candidate in search.found:
        plain = candidate.method == "lexicon" and not candidate.spelling
        if (
            plain
            and candidate.rarity <= _USUAL_RESPELLING
            and not (key[-1:] == "e" and _addresses_someone(candidate))
        ):
            return []
    for method in _LAST_RESORTS:
        search.found += method(search, form, key)
    return []


def without_doubtful_words(search: Search, form: str, key: str) -> list[Candidate]:
    """Adds nothing, but takes the very rare readings away if a common one explains the form."""
    found = search.found
    for candidate in found:
        if candidate.rarity >= DOUBTFUL:
            break
    else:
        return []
    doubtful = [c for c in found if c.rarity >= DOUBTFUL and _is_doubtful(c)]
    if doubtful and any(
        c.rarity <= COMMON and (form[0].isupper() or not _is_name(c)) for c in found
    ):
        found[:] = [c for c in found if c.rarity < DOUBTFUL or not _is_doubtful(c)]
        if search.steps is not None:
            message = say("Dropped: very rare, where a common reading fits")
            hosts = [c.parts[0] for c in doubtful]
            search.steps += [SearchStep(message, p.unit, (p.analysis,), True) for p in hosts]
    return []


def _is_doubtful(candidate: Candidate) -> bool:
    _, _, unit, ending, _ = candidate.parts[0]
    if ending and ending.rarity >= DOUBTFUL:
        return True
    return unit is not None and unit.rarity >= DOUBTFUL and unit.index != "N"


def as_guess(search: Search, form: str, key: str) -> list[Candidate]:
    """An unknown word in -que is nearly always a word with that enclitic."""
    whole = _guessed(search, form, key)
    whole += _as_man_or_place(search, form, key, whole)
    cut = _hosts_guessed(search, form, key)
    if cut and key.endswith("que"):
        return [c._replace(rarity=c.rarity - _FAR_FETCHED) for c in cut] + whole[:1]
    return whole + cut[:_GUESSES_BESIDE_OTHERS] or _as_indeclinable(form, key)


def _as_indeclinable(form: str, key: str) -> list[Candidate]:
    """Hebrew and Germanic names end as no Latin word does: Enoch, Ingilenheim.

    Whatever else has no Latin ending is a noun too, or a foreign word if its letters are.
    """
    if key.isascii() or form[:1].isascii():
        analysis = Analysis(key, "N" if form[:1].isupper() else "", _INDECLINABLE)
    else:
        analysis = Analysis("#", "", _FOREIGN)
    part = Part(form, analysis)
    return [Candidate((part,), "guess", whole_word.GUESS_RARITY, guess=True)]


def _addresses_someone(candidate: Candidate) -> bool:
    """What looks like a vocative or an imperative in -e is often a medieval -ae."""
    tag = candidate.parts[0].analysis.tag
    return tag.get("case") == "voc" or tag.get("mood") == "imp"


def _is_name(candidate: Candidate) -> bool:
    return candidate.parts[0].analysis.index in _NAME_INDICES


def _is_minor_name(candidate: Candidate) -> bool:
    unit = candidate.parts[0].unit
    return unit is not None and unit.index in _NAME_INDICES and unit.rarity >= _OBSCURE_NAME


def _finish(lexicon: Lexicon, form: str, found: list[Candidate]) -> list[Candidate]:
    small = not form[:1].isupper()
    finished, obscure = [], []
    for candidate in found:
        if candidate.guess or candidate.method == "shape":
            candidate = _respelled(candidate)
        elif small and candidate.parts[0].analysis.index in _NAME_INDICES:
            candidate = candidate._replace(rarity=candidate.rarity + _UNCAPITALISED_RARITY)
            if _is_minor_name(candidate):
                obscure.append(candidate)
                continue
        finished.append(candidate)
    # Thousands of minor names are spelled like common words. Without a capital, they count only
    # where there is nothing else, or nothing else as it is written.
    return finished + obscure if obscure and all(c.spelling for c in finished) else finished


def _respelled(candidate: Candidate) -> Candidate:
    (form, (lemma, index, tag), unit, ending, _), *clitics = candidate.parts
    lemma = spelled(lemma.rstrip("."))
    unit = unit and make(Unit, (unit.kind, lemma, index, spelled(unit.stem), *unit[4:]))
    host = make(Part, (form, make(Analysis, (lemma, index, tag)), unit, ending, ""))
    return make(Candidate, ((host, *clitics), *candidate[1:]))


METHODS = Methods(
    (
        (
            by_list.as_listed,
            whole_word.as_word,
            whole_word.with_clitics(whole_word.as_word),
            by_last_resorts,
            without_doubtful_words,
        ),
        (as_guess,),
    ),
    _finish,
)

"""The check before export: undecided words, and decisions that deserve a second look."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import starmap
from typing import NamedTuple
from zlib import crc32

from workbench.context.joins import Joins
from workbench.languages.base import Language
from workbench.messages import Message, Progress, no_progress, say
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Analysis, Candidate, analyses_of
from workbench.study.clause_checks import CLAUSE_KINDS, clause_findings
from workbench.study.slips.precedents import differ
from workbench.text.model import IN_BULK, LOCUTION, Word, segments

UNDECIDED, FLAGGED, GOVERNMENT, UNJOINED = "undecided", "flagged", "government", "unjoined"
UNUSUAL, UNSUPPORTED, GUESSED = "unusual", "unsupported", "guessed"
DOUBTFUL, DOUBLET = "doubtful", "doublet"
KINDS = {
    DOUBTFUL: say("Possible slips, the likeliest first"),
    DOUBLET: say("Two spellings of one lemma"),
    FLAGGED: say("To come back to"),
    GOVERNMENT: say("Prepositions with no word in their case"),
    UNJOINED: say("Compound tenses and locutions that are not joined"),
    **CLAUSE_KINDS,
    UNUSUAL: say("Unlike the rest of the text"),
    UNSUPPORTED: say("Analyses that the lexicon does not give"),
    GUESSED: say("Guessed lemmas"),
    UNDECIDED: say("Undecided words"),
}
_CHANCES = {GOVERNMENT: 0.05, UNUSUAL: 0.05, UNSUPPORTED: 0.015, FLAGGED: 0.015}
_SLIGHT_CHANCE = 0.005
"""How much a finding weighs where it brings no chance of its own."""
_BEFORE, _AFTER = 3, 12
"""How far from a preposition its noun may stand."""
_USUAL = 10
"""How many decisions for one lemma make a single one for another unusual."""
_ANY_CASE = frozenset(("indecl",))


class Finding(NamedTuple):
    place: int
    kind: str
    message: str
    chance: float = 0
    """That the decision is a slip, where that can be estimated."""


def check(
    language: Language,
    lexicon: Lexicon,
    words: Sequence[Word],
    analyse: Callable[[str], Sequence[Candidate]] | None = None,
    progress: Progress = no_progress,
) -> list[Finding]:
    """What the user should look at before an export.

    In the order of the text. With `analyse`, decisions are held against the lexicon too.
    """
    findings = list(_unusual(words))
    if language.subordination:
        findings += starmap(Finding, clause_findings(language.subordination, lexicon, words))
    undecided = say("Not decided.")
    joined = {word.join.analysis.lemma for word in words if word.join}
    for span in segments(words):
        progress(say("Checking"), span.start, len(words))
        sentence = words[span.start : span.stop]
        found = [*_ungoverned(lexicon, sentence), *_unjoined(language, lexicon, sentence, joined)]
        for place, word in enumerate(sentence):
            if word.flagged:
                found.append(Finding(place, FLAGGED, word.note or say("Flagged.")))
            if not word.decision:
                found.append(Finding(place, UNDECIDED, undecided))
            elif analyse:
                found += _unlisted(place, word, analyse(word.form))
        findings += [each._replace(place=span.start + each.place) for each in found]
    return unanswered(words, sorted(findings, key=lambda finding: finding.place))


def worst_first(words: Sequence[Word], findings: Iterable[Finding]) -> list[Finding]:
    """One line for each decided word that has findings, with all their reasons."""
    by_place: dict[int, list[Finding]] = {}
    weighed = [
        f._replace(chance=f.chance or _CHANCES.get(f.kind, _SLIGHT_CHANCE)) for f in findings
    ]
    for finding in sorted(weighed, key=lambda each: (-each.chance, each.place)):
        if words[finding.place].decision:
            by_place.setdefault(finding.place, []).append(finding)
    return [
        own[0]._replace(message=" ".join(dict.fromkeys(each.message for each in own)))
        for own in by_place.values()
    ]


def can_be_right(kind: str) -> bool:
    """Whether "It is right" answers such a finding. A flag or a gap is ended in the grid."""
    return kind not in (FLAGGED, UNDECIDED)


def mark_of(word: Word, kind: str) -> str:
    """What `Word.vouched` holds once such a finding is answered. Workspaces store these marks.

    It names the decision as it stands, so that another decision is checked afresh.
    """
    subject = "code" if kind in CLAUSE_KINDS else "join" if kind == UNJOINED else "analysis"
    state = [f"{analysis.headword} {analysis.tag.text}" for analysis in _analyses(word)]
    state += [word.subordination] * (subject == "code")
    return f"{subject}:{crc32('+'.join(state).encode(errors='replace')):08x}"


def unanswered(words: Sequence[Word], findings: Iterable[Finding]) -> list[Finding]:
    """The findings of which the user has not said "It is right"."""

    def answered(word: Word, kind: str) -> bool:
        return bool(word.vouched) and can_be_right(kind) and mark_of(word, kind) in word.vouched

    return [each for each in findings if not answered(words[each.place], each.kind)]


def _analyses(word: Word) -> tuple[Analysis, ...]:
    return analyses_of(word.decision.reading) if word.decision else ()


def _ungoverned(lexicon: Lexicon, sentence: Sequence[Word]) -> Iterator[Finding]:
    for place, word in enumerate(sentence):
        for analysis in () if word.join else _analyses(word):
            if not (cases := analysis.tag.values("governs")):
                continue
            near = sentence[max(place - _BEFORE, 0) : place + _AFTER + 1]
            governed = any(_can_be(cases, other) for each in near for other in _analyses(each))
            if not governed and all(each.decision for each in sentence[place : place + 3]):
                case = lexicon.grammar.term("case", min(cases))
                message = say(
                    "{lemma} governs the {case}, but no word near it is decided in that case.",
                    lemma=analysis.headword,
                    case=_translatable(case.label or case.value),
                )
                yield Finding(place, GOVERNMENT, message)


def _translatable(term: str) -> Message:
    """A grammatical term as a message.

    Grammatical terms are collected for translation from their table, not from `say`.
    """
    message = Message(term)
    message.template, message.values = term, {}
    return message


def _can_be(cases: frozenset[str], analysis: Analysis) -> bool:
    own = analysis.tag.values("case")
    caseless = not own and analysis.tag.category in ("noun", "numeral", "foreign")
    return caseless or bool(own & (cases | _ANY_CASE))


def _unjoined(
    language: Language, lexicon: Lexicon, sentence: Sequence[Word], joined: set[str]
) -> Iterator[Finding]:
    """The joins that the user may have overlooked.

    A user who saw a locution proposed, and joins it nowhere, does not want it.
    """
    paired: set[int] = set()
    for proposal in Joins(lexicon, language.tenses, sentence).proposed():
        decisions = [sentence[place].decision for place in proposal.places]
        unseen = any(decision and decision.source == IN_BULK for decision in decisions)
        wanted = proposal.kind != LOCUTION or unseen or proposal.analysis.lemma in joined
        if wanted and len(proposal.places) > 1:
            paired.update(proposal.places)
            forms = " ".join(sentence[place].form for place in sorted(proposal.places))
            lemma = proposal.analysis.headword
            yield Finding(
                proposal.places[0],
                UNJOINED,
                say("{forms} may be the locution {lemma}.", forms=forms, lemma=lemma)
                if proposal.kind == LOCUTION
                else say("{forms} may be a compound tense of {lemma}.", forms=forms, lemma=lemma),
            )
    if language.tenses and all(word.decision for word in sentence):
        for place, word in enumerate(sentence):
            alone = not word.join and place not in paired
            if alone and any(map(language.tenses.is_auxiliary, _analyses(word))):
                yield Finding(place, UNJOINED, say("An auxiliary that is joined to no participle."))


def _unlisted(place: int, word: Word, candidates: Sequence[Candidate]) -> Iterator[Finding]:
    analyses = _analyses(word)
    lemma = " + ".join(analysis.headword for analysis in analyses)
    # A file may give fewer features than the lexicon, or only one of a form's genders.
    fitting = [
        each
        for each in candidates
        if not differ(each.analyses, analyses)
        and all(
            own.index in ("", its.index) for own, its in zip(analyses, each.analyses, strict=True)
        )
    ]
    if not fitting:
        yield Finding(place, UNSUPPORTED, say("No unit of {lemma} gives this.", lemma=lemma))
    elif all(candidate.guess for candidate in fitting):
        yield Finding(place, GUESSED, say("{lemma} was guessed from the ending.", lemma=lemma))


def _unusual(words: Sequence[Word]) -> Iterator[Finding]:
    """The lemmas that are unusual for their form.

    A slip of the finger between homographs: the same form and inflection, another lemma.
    """
    lemmas: dict[object, Counter[str]] = {}
    decided = [
        (n, word.form.lower(), _analyses(word)[0])
        for n, word in enumerate(words)
        if word.decision and not word.join
    ]
    for _, form, analysis in decided:
        lemmas.setdefault((form, analysis.tag), Counter())[analysis.headword] += 1
    for place, form, analysis in decided:
        counts = lemmas[form, analysis.tag]
        if len(counts) > 1 and counts[analysis.headword] == 1:
            ((usual, times),) = counts.most_common(1)
            if times >= _USUAL:
                message = say(
                    "{lemma} only here; {times} times it is {usual}.",
                    lemma=analysis.headword,
                    times=times,
                    usual=usual,
                )
                yield Finding(place, UNUSUAL, message)

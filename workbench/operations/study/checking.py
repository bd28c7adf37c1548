"""Checking a stored text, and taking the user's word that a line of the check is no slip."""

from collections.abc import Iterable, Sequence
from functools import partial

from workbench.context.ranker.ordering import rank
from workbench.context.ranking import Ranking
from workbench.memory import collection_paused
from workbench.messages import Progress, no_progress, say
from workbench.operations.language_engine import LanguageEngine
from workbench.operations.open_text import OpenText
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.review.reviewing import place_of
from workbench.study import checks
from workbench.study.checks import DOUBLET, DOUBTFUL, Finding
from workbench.study.report import Wording
from workbench.study.slips.doublets import doublets
from workbench.study.slips.evidence import evidence_in
from workbench.study.slips.precedents import DecidedText, Precedents
from workbench.study.slips.reasons import doubts
from workbench.study.slips.rehearing import Rehearings
from workbench.text.model import Word

_ENGLISH = Wording()


class TextChecker:
    """Checks one text. Keeps what it has ranked and read, so that checking again is quick."""

    def __init__(
        self, workspace: OpenWorkspace, text: OpenText, wording: Wording = _ENGLISH
    ) -> None:
        self._workspace, self.text, self._translate = workspace, text, wording.translate
        self._basis: object = None
        self._renew()

    def _renew(self) -> None:
        engine, text_id = self.text.engine, self.text.id
        basis = engine.analyser(text_id), engine.model
        if basis != self._basis:
            self._basis = basis
            self._rehearings = Rehearings(partial(impartial_rankings, engine, text_id))
            self._others: dict[tuple[int, str, int], DecidedText] = {}

    def omissions(self, words: Sequence[Word], progress: Progress = no_progress) -> list[Finding]:
        """The findings that need no ranking, and so come at once."""
        engine = self.text.engine
        analyser = engine.analyser(self.text.id)
        return checks.check(engine.language, analyser.lexicon, words, analyser.analyse, progress)

    def slips(self, words: Sequence[Word], progress: Progress = no_progress) -> list[Finding]:
        """The decisions that the ranker or the rest of the workspace casts doubt on."""
        self._renew()
        analyser = self.text.engine.analyser(self.text.id)
        lexicon = analyser.lexicon
        with collection_paused():
            rehearings = self._rehearings.of(words, progress)
            own, others = DecidedText.of("", words, lexicon.spelling), self._other_texts(progress)
            evidence = evidence_in(words, rehearings, Precedents(own, others), progress)
            found = {
                DOUBTFUL: doubts(evidence, words, lexicon.grammar, self._translate),
                DOUBLET: doublets(own, others, lexicon, analyser.analyse),
            }
            findings = [
                Finding(place, kind, reason, chance)
                for kind, lines in found.items()
                for place, reason, chance in lines
            ]
        return checks.unanswered(words, findings)

    def findings(self, progress: Progress = no_progress) -> list[Finding]:
        words = list(self.text.words)
        return self.slips(words, progress) + self.omissions(words, progress)

    def _other_texts(self, progress: Progress) -> list[DecidedText]:
        engine, kept = self.text.engine, {}
        infos = [
            info
            for info in self._workspace.texts()
            if info.language == engine.language.code and info.id != self.text.id
        ]
        for done, info in enumerate(infos):
            progress(say("Reading the texts"), done, len(infos))
            state = info.id, info.title, info.revision
            kept[state] = self._others.get(state) or DecidedText.of(
                info.title, self._workspace.store.texts.words(info.id), engine.lexicon.spelling
            )
        self._others = kept
        return list(kept.values())


def impartial_rankings(
    engine: LanguageEngine, text_id: int, words: Sequence[Word]
) -> list[Ranking]:
    """Rankings that follow no correction, as a slip would then speak for itself."""
    lexicon = engine.analyser(text_id).lexicon
    candidates = [engine.candidates(word, text_id) for word in words]
    rankings = rank(lexicon, engine.model, words, candidates, {})
    # A language with no model orders its candidates itself. Codes and groups are not needed here.
    return rankings if engine.model else engine.language.refine(lexicon, words, rankings)


def vouch(text: OpenText, lines: Iterable[tuple[Word, str]]) -> None:
    """Say that some lines are right, as one step. Each is a word as it was checked, and a kind."""
    changed: dict[int, Word] = {}
    for seen, kind in lines:
        word = changed.get(seen.id) or text.words[place_of(text, seen.id)]
        marks = {*word.vouched.split(), checks.mark_of(seen, kind)}
        changed[word.id] = word._replace(vouched=" ".join(sorted(marks)))
    forms = [word.form for word in changed.values()]
    named = ", ".join(forms[:3]) + "…" * (len(forms) > 3)
    text.update(say("Mark as right: {forms}", forms=named), list(changed.values()))

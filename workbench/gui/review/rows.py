"""What the grid says about a word, in words: all that is painted, and what a screen reader gets."""

from typing import NamedTuple

from workbench.context.hosts import host_finder
from workbench.context.joins import Proposal
from workbench.context.ranking import Ranking
from workbench.gui.i18n import tr
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Candidate, Reading
from workbench.operations.open_text import OpenText
from workbench.operations.review import reviewing, subordination
from workbench.study.glossing import Gloss, Glosser, shown_code
from workbench.text.model import BY_USER, FROM_FILE, IN_BULK, Word, written_together

PLAIN, MUTED, GOOD, DOUBTFUL, BAD, ACCENT = "text", "muted", "good", "doubtful", "bad", "accent"
"""Tones, named as the theme's colours are."""
SIGNS = {BY_USER: "✓", IN_BULK: "≈", FROM_FILE: "⇣"}
PROPOSED, JOINED, APART, CLAUSE = "J", "∞", "≠", "↳"
SURE = 0.95
"""A suggestion below this confidence is shown as doubtful."""
KEYS_A_PAGE = 9
_NO_GLOSS = Gloss()


class CandidateLine(NamedTuple):
    """A candidate, or a remark under the candidates."""

    sign: str
    lemma: str
    description: str
    code: str = ""
    remark: str = ""
    tone: str = MUTED
    """That of the remark."""
    confidence: float | None = None
    """In whole percents, so that a change too slight to be seen leaves the line equal."""
    dimmed: bool = False
    chosen: bool = False
    gloss: Gloss = _NO_GLOSS
    detail: str = ""
    """What the language adds, such as the sound."""
    brief: str = ""
    """The remark, where room is short."""

    @property
    def sign_tone(self) -> str:
        """That of a decision's sign: only what somebody has checked is green."""
        return ACCENT if self.sign == SIGNS[IN_BULK] else GOOD

    def spoken(self) -> str:
        sure = f"{self.confidence:.0%}" if self.confidence is not None else ""
        said = *self[:4], self.detail, self.remark, self.gloss.meaning, sure
        return " ".join(filter(None, said))


class Row(NamedTuple):
    word: Word
    candidates: tuple[Candidate, ...]
    lines: tuple[CandidateLine, ...]
    """One for each candidate, then the remarks."""
    unknown: bool = False
    syntax: tuple[tuple[str, str], ...] = ()
    """Its group and function, line by line, each with its tone."""
    bracket: tuple[bool, bool] | None = None
    """If it is in a group, whether it opens it and whether it closes it."""
    introducer: int | None = None
    """The place of the word that introduces this verb's clause."""

    @property
    def doubtful(self) -> bool:
        """Whether it is undecided, and its first line is a guess or not sure."""
        if self.word.decision or not self.candidates:
            return not self.word.decision
        return self.candidates[0].guess or (self.lines[0].confidence or 0) < SURE


def percent(share: float) -> str:
    return f"{min(int(share * 100 + 1e-6), 99)}%"


def key_of(number: int) -> str:
    """The keys that choose a candidate: 1 to 9, then 01 to 09, then 001…"""
    return "0" * (number // KEYS_A_PAGE) + str(number % KEYS_A_PAGE + 1)


class RowBuilder:
    """Puts the words of one text into rows. Made anew when its lexicon changes."""

    def __init__(self, text: OpenText) -> None:
        self._text, self._language = text, text.engine.language
        self.lexicon = reviewing.lexicon_of(text)
        self.host = host_finder(self.lexicon)
        self._glosser = Glosser(self.lexicon, tr)
        self._descriptions: dict[Tag, str] = {}

    def describe(self, tag: Tag) -> str:
        if tag not in self._descriptions:
            self._descriptions[tag] = self.lexicon.grammar.describe(tag, translate=tr)
        return self._descriptions[tag]

    def code(self, analysis: Analysis) -> str:
        return shown_code(self._language, analysis)

    def candidate(self, candidate: Candidate) -> CandidateLine:
        analyses = candidate.analyses
        gloss = self._glosser.gloss(analyses)
        return CandidateLine(
            "",
            gloss.lemma,
            " + ".join(self.describe(analysis.tag) for analysis in analyses),
            " ".join(filter(None, map(self.code, analyses))),
            gloss=gloss,
            detail=tr(self._language.detail(self.lexicon, candidate)),
        )

    def reading(self, reading: Reading) -> str:
        return " + ".join(f"{each.headword}, {self.describe(each.tag)}" for _, each in reading)

    def row(self, place: int, ranking: Ranking, proposal: Proposal | None) -> Row:
        word = self._text.words[place]
        lines: list[CandidateLine] = []
        for number, (candidate, confidence, rule) in enumerate(zip(*ranking[:3], strict=True)):
            line = self.candidate(candidate)
            remarks, tone, sign = list[str](), MUTED, key_of(number)
            brief = "?" * candidate.guess + "✗" * bool(rule)
            chosen = bool(word.decision) and not number
            if word.decision and chosen:
                sign = SIGNS.get(word.decision.source, SIGNS[BY_USER])
                if word.decision.source == IN_BULK:
                    remarks.append(tr("in bulk"))
                if not self._text.supported(word):
                    remarks.append("! " + tr("not in the lexicon"))
                    tone, brief = BAD, remarks[-1]
            if candidate.guess:
                remarks.append("? " + tr("guess"))
                tone = DOUBTFUL
            if rule:
                remarks.append(f"✗ {tr(rule)}")
            lines.append(
                line._replace(
                    sign=sign,
                    remark="  ".join(remarks),
                    tone=tone,
                    confidence=None
                    if word.decision or (rule and confidence < 0.01)
                    else int(confidence * 100) / 100,
                    dimmed=not chosen and bool(rule or word.decision),
                    chosen=chosen,
                    brief=brief,
                )
            )
        if not lines:
            advice = tr("No candidate. E enters an analysis; A adds the word to the lexicon.")
            lines.append(CandidateLine("", "", advice, tone=BAD))
        clause = subordination.shown(self._text, place, tr, ranking)
        lines += [_clause_line(clause)] if clause else []
        lines += self._remarks(place, proposal)
        unknown = ranking.unknown and not word.decision
        group = ranking.group
        bracket = (not group.before, not group.after) if group else None
        syntax = self._syntax(word, ranking)
        introducer = clause.introducer if clause else None
        return Row(word, ranking.candidates, tuple(lines), unknown, syntax, bracket, introducer)

    def _syntax(self, word: Word, ranking: Ranking) -> tuple[tuple[str, str], ...]:
        if not self._language.functions:
            return ()
        group = tr(ranking.group.label) if ranking.group and not ranking.group.before else ""
        function = tr(self._language.functions.get(ranking.function, ranking.function))
        said = (
            (f"{group} ✓".strip() if word.group else group, MUTED),
            (f"{function or tr('no function')} ✓" if word.function else function, ACCENT),
            (tr(ranking.remark), MUTED),
        )
        return tuple(each for each in said if each[0])

    def joined(self, proposal: Proposal) -> str:
        forms = written_together(self._text.words, proposal.places, proposal.unsaid)
        whole = proposal.analysis
        return f"{forms}: {whole.headword}, {self.describe(whole.tag)}"

    def _remarks(self, place: int, proposal: Proposal | None) -> list[CandidateLine]:
        word = self._text.words[place]
        lines = []
        if join := word.join:
            places = tuple(reviewing.members(self._text.words, place))
            said = self.joined(Proposal(join.kind, places, (), join.analysis, join.unsaid))
            lines.append(
                CandidateLine(JOINED, "", said, self.code(join.analysis), tr("one card"), GOOD)
            )
        elif proposal:
            said, code = self.joined(proposal), self.code(proposal.analysis)
            share = f"{min(proposal.confidence, 0.99):.0%}"
            remark = (
                tr("suggested, {share}", share=share)
                if proposal.suggested
                else tr("join? {share}", share=share)
            )
            brief = "" if proposal.suggested else "?"
            lines.append(CandidateLine(PROPOSED, "", said, code, remark, ACCENT, brief=brief))
        if word.apart and not word.join:
            lines.append(CandidateLine(APART, "", tr("Kept apart. R proposes its joins again.")))
        if word.note:
            lines.append(CandidateLine("✎", "", " ".join(word.note.split()), tone=DOUBTFUL))
        return lines


def _clause_line(clause: subordination.ShownCode) -> CandidateLine:
    if clause.stored or clause.confidence >= SURE:
        remark, tone = "", GOOD if clause.stored else MUTED
    else:
        remark, tone = percent(clause.confidence), DOUBTFUL
    return CandidateLine(CLAUSE, "", clause.label, clause.code, remark, tone)

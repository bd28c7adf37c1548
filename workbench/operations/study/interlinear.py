"""From a stored text to its interlinear version."""

from collections.abc import Iterator

from workbench.context.joins import Proposal
from workbench.context.subordination import MAIN
from workbench.messages import Progress, no_progress, say
from workbench.morphology.values import analyses_of
from workbench.operations.open_text import OpenText
from workbench.operations.review import reviewing, subordination
from workbench.study.glossing import Gloss, Glosser, shown_code
from workbench.study.interlinear import GlossedPassage, GlossedWord, Interlinear
from workbench.study.report import UNCONFIRMED, Wording
from workbench.text.model import written_together
from workbench.text.passages import begins_passage, punctuated


def interlinear_of(
    text: OpenText,
    places: range,
    wording: Wording,
    glosses: bool = True,
    codes: bool = False,
    progress: Progress = no_progress,
) -> Interlinear:
    """An undecided word has its first candidate and its suggested join, as in any export."""
    if len(places) > len(text.words) // 2:
        text.rankings.rank_all(progress)
    glosser = Glosser(reviewing.lexicon_of(text), wording.translate)
    passages: list[GlossedPassage] = []
    for place, join in _with_joins(text, places, progress):
        if not passages or begins_passage(text.words, place):
            role = text.words[place].role
            speaks_on = passages and text.words[place - 1].role == role
            passages.append(GlossedPassage("" if speaks_on else role, []))
        word = _glossed(text, place, join, glosser, wording)
        gloss = word.gloss if glosses else word.gloss._replace(meaning="")
        passages[-1].words.append(word._replace(gloss=gloss, code=word.code * codes))
    return Interlinear(text.text.title, passages, text.engine.language.right_to_left, wording)


def _with_joins(
    text: OpenText, places: range, progress: Progress
) -> Iterator[tuple[int, Proposal | None]]:
    """Each place with the join that it is in, whether made or suggested. The head comes first."""
    sentence, suggested = range(0), dict[int, Proposal]()
    for place in places:
        if place not in sentence:
            progress(say("Analysing"), place - places.start, len(places))
            sentence, proposals = (
                text.rankings.segment(place),
                reviewing.proposed_joins(text, place),
            )
            suggested = {each: p for p in proposals if p.suggested for each in p.places}
        if join := text.words[place].join:
            head = reviewing.head_of(text, place)
            members = sorted(reviewing.members(text.words, place), key=lambda each: each != head)
            yield place, Proposal(join.kind, tuple(members), (), join.analysis, join.unsaid)
        else:
            yield place, suggested.get(place)


def _glossed(
    text: OpenText, place: int, join: Proposal | None, glosser: Glosser, wording: Wording
) -> GlossedWord:
    word, remarks = text.words[place], []
    if word.decision:
        analyses = analyses_of(word.decision.reading)
    else:
        analyses = next((each.analyses for each in text.rankings[place].candidates), ())
    if join:
        remarks.append("∞ " + written_together(text.words, join.places, join.unsaid))
        if place == join.places[0] and analyses:
            host = glosser.host(analyses)
            analyses = (*analyses[:host], join.analysis, *analyses[host + 1 :])
    clause = subordination.shown(text, place, wording.translate)
    if clause and clause.code != MAIN:
        remarks.append(f"↳ {clause.label} {UNCONFIRMED * (not clause.stored)}".strip())
    code = " ".join(filter(None, (shown_code(text.engine.language, each) for each in analyses)))
    gloss = glosser.gloss(analyses) if analyses else Gloss()
    return GlossedWord(
        punctuated(word), word.reference, gloss, code, "  ".join(remarks), bool(word.decision)
    )

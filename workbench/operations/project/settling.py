"""Settling what a merge left in dispute: keeping our decision, or taking the colleague's."""

from workbench.errors import InvalidValue
from workbench.messages import say
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.review.reviewing import parted
from workbench.operations.study.comparing import stored_text
from workbench.operations.study.corpora import Study
from workbench.study.disagreements import Disagreements
from workbench.text.model import Word
from workbench.text.work import VERDICT, Opinion, own_analyses, work_of


def merged_texts(workspace: OpenWorkspace) -> set[int]:
    """The ids of the texts that hold a colleague's opinions."""
    return workspace.store.opinions.texts()


def disagreements(study: Study, text_id: int) -> Disagreements:
    text, workspace = stored_text(study, text_id), study.workspace
    backwards = workspace.language(text.language).right_to_left
    opinions = workspace.store.opinions.of_text(text_id)
    return Disagreements(text, opinions, study.lexicon(text.language), backwards, study.wording)


def settle(study: Study, report: Disagreements, number: int, take_theirs: bool) -> None:
    """One step of history. The other words of a compound tense or a locution go with this one."""
    opinion = report.listed[number]
    together = _joined_opinions(report, opinion)
    form, store = opinion.word.form, study.workspace.store
    if take_theirs:
        changed = _taken(report, together)
        description = say("Take {form} from {title}", form=form, title=opinion.person)
    else:
        changed, description = [], say("Keep {form} as it is", form=form)
    closed = [each._replace(disputed=False) for each in together]
    with study.workspace.action(description, report.text_id, opinion.word.id) as action:
        store.texts.update_as_given(action, report.text_id, changed)
        store.opinions.put(action, report.text_id, closed)
    report.follow(changed, closed)


def _joined_opinions(report: Disagreements, opinion: Opinion) -> list[Opinion]:
    """The opinion, with the same person's latest on the other words of its join."""
    join = opinion.word.join
    others = report.opinions if join else ()
    by_word = {
        each.word.id: each
        for each in others
        if each.word.join == join and each.origin and each.person == opinion.person
    }
    return list((by_word | {opinion.word.id: opinion}).values())


def _taken(report: Disagreements, opinions: list[Opinion]) -> list[Word]:
    if not all(map(report.own_word, opinions)):
        raise InvalidValue(say("It is joined to a word that the other text does not have."))
    places = [report.places[each.word.id] for each in opinions]
    upsetting = [
        place
        for place, each in zip(places, opinions, strict=True)
        if each.word.decision or each.word.apart
    ]
    changed = {word.id: word for word in parted(report.words, upsetting)}
    for place, opinion in zip(places, opinions, strict=True):
        ours = changed.get(opinion.word.id, report.words[place])
        theirs = {name: value for name, value in work_of(opinion.word).items() if name in VERDICT}
        if own_analyses(opinion.word) not in ((), own_analyses(ours)):
            # Our code went with our analysis.
            ours = ours._replace(subordination="", corrected=opinion.word.corrected)
        changed[ours.id] = ours._replace(apart=ours.apart and not opinion.word.join)._replace(
            **theirs
        )
    return list(changed.values())

"""Editing a language's rules, and seeing what they do to the texts."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from workbench.context.rules.runner import survey
from workbench.context.rules.tables import RULES, Rule
from workbench.memory import collection_paused
from workbench.messages import Progress, no_progress, say
from workbench.morphology.tables.lexicon import Lexicon
from workbench.operations.language_engine import LanguageEngine
from workbench.operations.lexicon import effects, plans
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.study.corpora import Study
from workbench.store.layers import Edit
from workbench.store.texts import TextInfo
from workbench.study.corpus import Corpus
from workbench.study.firings import Fired
from workbench.text.model import segments

ORDER_STEP = 10
_BATCH = 2000


class RuleSurvey(NamedTuple):
    corpus: Corpus
    fired: dict[str, list[Fired]]
    """By the rule's name."""


def in_order(lexicon: Lexicon) -> list[Rule]:
    return sorted(lexicon.rows(RULES), key=_turn)


def _turn(rule: Rule) -> tuple[int, str]:
    return rule.order, rule.name


def survey_texts(
    study: Study,
    engine: LanguageEngine,
    lexicon: Lexicon,
    texts: Sequence[TextInfo],
    progress: Progress = no_progress,
) -> RuleSurvey:
    """What the rules of `lexicon`, which may be a trial, do to these texts."""
    corpus = study.corpus(texts, False, progress)
    fired: dict[str, list[Fired]] = {}
    for info, start, stop in zip(texts, corpus.text_starts, corpus.text_starts[1:], strict=False):
        with collection_paused():
            # Words that were added meanwhile have no number in the corpus.
            words = study.workspace.store.texts.words(info.id)[: stop - start]
            for _, spans in groupby(segments(words), lambda span: span.start // _BATCH):
                first, *others = spans
                done, batch = (
                    int(start) + first.start,
                    words[first.start : [first, *others][-1].stop],
                )
                progress(say("Trying the rules"), done, corpus.size)
                candidates = [engine.candidates(word, info.id) for word in batch]
                for rule, place, set_aside, contradicts in survey(lexicon, batch, candidates):
                    fired.setdefault(rule, []).append(Fired(done + place, set_aside, contradicts))
    return RuleSurvey(corpus, fired)


def save(workspace: OpenWorkspace, engine: LanguageEngine, old: Rule | None, new: Rule) -> None:
    """Store a new or changed rule. Refuses a rule that cannot run."""
    described = (
        say("Change the rule {name}", name=new.name)
        if old
        else say("Add the rule {name}", name=new.name)
    )
    effects.commit(workspace, engine, plans.plan(engine, described, [Edit(RULES, old, new)]))


def switch(workspace: OpenWorkspace, engine: LanguageEngine, rule: Rule, on: bool) -> None:
    described = (
        say("Switch on the rule {name}", name=rule.name)
        if on
        else say("Switch off the rule {name}", name=rule.name)
    )
    _store(workspace, engine, described, [Edit(RULES, rule, rule._replace(off=not on))])


def delete(workspace: OpenWorkspace, engine: LanguageEngine, rule: Rule) -> None:
    _store(
        workspace, engine, say("Delete the rule {name}", name=rule.name), [Edit(RULES, rule, None)]
    )


def restore(workspace: OpenWorkspace, engine: LanguageEngine, own: Edit) -> None:
    """Take back the user's change or deletion of a shipped rule."""
    described = say("Restore the rule {name}", name=own.old.name)
    effects.commit(workspace, engine, plans.restoring(engine, described, [own]))


def move(workspace: OpenWorkspace, engine: LanguageEngine, rule: Rule, step: int) -> None:
    """Move a rule in the order.

    One place up (-1) or down (1). As few other rules as possible are renumbered, since a rule that
    the user has changed no longer follows upgrades.
    """
    rules = in_order(engine.lexicon)
    place = rules.index(rule) + step
    if 0 <= place < len(rules):
        rules.insert(place, rules.pop(place - step))
        edits = min((_renumbered(rules, place, way) for way in (step, -step)), key=len)
        _store(workspace, engine, say("Move the rule {name}", name=rule.name), edits)


def _renumbered(rules: Sequence[Rule], place: int, way: int) -> list[Edit]:
    """Put the rule at `place` next to its neighbour behind, and push on those ahead in `way`."""
    if not 0 <= place - way < len(rules):
        return _renumbered(rules, place, -way)
    edits: list[Edit] = []
    behind = rules[place - way]
    for rule in rules[place::way]:
        if edits and (_turn(rule) > _turn(behind)) == (way > 0):
            break
        fits_beside = (rule.name > behind.name) == (way > 0)
        behind = rule._replace(order=behind.order + (0 if fits_beside else way))
        edits.append(Edit(RULES, rule, behind))
    return edits


def _store(
    workspace: OpenWorkspace, engine: LanguageEngine, description: str, edits: Sequence[Edit]
) -> None:
    """Store edits of the rules.

    Unchecked, so that a rule with an error can still be moved or switched off.
    """
    with workspace.action(description) as action:
        workspace.store.tables.apply(action, engine.language.code, edits)

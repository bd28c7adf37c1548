"""What a planned edit would do to the user's texts, and storing it."""

from collections.abc import Sequence
from typing import NamedTuple

from workbench.context.rules.tables import RULES, SETS
from workbench.errors import InvalidValue
from workbench.memory import collection_paused
from workbench.messages import Progress, no_progress, say
from workbench.morphology.analyser import Analyser, Candidates
from workbench.morphology.tables.core import ENDINGS, SUBORDINATIONS, TERMS, UNITS
from workbench.morphology.values import Analysis, Reading, analyses_of
from workbench.operations.language_engine import LanguageEngine
from workbench.operations.lexicon.plans import Plan
from workbench.operations.lexicon.usage import uses_in_texts
from workbench.operations.open_workspace import OpenWorkspace
from workbench.store.backups import BEFORE_IMPORT
from workbench.store.history import Action
from workbench.store.vocabulary import Use, Vocabulary

_NO_CANDIDATES = (RULES, SETS, SUBORDINATIONS, TERMS)

Choice = tuple[Analysis, ...]
"""A candidate's analyses: its host's and its clitics'."""


class Changed(NamedTuple):
    """A form whose candidates would change. Guesses do not count."""

    form: str
    times: int
    gained: tuple[Choice, ...]
    lost: tuple[Choice, ...]
    left: int


class Effect(NamedTuple):
    forms: list[Changed]
    """The commonest first."""
    unsupported: list[Use]
    """Decisions that the lexicon would no longer produce, whether carried along or not."""
    carried: dict[Use, Reading]
    """Decisions for a renamed lemma, each with what it would become."""


def preview(
    workspace: OpenWorkspace, engine: LanguageEngine, plan: Plan, progress: Progress = no_progress
) -> Effect:
    uses = uses_in_texts(workspace, engine, progress)
    analysers = _analysers(engine, plan, uses, progress)
    times: dict[Changed, int] = {}
    effect = Effect([], [], {})
    with collection_paused():
        for done, use in enumerate(uses):
            if not done % 200:
                progress(say("Trying the change on your texts"), done, len(uses))
            before, after = (analyser.analyse(use.form) for analyser in analysers[use.text_id])
            if before is after and not plan.renamed:
                continue
            old, new = _choices(before), _choices(after)
            gained, lost = _missing(new, old), _missing(old, new)
            if gained or lost:
                change = Changed(use.form, 0, gained, lost, len(new))
                times[change] = times.get(change, 0) + use.times
            if use.reading:
                _weigh_decision(effect, plan, use, use.reading, before, after)
    effect.forms.extend(change._replace(times=count) for change, count in times.items())
    effect.forms.sort(key=lambda change: (-change.times, change.form))
    return effect


def commit(
    workspace: OpenWorkspace, engine: LanguageEngine, plan: Plan, carry: Effect | None = None
) -> None:
    """Store a planned edit.

    One step of history. With `carry`, the decisions for renamed lemmas go along.
    """
    if plan.imported and plan.edits:
        workspace.back_up_before(BEFORE_IMPORT)
    if plan.basis is not engine.lexicon:
        raise InvalidValue(say("The tables have changed meanwhile. Look at the effect again."))
    code, tables = engine.language.code, workspace.store.tables
    with workspace.action(plan.description) as action:
        if plan.restores:
            for table in {edit.table for edit in plan.edits}:
                tables.restore(action, code, table, plan.rows(table))
        else:
            tables.apply(action, code, plan.edits)
        if carry:
            _carry(workspace, action, code, plan, carry)


def _analysers(
    engine: LanguageEngine, plan: Plan, uses: Sequence[Use], progress: Progress
) -> dict[int, tuple[Analyser, Analyser]]:
    """For each text, the analysers before and after. The second inherits all that cannot change."""
    units, endings = plan.rows(UNITS), plan.rows(ENDINGS)
    traceable = all(edit.table in (UNITS, ENDINGS, *_NO_CANDIDATES) for edit in plan.edits)
    pairs: dict[int, tuple[Analyser, Analyser]] = {}
    shared: dict[tuple[int, int], Analyser] = {}
    for text_id in dict.fromkeys(use.text_id for use in uses):
        progress(say("Trying the change on your texts"), 0, 0)
        before, trial = engine.analyser(text_id), plan.trial.for_text(text_id)
        key = id(before), id(trial)
        if key not in shared:
            trial = trial.with_habits(before.lexicon.habits)
            fresh = Analyser(trial, before.methods)
            shared[key] = before.after_edit(trial, units, endings) if traceable else fresh
        pairs[text_id] = before, shared[key]
    return pairs


def _choices(candidates: Candidates) -> list[Choice]:
    return [candidate.analyses for candidate in candidates if not candidate.guess]


def _missing(these: list[Choice], those: list[Choice]) -> tuple[Choice, ...]:
    return tuple(choice for choice in these if choice not in those)


def _weigh_decision(
    effect: Effect, plan: Plan, use: Use, reading: Reading, before: Candidates, after: Candidates
) -> None:
    decided, produced = analyses_of(reading), [candidate.analyses for candidate in after]
    lost = decided not in produced and any(c.analyses == decided for c in before)
    moved = tuple((form, _renamed(plan, analysis)) for form, analysis in reading)
    if moved != reading:
        # A lemma that only gave up some of its units keeps the decisions that rest on the others.
        gone = any(a[:2] in plan.renamed and not plan.trial.units_of(*a[:2]) for a in decided)
        if gone or (lost and analyses_of(moved) in produced):
            effect.carried[use] = moved
    if lost:
        effect.unsupported.append(use)


def _renamed(plan: Plan, analysis: Analysis) -> Analysis:
    return Analysis(*plan.renamed.get(analysis[:2], analysis[:2]), analysis.tag)


def _carry(workspace: OpenWorkspace, action: Action, code: str, plan: Plan, effect: Effect) -> None:
    moves = {use[:3]: reading for use, reading in effect.carried.items()}
    texts, vocabulary = workspace.store.texts, Vocabulary(workspace.store.database, code)
    for text_id in [info.id for info in workspace.texts() if info.language == code]:
        forms = {use.form for use in effect.carried if use.text_id == text_id}
        words = []
        for word in texts.words(text_id, vocabulary.word_ids(text_id, forms)):
            decision, join = word.decision, word.join
            if decision and (moved := moves.get((text_id, word.form, decision.reading))):
                decision = decision._replace(reading=moved)
            if join and not plan.trial.units_of(*join.analysis[:2]):
                join = join._replace(analysis=_renamed(plan, join.analysis))
            words.append(word._replace(decision=decision, join=join))
        texts.update(action, text_id, words)

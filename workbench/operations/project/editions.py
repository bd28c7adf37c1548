"""A new edition of a text, which takes over the work done on the old one."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from workbench.errors import InvalidValue
from workbench.memory import collection_paused
from workbench.messages import Progress, no_progress, say
from workbench.morphology.tables.core import UNITS
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.study.comparing import stored_text
from workbench.operations.study.corpora import Study, one_language
from workbench.store.layers import Edit
from workbench.study.variants import Variants, paired_words
from workbench.text.model import Text, Word
from workbench.text.work import carried_joins, joined_places, own_analyses, work_for

_FEWEST_SHARED = 50
"""Editions may cover different books. With fewer words in common, they need a quarter of them."""


class NewEdition(NamedTuple):
    text_id: int
    summary: str
    variants: Variants


def add_edition(
    study: Study, text: Text, old_id: int, progress: Progress = no_progress
) -> NewEdition:
    """One step of history. The old text is left as it is."""
    workspace = study.workspace
    with collection_paused():
        old = stored_text(study, old_id)
        language = workspace.language(one_language([old, text]))
        progress(say("Aligning the texts"), 0, 1)
        pairs = paired_words(text.words, old.words, study.lexicon(language.code).spelling)
        if len(pairs) < min(_FEWEST_SHARED, len(text.words) / 4, len(old.words) / 4):
            raise InvalidValue(
                say(
                    "“{first}” and “{second}” are not the same text: most of their words differ.",
                    first=text.title,
                    second=old.title,
                )
            )
        text = replace(
            text,
            title=workspace.free_title(text.title),
            first_place=old.first_place if text.first_place == 1 else text.first_place,
            words=_with_work(text.words, old.words, pairs),
            details=text.details.completed_by(old.details._replace(edition="")),
        )
        text_id = _store(workspace, text, old, progress)
        variants = Variants(replace(text, id=text_id), old, pairs, language, study.wording)
    summary = say(
        "Decisions taken over from {title}: {count} of {total}. Differences: {differences}.",
        title=old.title,
        count=sum(bool(old.words[there].decision) for _, there in pairs),
        total=sum(bool(word.decision) for word in old.words),
        differences=len(variants),
    )
    return NewEdition(text_id, summary, variants)


def _store(workspace: OpenWorkspace, text: Text, old: Text, progress: Progress) -> int:
    store = workspace.store
    own_units = [
        unit
        for _, _, unit in store.tables.changed_by_user(old.language, UNITS)
        if unit and unit.text == old.id
    ]
    description = say("Add {title}, a new edition of {old}", title=text.title, old=old.title)
    with workspace.action(description) as action:
        text_id = store.texts.add(action, text, progress)
        edits = [Edit(UNITS, None, unit._replace(text=text_id)) for unit in own_units]
        store.tables.apply(action, text.language, edits)
    return text_id


def _with_work(
    new: Sequence[Word], old: Sequence[Word], pairs: Sequence[tuple[int, int]]
) -> list[Word]:
    """Where the new file is analysed too, the old text's work wins over it."""
    words, partner = list(new), {there: here for here, there in pairs}
    joins = carried_joins(old, new, partner)
    overruled = {
        here
        for here, there in pairs
        if old[there].join
        or old[there].apart
        or own_analyses(old[there]) not in ((), own_analyses(new[here]))
    }
    for places in joined_places(new):
        for place in places if overruled.intersection(places) else ():
            words[place] = words[place]._replace(join=None)
    for here, there in pairs:
        if work := work_for(words[here], old[there], joins.get(there)):
            words[here] = words[here]._replace(**work)
    return words

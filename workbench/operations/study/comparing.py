"""Comparing two analyses of a text, and settling a difference between them."""

from dataclasses import replace

from workbench.errors import InvalidValue
from workbench.messages import Progress, no_progress, say
from workbench.morphology.values import Analysis, analyses_of
from workbench.operations.study.corpora import Study, one_language
from workbench.study.comparison import Comparison, Side
from workbench.study.variants import Variants, paired_words
from workbench.text.model import Decision, Text, Word
from workbench.text.work import respelled


def stored_text(study: Study, text_id: int) -> Text:
    texts = study.workspace.store.texts
    return replace(texts.header(text_id), words=texts.words(text_id))


def compare(
    study: Study,
    first: Text,
    second: Text,
    suggestions: bool,
    level: str = "analysis",
    progress: Progress = no_progress,
) -> Comparison:
    def side(text: Text) -> Side:
        wanted = text.words if suggestions else ()
        suggested = study.suggestions(text.language, wanted, text.id, progress)
        return Side(text.title, text.words, suggested, text.id)

    language = study.workspace.language(one_language([first, second]))
    lexicon = study.lexicon(language.code)
    sides = side(first), side(second)
    return Comparison(sides, lexicon, language.right_to_left, study.wording, level)


def compare_wording(study: Study, first: Text, second: Text) -> Variants:
    language = study.workspace.language(one_language([first, second]))
    pairs = paired_words(first.words, second.words, study.lexicon(language.code).spelling)
    return Variants(first, second, pairs, language, study.wording)


def take(study: Study, comparison: Comparison, number: int, taken: int) -> None:
    """Give both texts the analysis that side `taken` (0 or 1) has at a difference, as one step.

    The other words of a compound tense or a locution go with it.
    """
    giver, taker = comparison.sides[taken], comparison.sides[1 - taken]
    partner = {pair[taken]: pair[1 - taken] for pair in comparison.pairs}
    place = comparison.differences[number][taken]
    places = _joined_with(giver, place)
    if not all(each in partner for each in places):
        raise InvalidValue(say("It is joined to a word that the other text does not have."))
    heads = {giver.words[each].id: taker.words[partner[each]].id for each in places}
    given: dict[int, Word] = {}
    # A suggestion, or a file without joins, says nothing against the joins of the other text.
    silent = not giver.words[place].decision or not any(word.join for word in giver.words)
    changed = {
        other: taker.words[other]._replace(join=None)
        for each in places
        for other in _joined_with(taker, partner[each])
        if not silent or _analyses(giver, each) != _analyses(taker, partner[each])
    }
    coded = any(word.subordination for word in giver.words)
    for each in places:
        if reading := giver.reading(each):
            source = giver.words[each]
            target = changed.get(partner[each], taker.words[partner[each]])
            given[each] = source._replace(decision=source.decision or Decision(reading))
            join = source.join and source.join._replace(
                head=heads.get(source.join.head, min(heads.values()))
            )
            changed[partner[each]] = target._replace(
                decision=Decision(respelled(reading, target.form)),
                subordination=source.subordination if coded else target.subordination,
                join=join or target.join,
            )
    word = taker.words[partner[place]]
    description = say("Take {form} from {title}", form=word.form, title=giver.title)
    texts = study.workspace.store.texts
    with study.workspace.action(description, taker.text_id, word.id) as action:
        texts.update(action, giver.text_id, given.values())
        texts.update(action, taker.text_id, changed.values())
    giver, taker = _with(giver, given), _with(taker, changed)
    touched = [pair for pair in comparison.pairs if pair[1 - taken] in changed]
    comparison.follow((taker, giver) if taken else (giver, taker), touched)


def _analyses(side: Side, place: int) -> tuple[Analysis, ...]:
    return analyses_of(side.reading(place) or ())


def _joined_with(side: Side, place: int) -> list[int]:
    """The word's own place, and those of the words that share its card."""
    join = side.words[place].join
    if join is None:
        return [place]
    return [n for n, word in enumerate(side.words) if word.join and word.join.head == join.head]


def _with(side: Side, changed: dict[int, Word]) -> Side:
    words = list(side.words)
    for place, word in changed.items():
        words[place] = word
    return side._replace(words=words)

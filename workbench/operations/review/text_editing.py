"""Editing the words of a stored text. Every other word keeps its id, and so its decision."""

from collections.abc import Iterable

from workbench.errors import InvalidValue
from workbench.formats.base import LONGEST_WORD, tokeniser_for
from workbench.messages import say
from workbench.morphology.values import analyses_of
from workbench.operations.open_text import OpenText
from workbench.operations.review.reviewing import lexicon_of, members, parted
from workbench.text.model import LONGEST_SEGMENT, Word


def as_written(word: Word) -> str:
    """The word with its punctuation, as `correct` takes it."""
    return " ".join((word.before + word.form + word.after).split())


def correct(text: OpenText, place: int, typed: str) -> None:
    """Change a word's spelling or punctuation. If several words are typed, it is split."""
    old = text.words[place]
    if typed.split() == as_written(old).split():
        return
    first, *rest = pieces = _typed_words(text, typed, old)
    spacing = old.after[len(old.after.rstrip()) :]
    pieces[-1] = pieces[-1]._replace(
        after=pieces[-1].after.rstrip() + spacing, ends_sentence=old.ends_sentence
    )
    kept = _respelled(text, old, first.form)._replace(
        before=first.before, after=pieces[0].after, ends_sentence=pieces[0].ends_sentence
    )
    description = (
        say("Split {form}: {typed}", form=old.form, typed=typed.strip())
        if rest
        else say("Correct {form}: {typed}", form=old.form, typed=typed.strip())
    )
    others = _changed(text, [kept], [] if kept.decision else [place])
    text.splice(description, range(place + 1, place + 1), pieces[1:], others)


def insert(text: OpenText, place: int, typed: str, before: bool = False) -> None:
    """Insert typed words.

    The new words are in the sentence and the verse of the word at `place`.
    """
    old = text.words[place]
    new = _typed_words(text, typed, old)
    last = new[-1]
    if before:
        new[-1] = last._replace(after=last.after.rstrip() + " ")
        new[0] = new[0]._replace(before=old.before + new[0].before)
        neighbour = old._replace(before="")
    else:
        new[-1] = last._replace(
            after=last.after.rstrip() + old.after, ends_sentence=old.ends_sentence
        )
        neighbour = old._replace(after=" ", ends_sentence=False)
    at = place if before else place + 1
    text.splice(say("Insert {typed}", typed=typed.strip()), range(at, at), new, [neighbour])


def delete(text: OpenText, place: int) -> None:
    """Delete a word. If it ends a clause, a verse or a sentence, the word before it now does."""
    words, old = text.words, text.words[place]
    if len(words) == 1:
        raise InvalidValue(say("A text needs at least one word."))
    changed = []
    if place and not (previous := words[place - 1]).ends_sentence:
        after = previous.after
        if "\n" not in after and old.after.strip(" "):
            kept = after.rstrip().rstrip(",;:") if old.after.strip() else after.rstrip()
            after = kept + old.after
        changed.append(previous._replace(after=after or " ", ends_sentence=old.ends_sentence))
    if old.before and not old.ends_sentence and place + 1 < len(words):
        changed.append(words[place + 1]._replace(before=old.before + words[place + 1].before))
    others = [word for word in _changed(text, changed, [place]) if word.id != old.id]
    text.splice(say("Delete {form}", form=old.form), range(place, place + 1), [], others)


def merge_with_next(text: OpenText, place: int) -> None:
    """Write two words as one."""
    if place + 1 == len(text.words):
        raise InvalidValue(say("No word follows this one."))
    first, second = text.words[place : place + 2]
    merged = _respelled(text, first, _checked(first.form + second.form))._replace(
        after=second.after,
        ends_sentence=second.ends_sentence,
        note="\n".join(filter(None, (first.note, second.note))),
        flagged=first.flagged or second.flagged,
        join=None,
    )
    if "\n" in first.after:  # a word that was divided at the end of a line
        merged = merged._replace(after=second.after.rstrip() + "\n")
    others = [w for w in _changed(text, [merged], [place, place + 1]) if w.id != second.id]
    description = say("Write {first} and {second} as one", first=first.form, second=second.form)
    text.splice(description, range(place + 1, place + 2), [], others)


def toggle_sentence_end(text: OpenText, place: int) -> None:
    """End the sentence at a word, or carry it on.

    A join cannot reach across a sentence's end, so one that would is parted.
    """
    words, word = text.words, text.words[place]
    earlier = range(max(place - LONGEST_SEGMENT, 0), place + 1)
    cut = [n for n in earlier if words[n].join and members(words, n)[-1] > place]
    description = (
        say("Carry the sentence on after {form}", form=word.form)
        if word.ends_sentence
        else say("End the sentence after {form}", form=word.form)
    )
    toggled = word._replace(ends_sentence=not word.ends_sentence)
    text.update(description, _changed(text, [toggled], [] if word.ends_sentence else cut))


def _changed(text: OpenText, words: Iterable[Word], parting: list[int]) -> list[Word]:
    """These changed words, with the joins at the places in `parting` undone."""
    changed = {word.id: word for word in words}
    for word in parted(text.words, parting):
        changed[word.id] = changed.get(word.id, word)._replace(join=None)
    return list(changed.values())


def _respelled(text: OpenText, word: Word, form: str) -> Word:
    """A word in its new spelling. The decision stays if the new spelling can have it too."""
    if form == word.form:
        return word
    if word.decision:
        analyses = analyses_of(word.decision.reading)
        for candidate in text.engine.analyser(text.id).analyse(form):
            if candidate.analyses == analyses:
                decision = word.decision._replace(reading=candidate.reading)
                return word._replace(form=form, decision=decision, offered=())
    return word._replace(form=form, decision=None, corrected=False, subordination="", offered=())


def _typed_words(text: OpenText, typed: str, neighbour: Word) -> list[Word]:
    plain = " ".join(typed.split())
    if not plain.replace("\u200c", "").replace("\u200d", "").isprintable():
        raise InvalidValue(say("What was typed holds a character that cannot be printed."))
    words = tokeniser_for(text.engine.language, lexicon_of(text)).cut(plain)
    if not words:
        raise InvalidValue(say("Type at least one word."))
    return [
        Word(_checked(w.form), 0, w.before, w.after, neighbour.reference, role=neighbour.role)
        for w in words
    ]


def _checked(form: str) -> str:
    if len(form) > LONGEST_WORD:
        raise InvalidValue(say("A word has at most {count} letters.", count=LONGEST_WORD))
    return form

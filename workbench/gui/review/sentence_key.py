"""The key that accepts the rest of a sentence. It takes no word that has not been in view."""

from itertools import takewhile

from workbench.errors import InvalidValue
from workbench.gui.i18n import number, tr
from workbench.gui.review.navigator import Navigator
from workbench.gui.session import Session
from workbench.messages import say
from workbench.operations.review.accepting import ShownWord, accept
from workbench.text.model import IN_BULK, Word


def accept_sentence(session: Session, navigator: Navigator, whole: bool = False) -> None:
    """From the current word, or with `whole` from the sentence's first."""
    text, model, grid = navigator.text, navigator.model, navigator.grid
    if not text or grid.number < 0:
        return
    if grid.marked and text.words[navigator.place].decision:
        raise InvalidValue(say("This word is decided already. Enter changes its decision."))
    sentence = model.sentence_rows(grid.number)
    earlier = range(sentence.start if whole else grid.number, grid.number)
    first = next((n for n in earlier if _unchecked(text.words[model.places[n]])), grid.number)
    rows = range(first, sentence.stop)
    seen = list(takewhile(model.was_seen, rows))
    with navigator.deciding():
        done = accept(text, [_shown(navigator, each) for each in seen])
        said = tr("Accepted: {count}.", count=number(done.words))
        if done.guess is not None:
            form = text.words[done.guess].form
            said += " " + tr("“{form}” is a guess, and is left for you to decide.", form=form)
            navigator.go_to(done.guess)
        elif len(seen) < len(rows):
            said += " " + tr("The sentence goes on with words that were out of view.")
            grid.go_to_top(rows[len(seen)])
        else:
            if left := sum(not text.words[model.places[each]].decision for each in sentence):
                said += " " + tr("Still undecided in that sentence: {count}.", count=number(left))
            grid.go_to(_following(navigator, sentence.stop, skipping=bool(done.words)))
        session.tell(said)


def _shown(navigator: Navigator, row: int) -> ShownWord:
    model, grid = navigator.model, navigator.grid
    first = next(iter(model.row(row).candidates), None)
    place = model.places[row]
    return ShownWord(place, grid.candidate if row == grid.number else first, model.proposal(place))


def _unchecked(word: Word) -> bool:
    return not word.decision or word.decision.source == IN_BULK


def _following(navigator: Navigator, row: int, skipping: bool) -> int:
    """Like Enter, it skips what is checked already, unless the user is reading that again."""
    assert navigator.text is not None
    words, places = navigator.text.words, navigator.model.places
    later = range(row, len(places) if skipping else row)
    return next((n for n in later if _unchecked(words[places[n]])), min(row, len(places) - 1))

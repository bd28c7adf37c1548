import numpy as np

from workbench.context.ranker.punctuation import UNPUNCTUATED, marks_of, punctuation
from workbench.text.model import Word


def encoded(*sentences):
    words = [
        Word(w.rstrip(",;.?"), after=w.lstrip("abc") + " ") for s in sentences for w in s.split()
    ]
    lengths = np.array([len(sentence.split()) for sentence in sentences])
    return punctuation(marks_of(words), lengths).tolist()


def test_the_lack_of_a_comma_tells_only_where_the_sentence_has_marks():
    assert encoded("a b c.") == encoded("a b c") == [UNPUNCTUATED] * 3
    assert UNPUNCTUATED not in encoded("a b c, a b.")


def test_each_mark_is_seen_from_both_sides():
    comma, semicolon = encoded("a b, c a."), encoded("a b; c a.")
    assert [x != y for x, y in zip(comma, semicolon, strict=True)] == [False, True, True, False]


def test_every_word_of_a_question_knows_it():
    assert not set(encoded("a b, c?")) & set(encoded("a b, c."))


def test_a_sentence_does_not_depend_on_its_neighbours():
    assert encoded("a, b?", "a b, c.", "a;")[2:5] == encoded("a b, c.")


def test_an_opening_bracket_counts_for_the_word_before():
    assert (
        marks_of([Word("a"), Word("b", before="(")])[0] == marks_of([Word("a", after=")")])[0] > 0
    )

"""The headings of a plain text, and the references that they set."""

import pytest

from workbench.text.heading_words import ordinal
from workbench.text.layout import lay_out
from workbench.text.tokeniser import Tokeniser


def references(text):
    passages = lay_out(text, Tokeniser()).passages
    return {passage.text.strip(): passage.reference for passage in passages}


@pytest.mark.parametrize(
    ("words", "value"),
    [("Quartus", 4), ("TERTIVS DECIMVS", 13), ("altera pars", 2), ("pars prima", 0), ("", 0)],
)
def test_an_ordinal_is_read_in_either_spelling(words, value):
    assert ordinal(words.split()) == value


def test_latin_headings_number_a_text_in_another_language():
    text = "LIBER SECVNDVS\n\nἕν\nδύο\n\nLIBER TERTIVS\n\nτρία"
    assert references(text) == {"ἕν": "2,1", "δύο": "2,2", "τρία": "3,1"}


def test_a_heading_may_follow_a_full_reference():
    first, second = (
        "Unus homo in agro est, et uaccas suas ad flumen ducit.",
        "Sex homines in urbe sunt.",
    )
    text = f"LIBER I\n\n1.1.1 {first}\n\nLIBER II\n\n2.1.1 {second}"
    assert references(text) == {first: "1,1,1", second: "2,1,1"}

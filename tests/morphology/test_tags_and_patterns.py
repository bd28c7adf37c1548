import pickle

import pytest

from workbench.errors import InvalidValue
from workbench.languages import shipped_language
from workbench.morphology.grammar import Grammar
from workbench.morphology.patterns import Pattern
from workbench.morphology.tables.core import TERMS
from workbench.morphology.tables.table import read_shipped
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis

GRAMMAR = Grammar(read_shipped(TERMS, shipped_language("la").path))
CIVES = Analysis("CIVIS", "", Tag.parse("noun class=3 case=acc number=pl gender=m,f"))


def test_equal_tags_are_one_object():
    assert Tag.parse("noun  gender=f,m number=pl case=acc class=3") is CIVES.tag
    assert pickle.loads(pickle.dumps(CIVES.tag)) is CIVES.tag


@pytest.mark.parametrize(
    "text", ["noun acc", "noun case=", "noun case=acc case=nom", "noun case=ac", "nown", "noun x=y"]
)
def test_a_malformed_or_unknown_tag_is_refused(text):
    with pytest.raises(InvalidValue):
        GRAMMAR.check(Tag.parse(text))


def test_a_tag_in_plain_words_and_in_ud():
    assert GRAMMAR.describe(CIVES.tag) == "noun 3, acc. pl. m./f."
    assert GRAMMAR.ud_features(CIVES.tag) == {"Case": "Acc", "Gender": "Fem,Masc", "Number": "Plur"}
    assert GRAMMAR.upos(Tag.parse("conjunction kind=subordinating")) == "SCONJ"
    assert GRAMMAR.describe(Tag.parse("particle tone=high")) == "particle, high"


@pytest.mark.parametrize(
    ("pattern", "matches"),
    [
        ("", True),
        ("noun,verb case=acc,abl", True),
        ("gender=f", True),
        ("!noun", False),
        ("number!=pl", False),
        ("verb; lemma=CIVIS", True),
        ("case=*", True),
        ("mood=*", False),
        ("index=N", False),
    ],
)
def test_patterns(pattern, matches):
    assert Pattern.parse(pattern).check(GRAMMAR).matches(CIVES) is matches


@pytest.mark.parametrize("pattern", ["case=", "case==acc", "case=ack", "nown", "colour=*"])
def test_a_malformed_or_unknown_pattern_is_refused(pattern):
    with pytest.raises(InvalidValue):
        Pattern.parse(pattern).check(GRAMMAR)

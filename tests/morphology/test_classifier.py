"""Sorting analyses into word classes."""

from workbench.morphology.patterns import Classifier, Pattern
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis


def test_the_cache_never_confuses_words_that_a_pattern_tells_apart():
    patterns = {"be": "lemma=sum", "full": "verb lemma!=sum", "second": "index=2", "any": ""}
    classifier = Classifier([(name, Pattern.parse(p)) for name, p in patterns.items()], tuple)
    words = [("amo", ""), ("sum", ""), ("uolo", "2"), ("uolo", "1")]
    assert [classifier.of(Analysis(*word, Tag.parse("verb"))) for word in words] == [
        ("full", "any"),
        ("be", "any"),
        ("full", "second", "any"),
        ("full", "any"),
    ]

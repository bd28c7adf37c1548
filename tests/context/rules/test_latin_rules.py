"""Denooz's examples of a preposition and its noun, and one example of each other rule."""

import pytest

from workbench.context.rules.runner import rules_of
from workbench.context.rules.tables import RULES
from workbench.morphology.analyser import Analyser
from workbench.morphology.tables.core import UNITS
from workbench.text.model import Word


@pytest.fixture(scope="module")
def analyser(latin):
    """Denooz's lexicon also has CASTRA as a noun of the first declension."""
    porta = next(u for u in latin.lexicon.lemmas["PORTA"] if u.stem == "PORT")
    castra = porta._replace(lemma="CASTRA", index="1", stem="CASTR")
    return Analyser(latin.lexicon.changed(UNITS, [], [castra]), latin.language.methods)


def verdicts(analyser, phrase):
    words = [Word(f.rstrip(","), after=", " if "," in f else " ") for f in phrase.split()]
    found = [analyser.analyse(word.form) for word in words]
    names = rules_of(analyser.lexicon).apply(words, found)
    return [
        list(zip(own, names.get(place, [None] * len(own)), strict=True))
        for place, own in enumerate(found)
    ]


@pytest.mark.parametrize(
    ("phrase", "preposition", "noun"),
    [
        ("ad colloquium", "70300", "12C00"),
        ("ab hostibus", "70600", "13O00"),
        ("ad castra", "70300", "12L00"),
        ("e castris", "70600", "11O00 12O00"),
        ("in castris", "70600", "11O00 12O00"),
        ("in castra", "70300 70600", "11F00 12L00"),
        ("per urbes", "70300", "13L00"),
        ("ad res", "70300", "15L00"),
        ("ad exercitus", "70300", "14D00 14L00"),
        ("ex silua", "70600", "11F00"),
        ("de exercitu", "70600", "14F00"),
        ("in oppidum", "70300", "12C00"),
        ("in exercitus", "70300 70600", "14D00 14L00"),
        ("sub genu", "70300 70600", "14C00 14F00"),
    ],
)
def test_denooz_preposition_rules(latin, analyser, phrase, preposition, noun):
    remaining = [
        {latin.language.codes(c.analyses[0])["card"] for c, rule in word if not rule}
        for word in verdicts(analyser, phrase)
    ]
    assert remaining == [set(preposition.split()), set(noun.split())]


def test_a_verb_cannot_follow_a_preposition_as_its_noun(analyser):
    _, castra = verdicts(analyser, "ad castra")
    rules = {rule for c, rule in castra if c.analyses[0].lemma == "CASTRO"}
    assert rules == {"accusative after its preposition"}


@pytest.mark.parametrize("phrase", ["ad, castra", "post castra", "sine cura"])
def test_nothing_follows_from_a_doubtful_preposition_or_across_a_comma(analyser, phrase):
    assert not any(rule for _, rule in verdicts(analyser, phrase)[1])


EXAMPLES = {
    "preposition before a declined word": "penes consulem",
    "a or pro before an ablative": "a consule",
    "first name before a name": "C. Gracchus",
    "first name agrees with its name": "L. Pisone",
    "accusative after its preposition": "per agmina",
    "ablative after its preposition": "ex agris",
    "accusative or ablative after in or sub": "sub moenia",
    "in or sub before an accusative": "sub moenia",
    "in or sub before an ablative": "sub moenibus",
    "noun after a preposition and its adjective": "per altos montes",
    "preposition needs its case": "cum uenisset",
    "infinitive before a modal verb": "laudare potest",
    "infinitive after a modal verb": "potest laudare",
    "genitive before causa": "pugnandi causa",
    "no imperative after a subordinator": "si cura",
    "no vocative after a subordinator": "si consul",
    "no vocative before a third person of sum": "consul erat",
}


def test_every_shipped_rule_runs_and_fires_on_its_example(analyser):
    assert not rules_of(analyser.lexicon).problems
    for row in analyser.lexicon.rows(RULES):
        fired = {rule for word in verdicts(analyser, EXAMPLES[row.name]) for _, rule in word}
        assert row.name in fired

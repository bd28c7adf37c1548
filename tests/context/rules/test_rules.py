import random
import re

import pytest

from workbench.bundled import bundled
from workbench.context.rules.runner import rules_of, survey
from workbench.context.rules.syntax import RuleError
from workbench.context.rules.tables import RULES, SETS, Rule, WordSet, check_rule, check_set
from workbench.morphology.tables.core import SPELLINGS, TERMS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import SpellingRule
from workbench.morphology.tables.table import read_shipped
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Candidate
from workbench.text.model import Decision, Word

TERM_ROWS = read_shipped(TERMS, bundled("lexicons", "latin"))
TAGS = {
    "p": ["preposition governs=abl"],
    "pp": ["preposition governs=acc", "preposition governs=abl"],
    "a": ["adverb"],
    "n": ["noun case=nom number=sg", "noun case=abl number=sg"],
    "abl": ["noun case=abl number=sg"],
    "nv": ["noun case=nom number=sg", "verb number=pl"],
    "j": ["adjective case=nom number=pl", "adjective case=abl number=sg"],
    "aque": ["adverb + conjunction"],
    "unknown": [],
}
CANDIDATES = {
    form: tuple(
        Candidate.given(
            tuple((form, Analysis(form.upper(), "", Tag.parse(part))) for part in tag.split("+"))
        )
        for tag in tags
    )
    for form, tags in TAGS.items()
}
SET_ROWS = [WordSet("nominal", "noun; adjective"), WordSet("oblique", "$nominal case!=nom")]


def lexicon_with(*rules, off=()):
    rows = [Rule(f"r{n}", n, n in off, rule) for n, rule in enumerate(rules)]
    lower = [SpellingRule("case", "case")]
    return Lexicon.of({TERMS: TERM_ROWS, RULES: rows[::-1], SETS: SET_ROWS, SPELLINGS: lower})


def read(text):
    """`n1` is the word `n` decided as its candidate 1."""
    words = []
    for form, choice, after in re.findall(r"([a-zA-Z]+)(\d?)(\W*)", text):
        decision = Decision(CANDIDATES[form][int(choice)].reading) if choice else None
        words.append(Word(form, after=after, decision=decision))
    return words, [CANDIDATES[word.form.lower()] for word in words]


def run(text, *rules, off=()):
    return rules_of(lexicon_with(*rules, off=off)).apply(*read(text))


@pytest.mark.parametrize(
    ("context", "fires_in", "not_in"),
    [
        ("[preposition governs=abl] _", "p n", "pp n"),
        ("[possibly governs=abl] _", "pp n", "a n"),
        ("[never verb] _", "a n", "nv n"),
        ("[not verb] _ [not adverb]", "nv n nv", "nv n a"),
        ("[possibly noun & possibly verb] _", "nv n", "abl n"),
        ("[!verb] _", "a n", "unknown n"),
        ("[preposition] _", "p “n”", "p, n"),
        ("[preposition] pause? _", "p, n", "a, n"),
        ("[preposition] [adverb]? _", "p a n", "p a a n"),
        ("[preposition] [adverb]* _", "p a a a a n", "p a a a a a n"),
        ("_ ... [preposition]", "n a, a a; a p", "n a a a a a p"),
        ("start _", "n a", "a, n"),
        ("_ [adverb] end", "n a.", "n a a"),
        ("edge _ edge", "a, n", "a, n a"),
        ('_ "-" []', "n-a", "n a"),
        ('"," _', "a, n", "a; n"),
        ("[form=A, p] _", "a n", "pp n"),
        ("[lemma=P,PP] _", "pp n", "a n"),
        ("_[written=/[A-Z].*/]", "N", "n"),
        ("[$oblique] _", "abl n", "nv n"),
        ("[!$nominal] _", "a n", "nv n"),
        ("[part=last conjunction] _", "aque n", "a n"),
        ("[adverb parts=1] _", "a n", "aque n"),
        ("[adverb] _ and _ [adverb]", "a n a", "a n p"),
        ("[adverb] _ unless _ [adverb] unless _ end", "a n p", "a n"),
    ],
)
def test_contexts(context, fires_in, not_in):
    rule = f"keep lemma=N case=abl if {context}"
    assert list(run(fires_in, rule).values()) == [("r0", None)]
    assert run(not_in, rule) == {}


def test_agreement_is_tested_for_each_candidate():
    assert run("j abl", "keep adjective if _ [noun agrees=case,number]") == {0: ("r0", None)}
    assert run("j n", "drop any if _ [noun & never agrees=case,number]") == {0: ("r0", None)}
    assert run("abl nv", "drop verb if [noun agrees!=number] _") == {1: (None, "r0")}
    assert run("pp abl", "keep any if _ [noun agrees=case:governs]") == {0: ("r0", None)}


def test_the_last_candidate_is_never_taken():
    assert run("n", "drop noun") == {}
    assert run("n", "keep verb") == {}
    assert run("n", "drop case=nom", "drop case=abl") == {0: ("r0", None)}


def test_passes_go_on_until_nothing_changes():
    verdicts = run("n n n n n n n abl", "keep case=abl if _ [case=abl]")
    assert verdicts == dict.fromkeys(range(7), ("r0", None))


def test_a_default_waits_for_earlier_rules_and_then_wakes_them():
    spread = "keep case=abl if _ [case=abl]"
    assert run("n n abl", spread, "keep case=nom") == dict.fromkeys((0, 1), ("r0", None))
    assert run("n n", spread, "keep case=abl if _ end") == {0: ("r0", None), 1: ("r1", None)}


def test_decisions_are_certain_and_contradictions_are_reported():
    rule = "keep case=abl if [governs=abl] _"
    assert run("pp n", rule) == {}
    assert run("pp1 n", rule) == {1: ("r0", None)}
    firings = survey(lexicon_with(rule), *read("p n0 p n1 p n a n"))
    assert [(f.place, f.contradicts) for f in firings] == [(1, True), (3, False), (5, False)]


def test_rules_that_are_off_or_broken_do_not_run():
    assert run("n", "keep case=abl", off=[0]) == {}
    rules = rules_of(lexicon_with("keep $gone", "keep case=abl"))
    assert list(rules.problems) == ["r0"]
    assert rules.apply(*read("n")) == {0: ("r1", None)}


@pytest.mark.parametrize(
    ("rule", "marked", "reason"),
    [
        ("take noun", "take", "keep"),
        ("keep if _", "if", "which candidates"),
        ("keep noun if [verb _", "[", "never closed"),
        ("keep noun if verb _", "verb", "square brackets"),
        ("keep noun if [verb]", "[", "needs “_”"),
        ("keep noun [verb] _", "[", "“if”"),
        ("keep noun if [] [] [] [] [] [] _", "[", "five"),
        ("keep noun case=ablative", "case=ablative", "ablative"),
        ("keep noun if [$none] _", "$none", "no set"),
        ("keep noun if [agrees=kase] _", "agrees=kase", "kase"),
        ("keep written=/(/", "written=/(/", "regular expression"),
        ("keep noun;", ";", "between"),
    ],
)
def test_errors_give_their_place(rule, marked, reason):
    with pytest.raises(RuleError, match=reason) as caught:
        check_rule(rule, lexicon_with())
    assert rule[caught.value.position :][: caught.value.length] == marked


def test_a_set_may_not_contain_itself():
    with pytest.raises(RuleError, match="contains itself"):
        check_set(WordSet("nominal", "$oblique"), lexicon_with())


def test_any_text_is_a_rule_or_gets_a_plain_error():
    pieces = [*'[]_&;,"?*$=!/ ', " if ", " and ", "noun", "case=abl", "$nominal", "agrees=case"]
    pieces += [
        " _ ",
        " [noun] ",
        " [possibly agrees=case]* ",
        " ... ",
        " start ",
        "written=",
        " not ",
    ]
    chance = random.Random(3)
    ran = 0
    for _ in range(3000):
        rule = "keep noun if " + "".join(chance.choices(pieces, k=chance.randrange(6)))
        try:
            check_rule(rule, lexicon_with())
        except RuleError as error:
            assert 0 <= error.position <= len(rule)
        else:
            ran += 1
            assert all(None in names for names in run("p j, nv n aque", rule).values())
    assert ran > 10

"""A language of a few words and two texts composed for the tests, whose figures can be counted
by eye and do not depend on the shipped lexicon."""

from contextlib import closing

import pytest

from workbench.context.rules.tables import RULES, SETS, Rule, WordSet
from workbench.morphology.tables.core import SPELLINGS, SUBORDINATIONS, TERMS, UNITS
from workbench.morphology.tables.rows import FORM, SpellingRule, Term, Unit
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.study.corpora import Study
from workbench.text.model import TENSE, Decision, Join, Text, Word

CODE = "small"
FEATURES = {
    "category": "noun verb adjective preposition conjunction",
    "class": "1 2",
    "case": "nom:nominative acc:accusative abl:ablative",
    "gender": "m:masculine f:feminine",
    "mood": "ind:indicative part:participle",
}
ANALYSES = {
    "puella": ("PVELLA", "", "noun case=nom class=1"),
    "puellā": ("PVELLA", "", "noun case=abl class=1"),
    "silua": ("SILVA", "", "noun case=nom class=1"),
    "siluā": ("SILVA", "", "noun case=abl class=1"),
    "siluam": ("SILVA", "", "noun case=acc class=1"),
    "agro": ("AGER", "", "noun case=abl class=2"),
    "lupum": ("LVPVS", "", "noun case=acc class=2"),
    "magno": ("MAGNVS", "", "adjective case=abl gender=m"),
    "tristis": ("TRISTIS", "", "adjective case=nom gender=f,m"),
    "in": ("IN", "", "preposition"),
    "cum": ("CVM", "2", "preposition"),
    "quom": ("CVM", "3", "conjunction"),
    "que": ("QVE", "", "conjunction"),
    "uidet": ("VIDEO", "", "verb mood=ind"),
    "uisa": ("VIDEO", "", "verb mood=part"),
    "est": ("SVM", "1", "verb mood=ind"),
}
SHIPPED_RULES = [
    Rule("ablative after a preposition", 10, rule="keep case=abl if [$leading] _"),
    Rule("nominative first", 20, rule="keep case=nom if start _"),
    Rule("unused", 20, rule="drop verb if [verb] [verb] _"),
]


def analysis(key):
    lemma, index, tag = ANALYSES[key]
    return Analysis(lemma, index, Tag.parse(tag))


def text_of(title, written, language=CODE):
    """A line is a reference. `a+que` has a clitic, a macron picks the ablative and is not written,
    and `?a` is undecided."""
    words = []
    for line, content in enumerate(written.splitlines(), 1):
        for item in content.split():
            bare = item.strip("?.,")
            reading = tuple(
                (part.replace("ā", "a"), analysis(part.lower().replace("v", "u")))
                for part in bare.split("+")
                if not item.startswith("?")
            )
            words.append(
                Word(
                    bare.replace("+", "").replace("ā", "a"),
                    len(words) + 1,
                    after=item[-1] + " " if item[-1] in ".," else " ",
                    reference=f"{(line + 1) // 2},{line}",
                    ends_sentence=item.endswith("."),
                    decision=Decision(reading) if reading else None,
                )
            )
    return Text(title, words, language)


def with_compound_tense(text, participle, auxiliary):
    join = Join(TENSE, participle + 1, analysis("uidet"))
    for place in (participle, auxiliary):
        text.words[place] = text.words[place]._replace(join=join)
    return text


def fabula():
    text = text_of(
        "Fabula",
        """Puella in siluā lupum videt.
        In+que magno agro, quom lupum uidet,
        tristis est cum.
        Puellā uisa in silua est.""",
    )
    text.words[10] = text.words[10]._replace(subordination="BN")
    return with_compound_tense(text, 15, 18)


def draft():
    return text_of("Draft", "lupum ?in ?silua uidet.\n?xyz in siluam.")


def install(workspace, code=CODE, right_to_left=False):
    terms = [
        Term(feature, value, label or value, value)
        for feature, values in FEATURES.items()
        for value, _, label in (each.partition(":") for each in values.split())
    ]
    tables = {
        TERMS: terms,
        SPELLINGS: [SpellingRule("capitals", "case"), SpellingRule("v", "same", "v", "u")],
        UNITS: [
            Unit(FORM, lemma, index, form.replace("ā", "a"), tag=tag)
            for form, (lemma, index, tag) in ANALYSES.items()
        ],
        RULES: SHIPPED_RULES,
        SETS: [WordSet("leading", "preposition")],
        SUBORDINATIONS: [SUBORDINATIONS.make(("BN", "cum"))],
    }
    with workspace.action("Start a language") as action:
        workspace.add_language(action, code, code.title(), right_to_left)
        for table, rows in tables.items():
            workspace.store.tables.install(code, table, rows, ())


@pytest.fixture
def small(home):
    """The default workspace, with the language and its two texts."""
    with closing(OpenWorkspace()) as workspace:
        install(workspace)
        workspace.add_texts([draft(), fabula()])
        yield workspace


@pytest.fixture
def corpus_of(small):
    study = Study(small)
    return lambda *titles, suggestions=False: study.corpus(study.texts(CODE, titles), suggestions)

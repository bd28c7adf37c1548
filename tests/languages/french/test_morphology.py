"""Forms, with the lemma and analysis that must be listed."""

from importlib import metadata

import pytest

from workbench.context.rules.runner import rules_of
from workbench.errors import MissingDictionary
from workbench.morphology.patterns import Pattern
from workbench.morphology.tables.validation import validate


def analyses(engine, form):
    return [candidate.parts[0].analysis for candidate in engine.analyser().analyse(form)]


@pytest.mark.parametrize(
    ("form", "lemma", "pattern"),
    [
        ("aimâmes", "aimer", "class=1 tense=past person=1 number=pl"),
        ("plaçons", "placer", "tense=pres person=1"),
        ("mangeait", "manger", "tense=impf"),
        ("pèsera", "peser", "tense=fut"),
        ("cède", "céder", "mood=subj"),
        ("jettent", "jeter", "person=3 number=pl"),
        ("assiégeons", "assiéger", "mood=imp"),
        ("paie", "payer", "mood=ind"),
        ("broierait", "broyer", "mood=cond"),
        ("enverrons", "envoyer", "tense=fut"),
        ("finissions", "finir", "class=2 tense=impf"),
        ("haïssent", "haïr", "class=2"),
        ("irons", "aller", "tense=fut"),
        ("meurent", "mourir", "class=3 number=pl"),
        ("mortes", "mourir", "mood=part gender=f"),
        ("reçoivent", "recevoir", "mood=ind"),
        ("sachions", "savoir", "mood=subj"),
        ("peux", "pouvoir", "person=2"),
        ("mû", "mouvoir", "mood=part"),
        ("vécûmes", "vivre", "tense=past"),
        ("chevaux", "cheval", "noun number=pl"),
        ("mains", "main", "noun gender=f gender!=m"),
        ("yeux", "œil", "noun number=pl"),
        ("coeurs", "cœur", "noun number=pl"),
        ("heureuses", "heureux", "adjective gender=f number=pl"),
        ("bel", "beau", "adjective gender=m"),
        ("telles", "tel", "adjective gender=f number=pl"),
        ("presque", "presque", "adverb"),
        ("celles", "celui", "pronoun gender=f"),
        ("qu’", "que", "conjunction"),
        ("ETAIENT", "être", "tense=impf"),
        ("avoit", "avoir", "tense=impf"),
        ("MM.", "monsieur", "number=pl"),
        ("XIXe", "XIXe", "kind=ordinal"),
        ("franco-suisses", "franco-suisse", "number=pl"),
        ("antibrouillards", "antibrouillard", "number=pl"),
        ("zorglubisations", "zorglubisation", "noun number=pl"),
    ],
)
def test_listed(french, form, lemma, pattern):
    wanted = Pattern.parse(pattern)
    assert any(a.lemma == lemma and wanted.matches(a) for a in analyses(french, form))


@pytest.mark.parametrize(
    ("form", "lemma"),
    [("mais", "mouvoir"), ("mais", "mai"), ("savant", "savoir"), ("dès", "de"), ("pêché", "péché")],
)
def test_not_listed(french, form, lemma):
    assert lemma not in [analysis.lemma for analysis in analyses(french, form)]


def test_a_stop_code_is_what_keeps_mais_from_being_cut(french):
    (unit,) = french.lexicon.lemmas["mais"]
    freed = french.analyser().without_notes("mais", unit)
    assert len(freed) > len(french.analyser().analyse("mais"))


@pytest.mark.parametrize(
    ("form", "lemmas"),
    [("aux", ["à", "le"]), ("duquel", ["de", "lequel"]), ("l'homme", ["le", "homme"])],
)
def test_contractions(french, form, lemmas):
    assert [a.lemma for a in french.analyser().analyse(form)[0].analyses] == lemmas


def test_elided_words_and_inverted_pronouns_are_words_of_their_own(read):
    forms = [word.form for word in read.words("Qu'a-t-il dit aujourd'hui du rendez-vous ?")]
    assert forms == ["Qu'", "a", "-t-il", "dit", "aujourd'hui", "du", "rendez-vous"]


@pytest.mark.parametrize(
    ("text", "form", "rule"),
    [
        ("Il ferme.", "ferme", "A verb after its subject"),
        ("Ces gaz brûlent.", "gaz", "B plural after its determiner"),
        ("Ils chantent tous.", "tous", "C tous alone"),
    ],
)
def test_each_level_of_rules_sets_candidates_aside(read, french, text, form, rule):
    words = read.words(text)
    assert rule in french.rank(words)[[word.form for word in words].index(form)].ruled_out


def test_the_shipped_tables_pass_the_checks_of_the_editor(french):
    for table, rows in french.language.shipped_tables().items():
        assert len(set(map(table.key_of, rows))) == len(rows), table.name
        for row in rows:
            validate(french.lexicon, table, row)
    assert rules_of(french.lexicon).problems == {}


def test_without_the_extra_the_message_gives_the_install_command(french, monkeypatch):
    def missing(name):
        raise metadata.PackageNotFoundError(name)

    monkeypatch.setattr(metadata, "version", missing)
    with pytest.raises(MissingDictionary, match=r'pip install "\.\[french\]"'):
        french.language.package_versions()


@pytest.mark.parametrize(
    ("text", "lemmas"),
    [
        ("Souviens-t'en toujours.", "souvenir te en toujours"),
        ("Garde-m'en trois.", "garder me en trois"),
        ("Menez-m'y.", "mener me y"),
        ("Va-t-en loin.", "aller te en loin"),
        ("Laisse-l'y.", "laisser le y"),
        ("Tirez-l'en vite.", "tirer le en vite"),
        ("Porte-le-lui.", "porter le lui"),
    ],
)
def test_pronouns_after_an_imperative(read, french, text, lemmas):
    verb, *rest = [a for r in french.rank(read.words(text)) for a in r.candidates[0].analyses]
    assert [a.lemma for a in (verb, *rest)] == lemmas.split()
    assert verb.tag.get("mood") == "imp"
    assert [a.tag.category for a in rest[:2]] == ["pronoun", "pronoun"]

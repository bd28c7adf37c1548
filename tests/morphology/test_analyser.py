"""The language-neutral analyser, on a few invented tables."""

import pytest

from workbench.errors import InvalidValue
from workbench.morphology.analyser import Analyser
from workbench.morphology.spelling import Spelling
from workbench.morphology.tables import core as tables
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import (
    EMPTY,
    FORM,
    GENERATOR,
    STEM,
    Abbreviation,
    Clitic,
    Ending,
    Fusion,
    Headword,
    Preverb,
    Selector,
    Shape,
    SpellingRule,
    Term,
    Unit,
    Weakening,
)
from workbench.morphology.tables.table import read_shipped
from workbench.morphology.tables.validation import validate

CAPITALS = SpellingRule("capitals", "case")
ACCENTS = SpellingRule("accents", "optional", "[\u0300-\u0304]")
BASE = {
    tables.SELECTORS: [Selector("n", guess=True), Selector("v", guess=True)],
    tables.ENDINGS: [
        Ending("n", "o", "noun number=sg"),
        Ending("n", "i", "noun number=pl"),
        Ending("v", "ar", "verb"),
        Ending("v", "o", "verb number=sg"),
    ],
    tables.TERMS: [
        *(Term("category", name) for name in ("noun", "verb", "particle")),
        *(Term("number", name) for name in ("sg", "pl")),
    ],
    tables.SPELLINGS: [CAPITALS],
    tables.UNITS: [Unit(STEM, "gato", "", "gat", "n"), Unit(STEM, "cantar", "", "cant", "v")],
}


def analyser_with(**rows):
    """The base tables, each with the rows given under its name."""
    extra = {table: rows.get(table.name, ()) for table in tables.CORE_TABLES}
    return Analyser(Lexicon.of({t: [*BASE.get(t, ()), *more] for t, more in extra.items()}))


def known(analyser, form):
    found = [c for c in analyser.analyse(form) if not c.guess]
    return ["+".join(analysis.lemma for analysis in c.analyses) for c in found]


def particle(form, lemma=""):
    return Unit(FORM, lemma or form, "", form, tag="particle")


def test_keys_fold_case_marks_and_equal_letters():
    spelling = Spelling(
        [
            CAPITALS,
            SpellingRule("macron", "ignored", "\u0304"),
            SpellingRule("hyphen", "ignored", "-"),
            SpellingRule("v", "same", "v", "u"),
            SpellingRule("final", "same", "z$", "s"),
        ]
    )
    forms = ["VĪVA", "vi\u0304va", "vi-va", "zaz", "é"]
    assert spelling.keys(forms) == ["uiua", "uiua", "uiua", "zas", "é"]
    assert spelling.keys(forms) == [spelling.key(form) for form in forms]


def test_a_variant_is_always_tried_and_a_fallback_only_if_nothing_is_found():
    units = [particle("kato"), particle("gatu")]
    variant = analyser_with(units=units, spellings=[SpellingRule("k", "variant", "^k", "g", 1)])
    fallback = analyser_with(units=units, spellings=[SpellingRule("k", "fallback", "^k", "g", 1)])
    assert known(variant, "kato") == ["kato", "gato"]
    assert known(fallback, "kato") == ["kato"]
    assert [(c.spelling, c.rarity) for c in fallback.analyse("kati")] == [("k", 1)]


def test_two_rules_may_apply_and_their_rarities_add_up():
    rules = [
        SpellingRule("k", "variant", "k", "g", 1),
        SpellingRule("tt", "variant", r"(t)\1", "t", 1),
    ]
    assert [c.rarity for c in analyser_with(spellings=rules).analyse("katto")] == [2]


@pytest.mark.parametrize(
    ("form", "lemmas"),
    [
        ("cote", "cote côte côté coté"),
        ("côte", "côte côté"),
        ("co\u0302te", "côte côté"),
        ("côté", "côté"),
        ("còte", "cote côte côté coté"),
    ],
)
def test_optional_marks_narrow_only_where_they_are_written(form, lemmas):
    units = [particle(word) for word in ("cote", "côte", "côté", "coté")]
    assert known(analyser_with(units=units, spellings=[ACCENTS]), form) == lemmas.split()


def test_a_mark_that_is_not_optional_narrows_nothing():
    rules = [ACCENTS, SpellingRule("cedilla", "variant", "ç", "c")]
    analyser = analyser_with(
        units=[particle("çá"), particle("cá"), particle("cà")], spellings=rules
    )
    assert known(analyser, "ça") == ["çá", "cá", "cà"]
    assert known(analyser, "çá") == ["çá", "cá"]


def test_arabic_vowels_narrow_a_host_between_clitics():
    analyser = analyser_with(
        spellings=[SpellingRule("vowels", "optional", "[\u064b-\u0652]")],
        units=[particle("مِنْ"), particle("مَنْ")],
        clitics=[Clitic("start", "وَ", "stem", tag="particle"), Clitic("stem", "*", "end")],
    )
    assert known(analyser, "ومن") == known(analyser, "وَمن") == ["وَ+مِنْ", "وَ+مَنْ"]
    assert known(analyser, "وَمَن") == ["وَ+مَنْ"]
    assert [part.form for part in analyser.analyse("وَمَن")[0].parts] == ["وَ", "مَن"]


CLITICS = [
    Clitic("start", "e", "article", tag="particle", rarity=1),
    Clitic("start", EMPTY, "article"),
    Clitic("article", "l", "stem", tag="particle", host="noun", rarity=2),
    Clitic("article", EMPTY, "stem"),
    Clitic("stem", "*", "host"),
    Clitic("host", "me", "end", tag="particle", host="verb"),
    Clitic("host", "la", "end", tag="particle", host_written="al", host_read_as="ar"),
    Clitic("end", "e", "start", tag="particle"),
]


@pytest.mark.parametrize(
    ("form", "expected"),
    [
        ("gato", ["gato"]),
        ("egato", ["e+gato"]),
        ("lgato", ["l+gato"]),
        ("elgato", ["e+l+gato"]),
        ("legato", []),
        ("lcantar", []),
        ("ecantarme", ["e+cantar+me"]),
        ("gatome", []),
        ("cantalla", ["cantar+la"]),
        ("cantarla", []),
        ("el", []),
    ],
)
def test_clitics_follow_the_automaton(form, expected):
    assert known(analyser_with(clitics=CLITICS), form) == expected


def test_a_path_weighs_the_sum_of_its_arcs_and_keeps_the_written_forms():
    (candidate,) = analyser_with(clitics=CLITICS).analyse("ELGato")
    assert (candidate.rarity, [part.form for part in candidate.parts]) == (3, ["E", "L", "Gato"])


def test_stop_code_1_keeps_clitics_on():
    word = particle("egato")
    assert known(analyser_with(clitics=CLITICS, units=[word]), "egato") == ["egato", "e+gato"]
    stopped = analyser_with(clitics=CLITICS, units=[word._replace(stop=1)])
    assert known(stopped, "egato") == ["egato"]


def test_compounds_heed_the_preverb_and_the_weakening():
    analyser = analyser_with(
        preverbs=[Preverb("re", host="verb"), Preverb("im", "p", "in", "verb")],
        weakenings=[Weakening("cant", "cent", "lemma=cantar")],
        units=[Unit(STEM, "parar", "", "par", "v"), Unit(STEM, "cantonar", "", "canton", "v")],
    )
    assert known(analyser, "reparar") == ["reparar"]
    assert known(analyser, "imparar") == ["inparar"]
    assert known(analyser, "recentar") == ["recentar"]
    assert known(analyser, "recantonar") == ["recantonar"]
    assert not known(analyser, "imcantar") + known(analyser, "regati")
    assert not known(analyser, "recentonar")


def test_a_listed_compound_is_not_made_again():
    listed = Unit(STEM, "recantar", "2", "recant", "v")
    analyser = analyser_with(preverbs=[Preverb("re")], units=[listed])
    assert [(c.method, c.analyses[0].index) for c in analyser.analyse("recantar")] == [
        ("lexicon", "2")
    ]


def test_shapes_abbreviations_and_fusions():
    analyser = analyser_with(
        shapes=[Shape("digits", r"\d+", "particle", stop=True)],
        abbreviations=[Abbreviation("G", "gato", "", "number=sg")],
        fusions=[Fusion("gatanto", "gato canto", "noun + verb")],
        units=[particle("7", "seven")],
    )
    assert known(analyser, "7") == ["7"]
    assert (known(analyser, "G."), known(analyser, "g.")) == (["gato"], [])
    assert known(analyser, "gatanto") == ["gato+cantar"]


def guesses(analyser, form):
    return [c.analyses[0].headword for c in analyser.analyse(form) if c.guess]


def test_a_guess_follows_the_stems_that_end_alike_unless_a_headword_fits():
    assert guesses(analyser_with(), "planto") == ["plantar", "planto"]
    assert guesses(analyser_with(), "plato") == ["plato", "platar"]
    assert guesses(analyser_with(headwords=[Headword("planto")]), "planto")[0] == "planto"


def test_a_word_with_a_capital_is_guessed_from_the_names():
    analyser = analyser_with(units=[Unit(STEM, "trento", "N", "trent", "n")])
    assert guesses(analyser, "Planto")[0] == "planto N"
    assert "planto N" not in guesses(analyser, "planto")


def test_an_edit_keeps_unaffected_results_and_agrees_with_a_new_analyser():
    before = analyser_with(units=[Unit(STEM, "trento", "N", "trent", "n")])
    forms = ["gato", "canto", "perro", "cerro", "Lento", "x"]
    kept = [before.analyse(form) for form in forms]
    removed, added = [before.lexicon.rows(tables.UNITS)[-1]], [Unit(STEM, "perro", "", "perr", "n")]
    lexicon = before.lexicon.changed(tables.UNITS, removed, added)
    after = before.after_edit(lexicon, removed + added)
    anew = Analyser(Lexicon.of({**BASE, tables.UNITS: lexicon.rows(tables.UNITS)}))
    assert after.analyse("gato") is kept[0]
    assert [after.analyse(form) for form in forms] == [anew.analyse(form) for form in forms]
    for names in (False, True):
        assert lexicon.reversed_stems(names) == anew.lexicon.reversed_stems(names)


def test_a_new_ending_reaches_the_forms_that_have_it():
    before = analyser_with()
    gato, _ = before.analyse("gato"), before.analyse("gati")
    ending = Ending("n", "i", "noun number=sg")
    after = before.after_edit(before.lexicon.changed(tables.ENDINGS, [], [ending]), [], [ending])
    assert after.analyse("gato") is gato
    assert len(after.analyse("gati")) == 2


def test_a_provisional_unit_counts_for_its_text_alone():
    lexicon = analyser_with(units=[particle("zas")._replace(text=3)]).lexicon
    assert [known(Analyser(lexicon.for_text(text)), "zas") for text in (2, 3)] == [[], ["zas"]]


@pytest.mark.parametrize(
    ("table", "row", "reason"),
    [
        (tables.UNITS, Unit(STEM, "", "", "a", "n"), "Lemma: This cannot be empty"),
        (tables.UNITS, Unit(STEM, "a\tb", "", "a", "n"), "Lemma: This cannot hold a tab"),
        (tables.UNITS, Unit(STEM, "a", "", "a", "zz"), "no selector “zz”"),
        (tables.UNITS, Unit(STEM, "a", "", "a"), "Selector: a stem or generator unit needs one"),
        (tables.UNITS, Unit(STEM, "a", "", "a", "n", stop=3), "Stop code: “3” is not one of"),
        (tables.UNITS, Unit(FORM, "a", "", "a", tag="number=sg"), "needs a category"),
        (tables.UNITS, Unit(GENERATOR, "a", "", "a", "n"), "two or three analyses"),
        (tables.ENDINGS, Ending("n", "a", "noun number=du"), "“du” is no number"),
        (tables.ENDINGS, Ending("n", "a", "noun case=nom"), "no feature “case”"),
        (tables.SPELLINGS, SpellingRule("a", "variant", "(a"), "Written: missing \\)"),
        (tables.SPELLINGS, SpellingRule("a", "variant", "a", r"\1"), "Read as: invalid group"),
        (tables.PREVERBS, Preverb("a", host="adverb"), "Host: “adverb” is no category"),
    ],
)
def test_a_bad_row_is_refused_with_its_field_and_the_reason(table, row, reason):
    with pytest.raises(InvalidValue, match=reason):
        validate(analyser_with().lexicon, table, row)


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        ("colour\n", "line 1: There is no column “colour”"),
        ("# A comment\nselector\tguess\nn\tmaybe\n", "line 3: Used in guesses: “maybe”"),
        ("selector\nn\textra\n", "line 2: The line has more cells"),
    ],
)
def test_a_bad_shipped_table_is_reported_by_name_and_line(tmp_path, content, reason):
    (tmp_path / "selectors.tsv").write_text(content, "utf-8")
    with pytest.raises(InvalidValue, match=f"selectors.tsv, {reason}"):
        read_shipped(tables.SELECTORS, tmp_path)

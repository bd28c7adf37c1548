import pytest

from workbench.formats import read_bytes
from workbench.morphology.tables.core import UNITS
from workbench.morphology.tables.validation import validate


@pytest.fixture(scope="module")
def arabic(engine_of):
    return engine_of("ar")


def cut(candidate):
    """Its lemmas, a guess having its category's initial."""
    return " ".join(
        part.analysis.lemma + ("" if part.unit or tag.features else f":{tag.category[0]}")
        for part in candidate.parts
        for tag in [part.analysis.tag]
    ).replace("ال:a", "ال")


def cuts(arabic, form):
    return [cut(candidate) for candidate in arabic.analyser().analyse(form)]


def ranked(arabic, sentence):
    words = read_bytes(sentence.encode(), "text", arabic.language, arabic.lexicon).text.words
    return [ranking.candidates[0] for ranking in arabic.rank(words)]


def test_every_shipped_row_is_valid_and_each_tool_word_has_a_class_and_an_expectation(arabic):
    lexicon = arabic.lexicon
    for table in arabic.language.tables:
        for row in lexicon.rows(table):
            validate(lexicon, table, row)
    assert len(lexicon.lemmas) >= 150
    assert all("takes=" in unit.tag and "expects=" in unit.tag for unit in lexicon.rows(UNITS))


@pytest.mark.parametrize(
    ("form", "first"),
    [
        ("في", "في"), ("فقد", "ف قد"), ("عليهم", "على هم"), ("وبها", "و ب ها"), ("له", "ل ه"),
        ("بأنه", "ب أن ه"), ("للذين", "ل الذي"), ("منا", "من نا"), ("لكنني", "لكن ي"),
        ("بحيث", "ب حيث"), ("الى", "إلى"), ("كان", "كان:n"), ("كأن", "كأن"), ("أهم", "أهم:n"),
        ("والقمر", "و ال قمر:n"), ("للقمر", "ل ال قمر:n"), ("كتابهم", "كتاب:n هم"),
    ],
)  # fmt: skip
def test_the_likeliest_reading_comes_first(arabic, form, first):
    assert cuts(arabic, form)[0] == first


@pytest.mark.parametrize(
    ("form", "readings"),
    [
        ("فقد", ["ف قد", "فقد:v", "فقد:n"]),
        ("كسر", ["ك سر:n", "كسر:v"]),
        ("بقر", ["ب قر:n", "بقر:v"]),
        ("الذي", ["الذي", "أ ل ذا"]),
        ("أفعل", ["أ فعل:v", "أفعل:v"]),
        ("للون", ["ل لون:n", "ل ال لون:n"]),
        ("فليفعل", ["ف ل يفعل:v"]),
        ("لأنتم", ["ل أنتم"]),
        ("أفلا", ["أ ف لا"]),
        ("سيكتبها", ["س يكتب:v ها"]),
        ("مما", ["مما", "من ما"]),
    ],
)
def test_every_reading_is_listed(arabic, form, readings):
    assert set(readings) <= set(cuts(arabic, form))


@pytest.mark.parametrize(
    ("form", "impossible"),
    [
        ("الولدهم", "ال ولد:n هم"),  # the article excludes a postfix
        ("بوهذا", "ب و هذا"),  # no preposition before a coordinator
        ("بكهذا", "ب ك هذا"),  # one preposition at most
        ("وأهذا", "و أ هذا"),  # the hamza comes first
        ("أَلَهُوَ", "أ ل هو"),  # and excludes the lām of corroboration
        ("أبل", "أ بل"), ("أقد", "أ قد"), ("للماذا", "ل لماذا"), ("كحيث", "ك حيث"),
        ("هذاه", "هذا ه"), ("قدها", "قد ها"), ("بفي", "ب في"),
        ("سكتب", "س كتب:v"), ("بيكتب", "ب يكتب:v"),
    ],
)  # fmt: skip
def test_order_and_incompatibilities(arabic, form, impossible):
    assert impossible not in cuts(arabic, form)


@pytest.mark.parametrize(
    ("bare", "vowelled", "excluded"),
    [
        ("فقد", "فُقِدَ", "ف قد"), ("بقر", "بَقَرَ", "ب قر:n"), ("ان", "إن", "أن"),
        ("لم", "لِمَ", "لم"), ("فليفعل", "فَلْيَفْعَلْ", "ف ل يفعل:n"),
    ],
)  # fmt: skip
def test_written_vowels_narrow_the_readings(arabic, bare, vowelled, excluded):
    assert excluded in cuts(arabic, bare)
    assert excluded not in cuts(arabic, vowelled)


@pytest.mark.parametrize(
    ("form", "tag"),
    [
        ("مِنَ", "preposition"), ("مَنْ", "pronoun"), ("أَنَّ", "kind=operator"),
        ("أَنْ", "expects=verb"), ("عَلَيْهِمْ", "preposition"), ("ٱلَّذِي", "kind=relative"),
    ],
)  # fmt: skip
def test_a_vowelled_tool_word_has_only_its_own_readings(arabic, form, tag):
    known = [c for c in arabic.analyser().analyse(form) if not c.guess]
    assert {tag in c.parts[0].analysis.tag.text for c in known} == {True}


def test_the_parts_keep_the_spelling_of_the_text(arabic):
    first = arabic.analyser().analyse("وَبِهِمْ")[0]
    assert [part.form for part in first.parts] == ["وَ", "بِ", "هِمْ"]


@pytest.mark.parametrize("form", ["بواليعكما", "بهيميتكما", "مدرسة", "قلمٌ"])
def test_hints_show_a_noun(arabic, form):
    candidates = arabic.analyser().analyse(form)
    assert all(c.guess and ":v" not in cut(c) for c in candidates)
    assert "a noun" in arabic.language.detail(arabic.lexicon, candidates[0])


@pytest.mark.parametrize(("form", "radicals"), [("ذكر", "√ ذ ك ر"), ("مسجد", "√ ج د"), ("نمت", "")])
def test_letters_that_are_always_radical_are_shown(arabic, form, radicals):
    assert arabic.language.detail(arabic.lexicon, arabic.analyser().analyse(form)[0]) == radicals


def test_place_and_expectation_order_the_readings(arabic):
    assert cut(ranked(arabic, "انه مريض.")[0]) == "إن ه"
    assert cut(ranked(arabic, "علمت انه مريض.")[1]) == "أن ه"
    assert cut(ranked(arabic, "لم يحضر.")[1]) == "يحضر:v"
    assert cut(ranked(arabic, "إلى يثرب.")[1]) == "يثرب:n"
    assert cut(ranked(arabic, "أهو مريض؟")[0]) == "أ هو"
    assert cut(ranked(arabic, "هذا أهم شيء.")[1]) == "أهم:n"


def test_presentation_forms_are_read_as_their_letters(arabic):
    copied = "\ufefb \ufed3\ufef2"
    assert list(map(cut, ranked(arabic, copied))) == list(map(cut, ranked(arabic, "لا في")))

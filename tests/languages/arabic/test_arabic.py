import re

import pytest

from workbench.context.rules.runner import rules_of
from workbench.formats import read_bytes
from workbench.morphology.patterns import Pattern
from workbench.morphology.tables.core import UNITS
from workbench.morphology.tables.validation import validate


@pytest.fixture(scope="module")
def arabic(engine_of):
    return engine_of("ar")


def cut(candidate):
    """Its lemmas, a guess having its category's initial."""
    return " ".join(
        lemma + (f":{tag.category[0]}" if not unit and tag.category in ("noun", "verb") else "")
        for _, (lemma, _, tag), unit, *_ in candidate.parts
    )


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
    assert not rules_of(lexicon).problems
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


@pytest.mark.parametrize(
    ("form", "first"),
    [
        ("إِلَىٰٓ", "إلى"), ("حَتَّىٰ", "حتى"), ("لَهُۥ", "ل ه"), ("هَٰذِهِۦ", "هذا"), ("بِمَآ", "ب ما"),
        ("إِلَّآ", "إلا"), ("فِىٓ", "في"), ("هَٰٓؤُلَآءِ", "هذا"), ("أُو۟لَٰٓئِكَ", "ذلك"), ("مِّن", "من"),
        ("لَّهُمْ", "ل هم"), ("عَلَيۡهِمۡ", "على هم"), ("إِنِّىٓ", "إن ي"), ("عَلَىَّ", "على ي"),
        ("خِلَٰلَ", "خلال"), ("ٱلَّٰتِى", "الذي"), ("يَٰٓأَيُّهَا", "يا أيها"), ("ءَأَنتُمْ", "أ أنتم"),
        ("يَٰقَوْمِ", "يا قوم:n"), ("ٱلْكِتَٰبُ", "ال كتاب:n"), ("ٱلصَّلَوٰةَ", "ال صلاة:n"),
        ("ٱلسَّمَآءِ", "ال سماء:n"), ("ٱلرَّحْمَٰنِ", "ال رحمن:n"), ("ءَامَنُوا۟", "آمنوا:v"),
    ],
)  # fmt: skip
def test_the_marks_of_the_quran_hide_no_word(arabic, form, first):
    assert cuts(arabic, form)[0] == first


@pytest.mark.parametrize(
    ("form", "first"),
    [
        ("إِلَيَّ", "إلى ي"), ("لَدَيَّ", "لدى ي"), ("فِيَّ", "في ي"), ("إِنِّي", "إن ي"),
        ("لَعَلِّي", "لعل ي"), ("أَوَلَمْ", "أ و لم"), ("أَلَيْسَ", "أ ليس"), ("لَفِي", "ل في"),
        ("بُعَيْدَ", "بعيد"), ("مِنَ", "من"), ("وَهْوَ", "و هو"), ("أَلَا", "ألا"),
        ("أيضاً", "أيضا"), ("إِلاَّ", "إلا"), ("فِيْ", "في"), ("هُمُ", "هم"),
    ],
)  # fmt: skip
def test_a_tool_word_that_fits_the_vowels_outranks_the_guesses(arabic, form, first):
    assert cut(ranked(arabic, f"قَالَ {form} زَيْدٌ")[1]) == first


@pytest.mark.parametrize("form", ["فَقَدَ", "لَعَنَ", "خَلْفٌ", "كُلْ", "وَلِيٌّ", "عَلِيَّ", "أَلَمٌ"])
def test_a_tool_word_that_does_not_fit_them_yields(arabic, form):
    assert arabic.analyser().analyse(form)[0].guess


@pytest.mark.parametrize(
    ("form", "first"),
    [
        ("ٱللَّهِ", "الله"), ("لله", "ل الله"), ("وَلِلَّهِ", "و ل الله"), ("بالله", "ب الله"),
        ("تالله", "ت الله"), ("اللهم", "الله"), ("\ufdf2", "الله"),
        ("الوجه", "ال وجه:n"), ("الهم", "ال هم:n"), ("الأب", "ال أب:n"), ("والشبه", "و ال شبه:n"),
    ],
)  # fmt: skip
def test_a_word_with_the_article_is_not_cut_before_a_postfix(arabic, form, first):
    assert cuts(arabic, form)[0] == first


@pytest.mark.parametrize(
    ("form", "first", "pattern"),
    [
        ("يشرب", "يشرب:v", "aspect=imperfect person=3 gender=m number=sg"),
        ("نَشْرَبُ", "نشرب:v", "person=1 number=pl mood=ind mood!=subj"),
        ("تشربون", "تشربون:v", "person=2 number=pl mood=ind"),
        ("ليشربوا", "ل يشربوا:v", "number=pl mood=subj"),
        ("فليشرب", "ف ل يشرب:v", "mood=juss"),
        ("لَأَشْرَبَنَّ", "ل أشربن:v", "person=1 mood=energetic"),
        ("يشربوها", "يشربو:v ها", "number=pl"),
        ("شربتموه", "شربتمو:v ه", "aspect=perfect person=2 number=pl"),
        ("شَرِبْتُ", "شربت:v", "aspect=perfect person=1"),
        ("شَرِبَ", "شرب:v", "aspect=perfect person=3 gender=m"),
        ("تعليم", "تعليم:n", "noun"),
        ("مدرسته", "مدرسة:n ه", "noun"),
    ],
)
def test_the_affixes_of_the_verb_give_its_person(arabic, form, first, pattern):
    candidate = arabic.analyser().analyse(form)[0]
    assert cut(candidate) == first
    assert any(Pattern.parse(pattern).matches(analysis) for analysis in candidate.analyses)


@pytest.mark.parametrize(
    ("form", "pattern"),
    [
        ("سيشربوا", "lemma=يشربوا number=pl"),  # sa takes the indicative
        ("الرجل", "kind=interrogative; aspect=imperfect"),
        ("يِشرب", "aspect=imperfect"),
        ("إشرب", "aspect=imperfect"),
        ("شربو", "aspect=perfect"),  # the alif falls only before a postfix
        ("شربواه", "aspect=perfect number=pl"),
        ("بِلَادٌ", "preposition"),  # which takes the genitive
        ("أَلْوَانٌ", "article"),
    ],
)
def test_what_affixes_and_vowels_exclude(arabic, form, pattern):
    found = [a for c in arabic.analyser().analyse(form) for a in c.analyses]
    assert found
    assert not any(map(Pattern.parse(pattern).matches, found))


def test_a_particle_and_a_verbal_prefix_bear_each_other_out(arabic):
    assert ranked(arabic, "لم نشرب.")[1].analyses[0].tag.get("person") == "1"
    assert ranked(arabic, "يريد أن يشرب.")[1].analyses[0].headword == "أن 2"
    assert cut(ranked(arabic, "كان يشرب.")[0]) == "كان:n"
    assert ranked(arabic, "لو عطشت لشربت.")[2].analyses[0].headword == "ل 3"


def test_the_papers_predicates_after_inna_have_the_lam_of_corroboration(arabic, shared):
    paper = (shared / "papers" / "audebert-jaccarini-arabic.txt").read_text("utf-8")
    examples = re.findall(r"^- (إن.+?) \*inna", paper, re.MULTILINE)
    assert len(examples) == 3
    for sentence in examples:
        assert "ل 3" in [candidate.analyses[0].headword for candidate in ranked(arabic, sentence)]


@pytest.mark.parametrize("form", ["ۦ", "ـ", "ٰ", "ىٰ", "ـٔ", "ـه", "يَٰ", "وَـ", "ـَّ", "ن" * 5000])
def test_odd_form_is_analysed_without_failing(arabic, form):
    for candidate in arabic.analyser().analyse(form):
        assert all(analysis.lemma for analysis in candidate.analyses)
        arabic.language.detail(arabic.lexicon, candidate)

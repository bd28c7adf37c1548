"""Forms, with the lemma and analysis that must be listed or come first."""

import pytest

from workbench.context.rules.runner import rules_of
from workbench.formats import read_bytes
from workbench.morphology.patterns import Pattern
from workbench.text.model import Word


def analyses(engine, form):
    return [candidate.parts[0].analysis for candidate in engine.analyser().analyse(form)]


def matches(analysis, lemma, pattern):
    return analysis.lemma == lemma and Pattern.parse(pattern).matches(analysis)


@pytest.mark.parametrize(
    ("form", "lemma", "pattern"),
    [
        ("столами", "стол", "noun case=ins number=pl gender=m animacy=inan"),
        ("сестёр", "сестра", "noun case=gen number=pl"),
        ("людьми", "человек", "noun case=ins number=pl"),
        ("лесу", "лес", "noun case=loc"),
        ("пальто", "пальто", "noun case=indecl gender=n"),
        ("мной", "я", "pronoun kind=personal case=ins"),
        ("синюю", "синий", "adjective case=acc gender=f"),
        ("умна", "умный", "adjective length=short gender=f"),
        ("громче", "громкий", "adjective degree=comp"),
        ("громче", "громко", "adverb degree=comp"),
        ("погромче", "громкий", "adjective degree=comp"),
        ("сильнейшего", "сильнейший", "adjective degree=sup"),
        ("двумя", "два", "numeral case=ins"),
        ("пишешь", "писать", "verb person=2 number=sg tense=pres aspect=impf"),
        ("напишешь", "написать", "verb tense=fut aspect=perf"),
        ("шла", "идти", "verb tense=past gender=f"),
        ("читавшими", "читать", "verb mood=part tense=past voice=act case=ins"),
        ("улыбаясь", "улыбаться", "verb mood=converb"),
        ("Москве", "Москва", "noun kind=place case=prep"),
        ("Петровой", "Петрова", "noun kind=surname gender=f"),
        ("кг", "килограмм", "noun case=indecl"),
        ("северо-западного", "северо-западный", "adjective case=gen"),
        ("поэта-символиста", "поэт-символист", "noun case=gen"),
        ("скажи-ка", "сказать", "verb mood=imp"),
        ("елками", "ёлка", "noun case=ins"),
        ("доро\u0301гами", "дорога", "noun case=ins"),
        ("хлѣбъ", "хлеб", "noun case=nom"),
        ("1812", "1812", "numeral"),
        ("XIX", "XIX", "adjective kind=ordinal"),
        ("London", "London", "foreign"),
    ],
)
def test_known_form(russian, form, lemma, pattern):
    assert any(matches(analysis, lemma, pattern) for analysis in analyses(russian, form))
    assert not any(candidate.guess for candidate in russian.analyser().analyse(form))


def test_a_written_yo_counts_and_a_missing_one_does_not(russian):
    assert {a.lemma for a in analyses(russian, "небо")} == {"небо", "нёбо"}
    assert {a.lemma for a in analyses(russian, "нёбо")} == {"нёбо"}


@pytest.mark.parametrize(
    ("form", "lemma"),
    [
        ("небу", "небо"), ("небом", "небо"), ("падежа", "падеж"), ("маркером", "маркер"),
        ("полет", "полёт"), ("слез", "слеза"), ("нёбу", "нёбо"),
    ],
)  # fmt: skip
def test_a_word_in_yo_comes_first_only_where_it_is_commoner_or_written(russian, form, lemma):
    assert analyses(russian, form)[0].lemma == lemma


@pytest.mark.parametrize(
    ("form", "lemma", "pattern"),
    [
        ("три-четыре", "три-четыре", "numeral case=nom"),
        ("семи-восьми", "семь-восемь", "numeral case=gen"),
        ("двумя-тремя", "два-три", "numeral case=ins"),
        ("одного-двух", "один-два", "numeral case=gen"),
        ("двое-трое", "двое-трое", "numeral kind=collective"),
        ("два-три-четыре", "два-три-четыре", "numeral"),
        ("пятом-шестом", "пятый-шестой", "adjective kind=ordinal case=prep"),
        ("час-полтора", "час-полтора", "noun case=nom"),
        ("1812-1815", "1812-1815", "numeral"),
        ("XVIII-XIX", "XVIII-XIX", "adjective kind=ordinal"),
    ],
)
def test_range_of_numerals(russian, form, lemma, pattern):
    first = russian.analyser().analyse(form)[0]
    assert not first.guess
    assert matches(first.parts[0].analysis, lemma, pattern)


def test_a_range_has_only_the_cases_that_both_halves_have(russian):
    assert {a.tag.get("case") for a in analyses(russian, "трёх-пяти")} == {"gen", "prep"}


def test_short_i_is_a_letter_of_its_own(russian):
    assert "бой" in {a.lemma for a in analyses(russian, "бой")}
    assert not any(a.tag.get("number") == "pl" for a in analyses(russian, "бой"))


def test_each_case_of_a_reduced_form_can_be_chosen(russian):
    found = {(a.tag.get("case"), a.tag.get("number")) for a in analyses(russian, "книги")}
    assert found == {("gen", "sg"), ("nom", "pl"), ("acc", "pl")}


def test_an_ending_of_another_base_is_refused(russian):
    assert all(candidate.guess for candidate in russian.analyser().analyse("писаешься"))
    assert "человек" not in {a.lemma for a in analyses(russian, "людом")}


@pytest.mark.parametrize(
    ("form", "lemma", "pattern"),
    [
        ("бутявками", "бутявка", "noun case=ins number=pl"),
        ("хливкие", "хливкий", "adjective number=pl"),
        ("зумировали", "зумировать", "verb tense=past number=pl"),
        ("квазизумируешь", "квазизумировать", "verb person=2"),
        ("нанороботами", "наноробот", "noun case=ins"),
        ("Бармаглотовым", "Бармаглотов", "noun kind=surname"),
        ("ВНИИЧК", "ВНИИЧК", "noun case=indecl"),
    ],
)
def test_unknown_word_is_guessed(russian, form, lemma, pattern):
    first = russian.analyser().analyse(form)[0]
    assert first.guess
    assert matches(first.parts[0].analysis, lemma, pattern)


@pytest.mark.parametrize("form", ["-", "а-", "-то", "ъ", "\u0301", "я" * 5000, "да-" * 2000 + "да"])
def test_odd_form_is_analysed_without_failing(russian, form):
    assert all(analysis.lemma for analysis in analyses(russian, form))


@pytest.mark.parametrize(
    ("sentence", "place", "lemma", "pattern"),
    [
        ("стали", 0, "стать", "verb"),
        ("нож из стали", 2, "сталь", "noun case=gen"),
        ("к новой книге", 1, "новый", "case=dat"),
        ("к новой книге", 2, "книга", "case=dat"),
        ("о новой книге", 2, "книга", "case=prep"),
        ("мы мыли окна", 1, "мыть", "verb"),
        ("длина 5 см", 2, "сантиметр", "noun"),
        ("он стал громче", 2, "громкий", "adjective"),
        ("он крикнул громче", 2, "громко", "adverb"),
    ],
)
def test_first_candidate_in_context(russian, sentence, place, lemma, pattern):
    words = [Word(form, number) for number, form in enumerate(sentence.split(), 1)]
    first = russian.rank(words)[place].candidates[0]
    assert matches(first.parts[0].analysis, lemma, pattern)


def test_every_rule_parses(russian):
    assert not rules_of(russian.lexicon).problems


@pytest.mark.parametrize(
    ("text", "lemmas"),
    [
        ("завтра, т. е. в среду", "то быть"),
        ("яблоки, груши и т. д.", "так далее"),
        ("яблоки, груши и т. п.", "тот подобный"),
        ("спал, т. к. устал", "так как"),
        ("груши и т. д., т.е. плоды, напр. сливы", "так далее т.е. например"),
        ("до н. э. жили", "наш эра"),
        ("весит пять т. и стоит у д. 5", "тонна дом"),
    ],
)
def test_abbreviations_in_pairs_keep_their_sentence(russian, text, lemmas):
    words = words_of(russian, text)
    assert not any(word.ends_sentence for word in words[:-1])
    firsts = [ranking.candidates[0].parts[0] for ranking in russian.rank(words)]
    assert [part.analysis.lemma for part in firsts if part.form.endswith(".")] == lemmas.split()


def test_to_before_a_relative_is_no_conjunction(russian):
    first = russian.rank(words_of(russian, "вижу то, что было"))[1].candidates[0]
    assert first.parts[0].analysis.lemma == "тот"


def words_of(russian, text):
    return read_bytes(text.encode(), "text", russian.language, russian.lexicon).text.words

"""Old spelling, in sentences composed for the project."""

import pytest

from workbench.formats import read_bytes
from workbench.morphology.patterns import Pattern

OLD = frozenset({"pre-1918"})


def words_of(russian, text):
    return read_bytes(text.encode(), "text", russian.language, russian.lexicon).text.words


def lemmas(candidate):
    return " ".join(part.analysis.lemma for part in candidate.parts)


@pytest.mark.parametrize("habits", [OLD, frozenset()])
@pytest.mark.parametrize(
    ("form", "lemma"),
    [
        ("свѣжаго", "свежий"), ("ранняго", "ранний"), ("смѣявшагося", "смеяться"),
        ("бѣлыя", "белый"), ("тихія", "тихий"), ("несшіяся", "нестись"), ("онѣ", "они"),
        ("однѣхъ", "один"), ("нея", "она"), ("изслѣдуетъ", "исследовать"),
        ("возстаніе", "восстание"), ("небезполезный", "небесполезный"), ("разсчетъ", "расчёт"),
        ("черезполосица", "чересполосица"), ("найдти", "найти"), ("съиграть", "сыграть"),
        ("сѵнодъ", "синод"), ("ариѳметика", "арифметика"), ("Россiя", "Россия"),
        ("изъ-подъ", "из-под"), ("если-бъ", "если б"), ("такъ-какъ", "так как"),
        ("сѣверо-западнаго", "северо-западный"), ("ОТЕЦЪ", "отец"),
    ],
)  # fmt: skip
def test_the_reform_is_undone_with_or_without_the_habit(russian, habits, form, lemma):
    first = russian.analyser(0, habits).analyse(form)[0]
    assert (lemmas(first), first.guess) == (lemma, False)


@pytest.mark.parametrize(
    ("form", "lemma"),
    [
        ("шопотомъ", "шёпот"), ("галлерея", "галерея"), ("проэктъ", "проект"),
        ("отцевъ", "отец"), ("по-этому", "поэтому"),
        ("безсумчатаго", "бессумчатый"), ("хливкія", "хливкий"),
    ],
)  # fmt: skip
def test_the_habit_gives_other_words_and_guesses_their_modern_lemma(russian, form, lemma):
    assert lemmas(russian.analyser(0, OLD).analyse(form)[0]).startswith(lemma)


def test_a_noun_in_iya_is_not_taken_for_an_old_plural(russian):
    tags = [c.parts[0].analysis.tag for c in russian.analyser(0, OLD).analyse("собранія")]
    assert {tag.get("case") for tag in tags if tag.get("number") == "sg"} == {"gen"}


@pytest.mark.parametrize(
    ("text", "habits"),
    [
        ("Пришли онѣ.", {"pre-1918"}),
        ("Старый садъ спускался къ рѣкѣ, и въ немъ пѣли птицы.", {"pre-1918"}),
        ("Щастіе здѣлать другъ другу добро, жыть честно и не боятца.", {"pre-1918", "older"}),
        ("Старый сад спускался к реке, и у подъезда лежал «Коммерсантъ».", set()),
    ],
)
def test_habits_are_detected(russian, text, habits):
    assert russian.detect_habits(words_of(russian, text)) == habits


@pytest.mark.parametrize(
    ("sentence", "place", "pattern"),
    [
        ("къ новой книгѣ", 1, "case=dat"),
        ("ножъ изъ стали", 2, "lemma=сталь"),
        ("въ чистомъ полѣ", 2, "lemma=поле case=prep"),
        ("въ море", 1, "case=acc"),
        ("всѣ спятъ", 0, "number=pl"),
        ("онъ видитъ все", 2, "number=sg"),
        ("онъ хочетъ ѣсть", 2, "lemma=есть verb"),
        ("осѣлъ", 0, "lemma=осесть"),
        ("ея братъ", 0, "lemma=её"),
    ],
)
def test_the_old_letters_help_the_context_rules(russian, sentence, place, pattern):
    first = russian.rank(words_of(russian, sentence), 0, OLD)[place].candidates[0]
    assert Pattern.parse(pattern).matches(first.parts[0].analysis)


def test_yat_may_be_yo_in_a_few_words(russian):
    def plural_rarity(form):
        found = russian.analyser().analyse(form)
        return min(c.rarity for c in found if c.parts[0].analysis.tag.get("number") == "pl")

    assert plural_rarity("гнѣзда") == plural_rarity("гнезда")

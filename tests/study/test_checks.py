from workbench.formats.base import tokeniser_for
from workbench.morphology.patterns import Pattern
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis
from workbench.study import checks
from workbench.text.model import IN_BULK, Decision


def decided(latin, sentence, **wanted):
    """Each word gets its first candidate that fits the pattern given for its form."""
    words = tokeniser_for(latin.language, latin.lexicon).cut(sentence)
    return [
        word._replace(
            decision=Decision(next(c.reading for c in ranking.candidates if fits(c.analyses[0])))
        )
        for word, ranking in zip(words, latin.rank(words), strict=True)
        for fits in [Pattern.parse(wanted.get(word.form, "")).matches]
    ]


def found(latin, words):
    findings = checks.check(latin.language, latin.lexicon, words, latin.analyser().analyse)
    return [(words[each.place].form, each.kind) for each in findings]


def test_a_sound_text_has_nothing_to_report(latin):
    assert found(latin, decided(latin, "Magna cum laude mecum ad Caesaris castra uenit.")) == []


def test_a_preposition_needs_a_word_in_its_case(latin):
    words = decided(latin, "Venit in castra.", **{"in": "governs=abl", "castra": "case=acc"})
    assert found(latin, words) == [("in", checks.GOVERNMENT)]
    words[2] = words[2]._replace(decision=None, flagged=True)
    assert found(latin, words) == [("castra", checks.FLAGGED), ("castra", checks.UNDECIDED)]


def test_what_is_not_joined(latin):
    words = decided(latin, "Res publica seruata est. Bonus erat.", est="index=2", erat="index=2")
    assert [form for form, _ in found(latin, words)] == ["seruata", "erat"]
    words[0] = words[0]._replace(decision=words[0].decision._replace(source=IN_BULK))
    assert found(latin, words) == [(form, checks.UNJOINED) for form in ("Res", "seruata", "erat")]


def test_guessed_typed_and_unusual_lemmas(latin):
    words = decided(latin, "Blorgonem uidet." + " Rosam amat." * 11)
    (_, rose), verb = words[2].decision.reading[0], Analysis("VIDEO", "9", Tag.parse("verb"))
    words[1] = words[1]._replace(decision=Decision((("uidet", verb),)))
    words[2] = words[2]._replace(decision=Decision((("Rosam", rose._replace(index="2")),)))
    assert found(latin, words) == [
        ("Blorgonem", checks.GUESSED),
        ("uidet", checks.UNSUPPORTED),
        ("Rosam", checks.UNUSUAL),
        ("Rosam", checks.UNSUPPORTED),
    ]

import random
from itertools import product

import pytest

from tests.small_latin import CODE, install, text_of
from workbench.errors import InvalidValue
from workbench.operations.study.corpora import Study
from workbench.study.concordance import Concordance
from workbench.study.query import ANY_GAP, Query, QueryWord, find, lemma_query, parse_sequence


def found(corpus, sequence, **options):
    return [row[2] for row in Concordance(corpus, parse_sequence(sequence), **options).rows()]


@pytest.mark.parametrize(
    ("sequence", "expected"),
    [
        ("[form=uidet]", ["videt", "uidet"]),
        ('[form="videt"]', ["videt"]),
        ("[form=p*]", ["Puella", "Puella"]),
        ("[form=?ro, ag?o,est]", ["agro", "est", "est"]),
        ("[form=inque]", ["Inque"]),
        ("[form=*que]", ["Inque"]),
        ("[form=in]", ["in", "Inque", "in"]),
        ("[form=*que lemma=QVE]", ["Inque"]),
        ("[lemma=cum]", ["quom", "cum"]),
        ("[lemma=cum index=3]", ["quom"]),
        ('[lemma="CVM 2"]', ["cum"]),
        ('[lemma="CVM"]', []),
        ("[noun case=abl]", ["silua", "agro", "Puella"]),
        ("[noun case!=abl,nom]", ["lupum", "lupum"]),
        ("[gender=f]", ["tristis"]),
        ("[gender=*]", ["magno", "tristis"]),
        ("[subordination=BN]", ["uidet"]),
        ("[verb subordination!=*]", ["videt", "est", "uisa"]),
        ("[lemma=IN] [case=abl]", ["in silua", "Inque magno"]),
        ("[lemma=IN] [lemma=QVE]", ["Inque"]),
        ("[lemma=IN] ...1 [noun case=abl]", ["in silua", "Inque magno agro"]),
        ("[lemma=IN] [] [noun]", ["in silua lupum", "Inque magno agro"]),
        ("[lemma=MAGNVS] ... [lemma=TRISTIS]", ["magno agro, quom lupum uidet, tristis"]),
        ("[form=cum] ... [noun]", []),
    ],
)
def test_a_query_finds(corpus_of, sequence, expected):
    assert found(corpus_of("Fabula"), sequence) == expected


def test_sequences_agree_with_trying_every_choice_of_words(small):
    chance = random.Random(5)
    forms = chance.choices(["in", "agro", "est", "lupum", "est."], k=120)
    small.add_texts([text_of("Random", " ".join(forms))])
    study = Study(small)
    corpus = study.corpus(study.texts(CODE, ["Random"]), False)
    for gaps in product((0, 2, ANY_GAP), repeat=2):
        expected = {
            first
            for first in range(len(forms))
            for second in range(first + 1, min(first + gaps[0] + 2, len(forms)))
            for third in range(second + 1, min(second + gaps[1] + 2, len(forms)))
            if (forms[first], forms[second], forms[third]) == ("in", "agro", "lupum")
            and "est." not in forms[first:third]
        }
        steps = QueryWord("in"), QueryWord("agro", gap=gaps[0]), QueryWord("lupum", gap=gaps[1])
        assert set(find(corpus, Query(steps))[:, 0]) == expected
    assert expected


def test_a_line_has_its_context_and_leads_to_its_word(small, corpus_of):
    lines = Concordance(corpus_of(), parse_sequence("[form=quom] ...1 [verb]"), context=2)
    citation, before, match, after, analysis = lines.row(0)
    assert (citation, before, match) == ("Fabula 1,2", "magno agro,", "quom lupum uidet")
    assert (after, analysis) == (", tristis est", "CVM 3 conjunction | VIDEO verb, ind [BN]")
    assert lines.stressed(0) == {2: ["quom", " lupum ", "uidet"]}
    assert lines.address(0) == (small.find_text("Fabula").id, 9)


def test_context_stops_at_the_text_and_if_asked_at_the_sentence(corpus_of):
    query = parse_sequence("[form=puella]")
    assert [row[1] for row in Concordance(corpus_of(), query, 2).rows()] == ["", "est cum."]
    within = Concordance(corpus_of(), query, 9, within_sentence=True)
    assert within.row(0)[1:4] == ["", "Puella", "in silua lupum videt."]


def test_sorting_by_neighbours_goes_outwards(corpus_of):
    def sorted_by(order, column):
        lines = Concordance(corpus_of("Fabula"), lemma_query("IN"), 2, order)
        return [row[column] for row in lines.rows()]

    assert sorted_by("left", 1) == ["Puella", "lupum videt.", "Puella uisa"]
    assert sorted_by("right", 3) == ["magno agro,", "silua est.", "silua lupum"]


def test_left_is_what_follows_in_a_language_written_from_the_right(small):
    install(small, "mirror", right_to_left=True)
    small.add_texts([text_of("Mirror", "agro in siluam. uidet in lupum.", "mirror")])
    study = Study(small)
    lines = Concordance(study.corpus(study.texts("mirror"), False), lemma_query("IN"), 1, "left")
    assert lines.right_to_left
    assert [row[3] for row in lines.rows()] == ["lupum.", "siluam."]


def test_an_undecided_word_has_its_suggestion_only_if_asked(corpus_of):
    confirmed, suggested = corpus_of("Draft"), corpus_of("Draft", suggestions=True)
    assert found(confirmed, "[lemma=SILVA]") == ["siluam"]
    assert found(confirmed, "[!noun]") == ["uidet", "in"]
    assert found(confirmed, "[form=silua]") == ["silua"]
    assert "confirmed words only: 4 of 7" in confirmed.notes[1]
    lines = Concordance(suggested, lemma_query("SILVA"))
    assert [row[4] for row in lines.rows()] == ["? SILVA noun 1, abl", "SILVA noun 1, acc"]
    assert "unconfirmed suggestions for 2 of 7" in lines.notes[1]


def test_sections_follow_the_sorting(corpus_of):
    lines = Concordance(corpus_of("Fabula"), parse_sequence("[noun]"), order="lemma")
    sizes = [(name, len(rows)) for name, rows in lines.sections()]
    assert sizes == [("AGER", 1), ("LVPVS", 2), ("PVELLA", 2), ("SILVA", 2)]


@pytest.mark.parametrize(
    ("sequence", "reason"),
    [
        ("noun", "square brackets"),
        ("[noun", "square brackets"),
        ("... [noun]", "square brackets"),
        ("[noun] ...", "gaps only between"),
        ("[]" * 9, "1 to 8 words"),
        ("[form=]", "should be a test"),
        ("[lemma!=A]", "should be a test"),
        ("[noun; verb]", "should be a test"),
        ("[nuon]", "is no category"),
        ("[case=dat]", "Choose from: nom, acc, abl"),
        ("[colour=red]", "no feature"),
    ],
)
def test_a_faulty_query_is_refused_with_its_reason(corpus_of, sequence, reason):
    with pytest.raises(InvalidValue, match=reason):
        found(corpus_of(), sequence)


@pytest.mark.parametrize("typed", ["[", "(*", "\\", '"', ",", "*a" * 40, "[a-z]*"])
def test_what_is_typed_as_a_form_is_no_regular_expression(corpus_of, typed):
    assert not len(Concordance(corpus_of(), Query((QueryWord(form=typed),))))


def test_arabic_tool_words_are_found_with_gaps_inside_words_and_under_vowels(workspace, add_text):
    text = add_text("ولم يكتب الولد إلا سطرا. لم يكتب. وَلَمْ يَقْرَأْ إِلَّا كتابا.", language="ar")
    study = Study(workspace)
    corpus = study.corpus(study.texts(text.engine.language.code), True)
    matches = found(corpus, "[form=و] [form=لم] ...3 [form=إلا]")
    assert matches == ["ولم يكتب الولد إلا", "وَلَمْ يَقْرَأْ إِلَّا"]

import pytest

from workbench.context.ranker.model import RankerModel
from workbench.context.rules.tables import RULES, Rule
from workbench.operations.language_engine import shipped_weights
from workbench.store.layers import Edit
from workbench.text.model import IN_BULK, LONGEST_SEGMENT, Word


def ranked(engine, sentence):
    return engine.rank([Word(form) for form in sentence.split()])


def first(ranking):
    return ranking.candidates[0].analyses[0]


def reading(ranking, lemma, **features):
    return next(
        c.reading
        for c in ranking.candidates
        if c.analyses[0].lemma == lemma and features.items() <= c.analyses[0].tag.features.items()
    )


@pytest.mark.parametrize(
    ("sentence", "place", "case"),
    [
        ("flumina omnia crescunt", 0, "nom"),
        ("flumina omnia transiit", 0, "acc"),
        ("legatis pecuniam dedit", 0, "dat"),
        ("legatis interfectis fugit", 0, "abl"),
        ("magna celeritate uenit", 0, "abl"),
        ("magna multitudo uenit", 0, "nom"),
        ("multitudo erat magna", 2, "nom"),
    ],
)
def test_agreement_and_government_count_from_both_sides(latin, sentence, place, case):
    assert first(ranked(latin, sentence)[place]).tag.get("case") == case


def test_ranking_keeps_every_candidate_in_order_of_confidence(latin):
    sentence = "ad castra quae hostes posuerant xyzzium uenere 漢 legatique"
    for form, ranking in zip(sentence.split(), ranked(latin, sentence), strict=True):
        assert set(ranking.candidates) == set(latin.analyser().analyse(form))
        assert list(ranking.confidences) == sorted(ranking.confidences, reverse=True)
        assert sum(ranking.confidences) <= 1.0001
        aside = [rule is not None for rule in ranking.ruled_out]
        assert aside == sorted(aside)
        assert not aside or not aside[0]


def test_confidence_tells_the_plain_from_the_doubtful(latin):
    non, uenit, guessed = ranked(latin, "non uenit blarpo")
    assert non.confidence > 0.95
    assert uenit.confidence < 0.95
    assert guessed.confidence < 0.95


def test_a_sentence_is_ranked_alike_alone_and_among_others(add_text):
    alone = add_text("Milites, qui in urbe erant, arma ceperunt.")
    among = add_text("Nox erat. Milites, qui in urbe erant, arma ceperunt. Quid facerent?")
    for one, other in zip(alone.rankings, list(among.rankings)[2:], strict=False):
        assert one.candidates[0] == other.candidates[0]
        assert one.confidence == pytest.approx(other.confidence, abs=1e-3)


def test_later_occurrences_follow_a_correction_until_it_is_undone(workspace, add_text):
    text = add_text("Legis uerba clara sunt. Uim legis timent.")
    other = add_text("Auctor legis abest.", "Other")
    assert first(text.rankings[5]).lemma == first(other.rankings[1]).lemma == "LEX"
    text.decide(0, reading(text.rankings[0], "LEGO", tense="pres"))
    assert first(text.rankings[5]).lemma == first(other.rankings[1]).lemma == "LEGO"
    assert text.rankings[5].confidence < 0.95
    assert text.words[5].decision is None
    workspace.undo()
    assert first(text.rankings[5]).lemma == first(other.rankings[1]).lemma == "LEX"


def test_corrections_are_remembered_by_the_next_engine(workspace, add_text):
    text = add_text("Legis uerba clara sunt.")
    text.decide(0, reading(text.rankings[0], "LEGO", tense="pres"))
    reopened = type(text.engine)(workspace.store, text.engine.language)
    assert first(ranked(reopened, "uim legis timent")[1]).lemma == "LEGO"


def test_a_typed_analysis_is_offered_at_the_next_occurrence(add_text):
    text = add_text("Blarpo uenit. Tum Blarpo abiit.")
    typed = first(text.rankings[0])._replace(lemma="BLARPHON", index="N")
    text.decide(0, (("Blarpo", typed),))
    assert first(text.rankings[3]) == typed


def test_confirmations_and_bulk_decisions_move_no_other_sentence(add_text):
    text = add_text("Flumina crescunt. Flumina uidet. Flumina omnia transiit.")
    before = text.rankings[4]
    text.decide(0, text.rankings[0].candidates[0].reading)
    text.decide(2, reading(text.rankings[2], "FLVMEN", case="voc"), IN_BULK)
    text.forget_rankings()
    assert text.rankings[4] == before


def test_a_decision_is_certain_and_moves_its_neighbours(add_text):
    text = add_text("Magna cura.")
    for case in ("abl", "nom"):
        text.decide(1, reading(text.rankings[1], "CVRA", case=case))
        assert text.rankings[1].confidence == 1
        assert first(text.rankings[0]).tag.get("case") == case


def test_a_candidate_set_aside_comes_last_and_can_still_be_chosen(workspace, add_text):
    text = add_text("Uim legis timent.")
    with workspace.action("Add a rule") as action:
        rule = Rule("no law", rule="drop lemma=LEX")
        workspace.store.tables.apply(action, "la", [Edit(RULES, None, rule)])
    ranking = text.rankings[1]
    assert (ranking.candidates[-1].analyses[0].lemma, ranking.ruled_out[-1]) == ("LEX", "no law")
    text.decide(1, ranking.candidates[-1].reading)
    assert first(text.rankings[1]).lemma == "LEX"


def test_one_word_of_an_unpunctuated_text_ranks_only_its_piece(add_text):
    text = add_text("arma ceperunt milites " * 400)
    assert first(text.rankings[600]).lemma == "ARMA"
    assert sum(bool(text.rankings.known(place)) for place in range(1200)) == LONGEST_SEGMENT


def test_shipped_weights_are_small_numbers_that_were_taught_no_file(latin):
    data = shipped_weights(latin.language).read_bytes()
    assert len(data) < 15_000_000
    assert not len(RankerModel.from_bytes(data).taught)

import pytest

from tests.small_latin import CODE
from workbench.errors import InvalidValue
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis
from workbench.operations.lexicon import effects, plans
from workbench.operations.study import correcting
from workbench.operations.study.corpora import Study
from workbench.study.concordance import Concordance
from workbench.study.query import find, parse_sequence


def selected(workspace, query, language=CODE):
    study = Study(workspace)
    corpus = study.corpus(study.texts(language), True)
    return correcting.selected_words(workspace, corpus, find(corpus, parse_sequence(query))[:, 0])


def correct(workspace, selection, lemma="", tag="", unlisted_too=False):
    wanted = Analysis(*lemma.partition(" ")[::2], Tag.parse(tag))
    amendments = [correcting.amendment(each, wanted, unlisted_too) for each in selection]
    correcting.correct(workspace, selection, amendments)
    return [each.remark for each in amendments]


def analyses(workspace, query, language=CODE):
    study = Study(workspace)
    corpus = study.corpus(study.texts(language), False)
    return [row[-1] for row in Concordance(corpus, parse_sequence(query)).rows()]


def test_words_of_several_texts_change_in_one_step(small):
    before = analyses(small, "[form=silua*]")
    remarks = correct(small, selected(small, "[lemma=SILVA]"), tag="case=abl")
    assert remarks == [
        "",
        "Left as it is: the lexicon does not give this.",
        "It is so already.",
        "",
    ]
    assert [each.split()[-1] for each in analyses(small, "[form=silua*]")] == [
        "abl",
        "acc",
        "abl",
        "abl",
    ]
    small.undo()
    assert analyses(small, "[form=silua*]") == before


def test_a_new_lemma_keeps_the_inflection_the_clitic_and_the_join(small):
    correct(small, selected(small, "[lemma=VIDEO]"), "CERNO")
    assert analyses(small, "[lemma=CERNO]") == []
    correct(small, selected(small, "[lemma=VIDEO,IN]"), "CERNO", unlisted_too=True)
    assert analyses(small, "[lemma=CERNO verb]") == [
        f"CERNO verb, ind{code}" for code in ("", "", " [BN]", "")
    ]
    words = small.open_text(small.find_text("Fabula").id).words
    assert [a.lemma for _, a in words[5].decision.reading] == ["CERNO", "QVE"]
    assert words[15].join == words[18].join and words[15].join.analysis.lemma == "CERNO"
    assert [words[n].decision.reading[0][1].lemma for n in (15, 18)] == ["CERNO", "SVM"]


def test_a_clitic_is_corrected_alone(small):
    correct(small, selected(small, "[lemma=QVE]"), "VE", unlisted_too=True)
    assert analyses(small, "[lemma=IN] [lemma=VE]") == ["IN preposition | VE conjunction"]


def test_a_join_keeps_its_inflection(small):
    remarks = correct(small, selected(small, "[lemma=VIDEO]"), tag="mood=part", unlisted_too=True)
    assert "it is joined" in remarks[-1]


def test_a_word_that_changed_meanwhile_stops_it_all(small):
    selection = selected(small, "[lemma=SILVA]")
    text = small.open_text(small.find_text("Fabula").id)
    text.update("Note", [text.words[17]._replace(note="new")])
    before = analyses(small, "[form=silua*]")
    with pytest.raises(InvalidValue, match="meanwhile"):
        correct(small, selection, tag="case=abl")
    assert analyses(small, "[form=silua*]") == before and text.words[17].note == "new"


def test_another_lemma_brings_its_own_inflection_unless_that_is_open(workspace, add_text):
    add_text("Magno sidere. Legis amas.")
    correct(workspace, selected(workspace, "[form=sidere]", "la"), "SIDO", "mood=inf")
    assert analyses(workspace, "[form=sidere]", "la")[0].startswith("SIDO verb")
    remarks = correct(workspace, selected(workspace, "[form=sidere]", "la"), "SIDVS")
    assert remarks == [""] and "abl. sg." in analyses(workspace, "[form=sidere]", "la")[0]
    correct(workspace, selected(workspace, "[form=magno]", "la"), "MAGO", "adverb", True)
    assert "several" in correct(workspace, selected(workspace, "[form=magno]", "la"), "MAGNVS")[0]


def test_a_lemma_that_only_decisions_have_is_merged_across_texts(small):
    correct(small, selected(small, "[lemma=VIDEO]"), "CERNO", unlisted_too=True)
    engine = small.engine(CODE)
    with pytest.raises(InvalidValue, match="Type the lemma"):
        plans.renaming(engine, ("CERNO", ""), (" ", ""))
    plan = plans.renaming(engine, ("CERNO", ""), ("VIDEO", ""))
    effects.commit(small, engine, plan, effects.preview(small, engine, plan))
    assert len(analyses(small, "[lemma=VIDEO]")) == 4 and not analyses(small, "[lemma=CERNO]")

import csv
import io

import pytest
from PySide6.QtCore import Qt

from workbench.errors import InvalidValue
from workbench.gui.study.page import COUNTS
from workbench.operations.review.reviewing import set_syntax
from workbench.operations.study.corpora import Study
from workbench.study.concordance import Concordance
from workbench.study.counts import Counts
from workbench.study.dimensions import dimensions
from workbench.study.query import Query, parse_step
from workbench.text.model import NONE

TEXT = "The guide drew a map. The map shows rivers. We're reading it. Let's go."


@pytest.fixture
def text(add_text):
    return add_text(TEXT, language="en")


@pytest.fixture
def corpus(workspace, text):
    study = Study(workspace)
    return lambda suggestions=True: study.corpus(study.texts("en"), suggestions)


def lemmas(corpus, test):
    counts = Counts(corpus, Query((parse_step(test),)), "lemma", by_frequency=False)
    return [counts.row(number)[0] for number in range(len(counts))]


def test_subjects_and_objects_are_found_on_their_own_part_of_a_word(corpus):
    assert lemmas(corpus(), "function=subject") == ["guide", "map", "we"]
    assert lemmas(corpus(), "function=object") == ["it", "map", "river", "we"]
    assert lemmas(corpus(), "noun function!=subject") == ["map", "river"]


def test_a_correction_and_its_undoing_are_followed(workspace, text, corpus):
    assert "guide" in lemmas(corpus(), "function=subject")
    set_syntax(text, 1, NONE, "")
    assert "guide" not in lemmas(corpus(), "function=*")
    workspace.undo()
    assert "guide" in lemmas(corpus(), "function=subject")


def test_deciding_every_word_neither_loses_nor_confirms_a_function(text, corpus):
    for place in range(len(text.words)):
        text.decide(place, text.rankings[place].candidates[0].reading)
    set_syntax(text, 1, "subject", "")
    lines = Concordance(corpus(), Query((parse_step("function=subject"),)))
    shown = [lines.row(number)[-1].rpartition(" ")[2] for number in range(len(lines))]
    assert shown == ["[subject]", "[subject?]", "[subject?]"]
    assert "Functions confirmed: 1. Only suggested: 6." in lines.notes
    assert lemmas(corpus(False), "function=*") == ["guide"]
    assert not any("Functions" in note for note in Concordance(corpus(), Query()).notes)


def test_a_misspelt_function_is_refused(corpus):
    with pytest.raises(InvalidValue, match=r"no function “subjet”\. Choose from: subject, object"):
        lemmas(corpus(), "function=subjet")


def test_a_language_without_functions_offers_none(english):
    assert "function" not in dimensions(english.lexicon.grammar, {})


def test_the_command_counts_by_function(run, workspace_path, tmp_path):
    (source := tmp_path / "map.txt").write_text(TEXT, "utf-8")
    run("add", source, "--language", "en")
    out = run("counts", "map", "--by", "function", "--across", "category", "--to", "csv").stdout
    rows = [row[:3] for row in csv.reader(io.StringIO(out))]
    assert rows[1:3] == [["subject", "2", "1"], ["object", "2", "2"]]


def test_the_screen_leads_from_a_count_of_objects_to_their_lines(qtbot, window, text):
    window.session.show_text(text.id)
    window.settle()
    screen = window.show_screen("study")

    def shown(column):
        qtbot.waitUntil(screen.export_button.isEnabled)
        window.settle()
        model = screen.page.view.model()
        return [model.index(row, column).data() for row in range(model.rowCount())]

    screen.tabs.setCurrentIndex(COUNTS)
    shown(0)
    screen.page.by.setCurrentIndex(screen.page.by.findData("function"))
    assert shown(0) == ["subject", "object"]
    screen.page.view.select(1)
    qtbot.keyClick(screen.page.view, Qt.Key.Key_Return)
    assert [line.split()[0] for line in shown(2)] == ["map.", "rivers.", "it.", "Let's"]

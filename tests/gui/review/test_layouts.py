"""The compact grid, the interlinear view and the full grid: what they show, and where."""

import pytest
from PySide6.QtCore import QPoint, Qt

from workbench.gui.review.layouts import COMPACT, FULL, INTERLINEAR, LAYOUTS
from workbench.gui.review.layouts.band import Hit

TEXT = "Agricola ad castra uenit. Puellae mala uident, ulmisque canunt. Urbs capta est."
VERSE = "Vesper adest. Pastor iam ducit\nad stabulum lassas oues,\net canit. Omnia tacent.\n" * 3
LEFT = Qt.MouseButton.LeftButton


def in_layout(user, name):
    user.screen.footer.layouts.choose(name)
    user.settle()
    return user.grid


@pytest.mark.parametrize("size", [13, 22])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_candidate_of_the_current_word_has_a_place_of_its_own(review, layout, size):
    user = review(TEXT)
    user.window.session.set_text_size(size)
    grid = in_layout(user, layout)
    for number in range(len(user.text.words)):
        grid.go_to(number)
        areas = [grid.area_of(number, line, Hit.LINE) for line in range(len(grid.row.lines))]
        assert all(area.isValid() and area.right() < grid.viewport().width() for area in areas)
        assert not any(a.intersects(b) for n, a in enumerate(areas) for b in areas[:n])
        assert {line.sign for line in grid.row.lines} <= set(grid.band(number).texts)


def test_a_lemma_is_written_once_and_a_decided_word_folds(review):
    user = review(TEXT)
    grid, mala = user.grid, 5
    assert grid.layout_name == COMPACT
    row, unfolded = grid.words.row(mala), grid.band(mala)
    lemmas = {line.gloss[:2] for line in row.lines}
    assert len(row.candidates) > len(lemmas) > 2
    assert sum(text in {lemma for lemma, _ in lemmas} for text in unfolded.texts) == len(lemmas)
    assert {line.sign for line in row.lines} <= set(unfolded.texts)

    user.go_to("mala")
    user.press("Return")
    assert grid.band(mala).height < 2 * grid.word_layout.line < unfolded.height
    assert "✓" in grid.band(mala).texts and "2" not in grid.band(mala).texts
    user.press("Up")
    assert "2" in grid.band(mala).texts


def test_a_folded_word_keeps_the_signs_of_its_join_clause_and_note(review):
    user = review("Cum urbs capta esset, tacebant.")
    user.go_to("capta")
    user.enter("T", "a long note, which cannot have all the room that it would like")
    user.press("J", "End")
    assert {"✓", "∞", "↳", "✎"} <= set(user.grid.band(2).texts)


def test_the_layout_and_its_codes_are_chosen_by_keys_and_remembered(review):
    user = review(TEXT)
    grid, code = user.grid, user.grid.row.lines[0].code
    assert code not in grid.band(0).texts
    user.press("H")
    assert code in grid.band(0).texts
    user.press("Y")
    assert grid.layout_name == INTERLINEAR and code not in grid.band(0).texts
    user.press("Y")
    assert grid.layout_name == FULL and code in grid.band(0).texts
    choice = user.screen.footer.layouts
    again = type(choice)(user.window.session.settings, grid)
    assert again.currentData() == FULL
    again.choose_next()
    assert (grid.layout_name, grid.codes) == (COMPACT, True)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_page_down_shows_every_word_and_page_up_comes_back(review, layout):
    user = review(" ".join([TEXT] * 12))
    grid = in_layout(user, layout)
    while (page := grid.in_view()).stop < len(user.text.words):
        before = grid.number
        user.press("PgDown")
        assert grid.number == min(before + len(page), len(user.text.words) - 1)
        assert grid.in_view().start <= page.stop < grid.in_view().stop
    while grid.number:
        before = grid.number
        user.press("PgUp")
        assert grid.number < before and grid.number in grid.in_view()


def test_the_scroll_bar_reaches_both_ends_and_leaves_the_cursor(review):
    user = review(" ".join([TEXT] * 12))
    grid, bar = user.grid, user.grid.verticalScrollBar()
    for action, start in (
        (bar.SliderAction.SliderSingleStepAdd, 1),
        (bar.SliderAction.SliderToMinimum, 0),
    ):
        bar.triggerAction(action)
        assert grid.in_view().start == bar.value() == start
    bar.triggerAction(bar.SliderAction.SliderToMaximum)
    user.settle()
    assert (grid.in_view().stop, grid.number) == (len(user.text.words), 0)


def test_a_click_on_a_digit_chooses_and_moves_nothing(review, qtbot):
    user = review(TEXT)
    grid, wanted = user.grid, user.grid.words.row(2).candidates[1]
    top, point = grid.top_of(2), grid.area_of(2, 1, Hit.DIGIT).center()
    qtbot.mouseClick(grid.viewport(), LEFT, pos=point)
    assert user.text.words[2].decision.reading == wanted.reading
    assert (grid.number, grid.top_of(2), user.text.decided) == (0, top, 1)


def test_interlinear_verse_keeps_its_lines_and_prose_its_sentences(review, add_text):
    user = review(" ".join([TEXT] * 2))
    grid = in_layout(user, INTERLINEAR)
    assert [grid.word_layout.passage(n) for n in (0, 5)] == [range(4), range(4, 9)]
    first = grid.words.row(0).lines[0].gloss
    assert {"Agricola", "AGRICOLA", first.inflection, "farmer"} <= {
        t.split(",")[0] for t in grid.band(0).texts
    }
    user.window.session.show_text(add_text(VERSE, "Verse").id)
    user.settle()
    assert [grid.word_layout.passage(n) for n in (0, 5, 9)] == [range(5), range(5, 9), range(9, 13)]


def test_the_interlinear_view_goes_round_its_sentence(review, qtbot):
    user = review(TEXT)
    grid = in_layout(user, INTERLINEAR)
    qtbot.mouseClick(grid.viewport(), LEFT, pos=grid.area_of(3).topLeft() + QPoint(5, 5))
    user.press("2")
    assert user.text.words[3].decision and user.word.form == "Agricola"


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_verb_shows_its_clause_and_the_text_its_introducer(review, layout):
    user = review("Cum agricola uenisset, puellae cantabant.")
    grid = in_layout(user, layout)
    user.go_to("uenisset")
    assert {"↳", "cum"} <= set(grid.band(2).texts)
    marked = {each.cursor.selectedText() for each in user.screen.running_text.extraSelections()}
    assert marked == {"Cum", "uenisset"}


def test_q_goes_to_the_next_doubtful_word(review):
    user = review("Et non sed Blorgonem.")
    user.press("Q")
    assert user.word.form == "Blorgonem"

from workbench.text.model import INSIDE, NONE


def highlighted(running):
    (selection,) = running.extraSelections()
    return running.cursorRect(selection.cursor).x()


def test_arabic_runs_from_right_to_left(review_in):
    user = review_in("ar", "خرج الولد من البيت.")
    grid, running = user.grid, user.screen.running_text
    assert grid.isRightToLeft() and grid.line_centre(0, 0).x() < grid.viewport().width() * 0.6
    first = highlighted(running)
    user.press("Return")
    second = highlighted(running)
    assert first > second > running.width() / 2 and user.text.decided == 1


def test_french_shows_the_sound(review_in):
    user = review_in("fr", "Les oiseaux chantent.")
    user.press("Down")
    assert "wazo" in user.grid.row.lines[0].detail
    assert not user.window.actions_by_name["syntax"].isEnabled()


def test_english_groups_and_functions_are_shown_and_corrected(review_in):
    user = review_in("en", "The old river feeds the lake.")
    rows = [user.grid.words.row(number) for number in range(3)]
    assert [row.bracket for row in rows] == [(True, False), (False, False), (False, True)]
    assert "subject" in [said for said, _ in rows[2].syntax]

    user.go_to("river")
    user.press("G", "Down", "Return")
    assert user.word.function == NONE and ("no function ✓", "accent") in user.grid.row.syntax
    user.press("Home", "G", "Tab", "Down", "Down", "Tab", "Up", "Up", "Return")
    assert [word.group for word in user.text.words[:2]] == ["noun", INSIDE]
    assert user.grid.words.row(1).bracket == (False, True)

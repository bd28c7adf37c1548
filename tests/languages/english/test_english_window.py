from PySide6.QtCore import Qt


def test_choosing_another_category_redraws_the_functions(qtbot, window, add_text):
    text = add_text("The group plans work.", language="en")
    window.session.show_text(text.id)
    window.settle()
    grid = window.show_screen("review").grid

    def functions():
        shown = [[said for said, _ in grid.words.row(number).syntax] for number in range(4)]
        return [next((said for said in row if said in ("subject", "object")), "") for row in shown]

    for category, expected in (
        ("noun", ["", "", "subject", ""]),
        ("verb", ["", "subject", "", "object"]),
    ):
        for key in (Qt.Key_Home, Qt.Key_Down, Qt.Key_Down):
            qtbot.keyClick(grid, key)
        categories = [c.analyses[0].tag.category for c in grid.row.candidates]
        qtbot.keyClick(grid, grid.row.lines[categories.index(category)].sign)
        window.settle()
        assert functions() == expected

def test_references_are_corrected_by_the_keyboard(review, workspace):
    user = review("1.1 Rosa floret.\n1.2 Puella uenit.\n1.3 Nauta abit.")
    user.go_to("Puella")
    user.press("Shift+R")
    user.type("2,1")
    assert "1,2 – 1,3 becomes 2,1 – 2,2" in user.form.outcome.text()
    user.press("Return")
    assert [word.reference for word in user.text.words[::2]] == ["1,1", "2,1", "2,2"]
    assert "2,2" in user.screen.running_text.toPlainText()
    user.press("Ctrl+Z")
    assert "1,3" in user.screen.running_text.toPlainText()

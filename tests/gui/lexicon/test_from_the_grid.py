"""Adding a word and removing a false candidate, each by one key in the grid."""

from PySide6.QtCore import Qt

from workbench.morphology.tables.core import UNITS


def answer(user, dialog, *right):
    """Answer each question with the first of these that is on offer."""
    for _ in range(8):
        offered = {each.text(): each for each in dialog.answer_buttons if each.isVisible()}
        if not offered:
            return
        user.click(next(offered[each] for each in (*right, "it has none") if each in offered))


def test_a_word_is_added_from_its_dictionary_entry(user_of):
    user = user_of("Zorbamque amat Zorbae puella.")
    dialog = user.press("Zorbamque", "a")
    user.qtbot.keyClicks(dialog.entry, "Zorba, ae, m.")
    user.qtbot.keyClicks(dialog.gloss, "a dancer")
    user.settle()
    assert "zorbarum" in dialog.paradigm.text() and "Zorbae | 1 | + gains" in user.effect(dialog)
    user.qtbot.keyClick(dialog.entry, Qt.Key.Key_Return)
    assert user.lemmas("Zorbamque") == {"ZORBA N + QVE"}
    assert user.session.engine.lexicon.lemmas["ZORBA"][0].gloss == "a dancer"
    user.menu("undo")
    assert not user.lemmas("Zorbae")


def test_a_new_word_begins_as_the_grid_guessed_it(user_of):
    user = user_of("Persuadet Zurbico.")
    guess = user.row("Zurbico").candidates[0].analyses[0]
    dialog = user.press("Zurbico", "a")
    assert dialog.answer_buttons[0].text() == guess.tag.category == "noun"
    assert f"+ gains | {guess.headword}: noun" in user.effect(dialog)


def test_a_word_is_added_by_answering_questions_for_this_text_only(user_of):
    user = user_of("Zurgem amat.")
    dialog = user.press("Zurgem", "a")
    user.qtbot.keyClicks(dialog.entry, "zurgeo")
    user.settle()
    assert "does not have the form Zurgem" in dialog.units.text()
    dialog.entry.setText("zurgo")
    user.settle()
    answer(user, dialog, "verb", "zurgas", "zurgaui", "1")
    dialog.provisional.click()
    user.settle()
    user.apply(dialog)
    assert user.lemmas("Zurgem") == {"ZVRGO"}
    added = [unit for unit in user.session.engine.lexicon.rows(UNITS) if unit.lemma == "ZVRGO"]
    assert {unit.text for unit in added} == {user.session.text.id}


def test_unknown_forms_are_a_queue_by_frequency(user_of):
    user = user_of("Blurpit zorbam, zorbam, zorbas amat.")
    queue = user.menu("unknown forms")

    def forms():
        return [(unknown.form, unknown.times) for unknown in queue.list.rows_model.rows]

    assert forms() == [("zorbam", 2), ("Blurpit", 1), ("zorbas", 1)]
    assert "Blurpit zorbam, zorbam" in queue.context.text()
    for entry, left in (("zorba, ae, f.", [("Blurpit", 1)]), ("blurpo, is, ere", [])):
        user.qtbot.keyClicks(queue.entry, entry)
        user.click(queue.apply_button)
        assert forms() == left
    assert "knows every word" in queue.count.text()


def test_a_false_candidate_is_removed_with_the_same_preview(user_of):
    user = user_of("Canis amat.")
    row = user.row("Canis")
    assert {"CANO", "CANVS"} <= {line.lemma.split()[0] for line in row.lines}
    before, false = user.lemmas("Canis"), row.lines[0].lemma
    dialog = user.press("Canis", "x")
    assert dialog.ways.count() > 1 and f"− loses | {false}" in user.effect(dialog)
    user.apply(dialog)
    assert user.lemmas("Canis") == before - {false}
    user.menu("undo")
    assert user.lemmas("Canis") == before


def test_a_guess_is_no_false_candidate(user_of):
    user = user_of("Amat zortam.")
    assert user.press("zortam", "x") is None
    assert "only a guess" in user.window.banner.message.text()


def test_the_grid_shows_a_lemma_in_the_lexicon(user_of):
    user = user_of("Rosam amat.")
    user.press("amat", "l")
    assert user.window.screen_named("lexicon").editor.current().lemma == "AMO"


def test_a_form_is_recorded_as_a_spelling_of_a_listed_lemma(user_of):
    user = user_of("Amat rozam rozarum dominus.")
    dialog = user.press("rozam", "a")
    dialog.spelling_of.setFocus()
    user.qtbot.keyClicks(dialog.spelling_of, "zorba")
    user.settle()
    assert "no lemma ZORBA" in dialog.message.text() and not dialog.entry.isEnabled()
    dialog.spelling_of.setText("rosa")
    user.settle()
    assert "rozis" in dialog.paradigm.text() and "+ gains | ROSA" in user.effect(dialog)
    user.apply(dialog)
    assert user.lemmas("rozarum") == {"ROSA"} == user.lemmas("rozam")
    user.menu("undo")
    assert not user.lemmas("rozarum")


def test_decisions_for_an_unlisted_spelling_are_carried_to_its_lemma(user_of):
    user = user_of("Coelum amat.")
    text = user.session.text
    (form, analysis), *_ = text.rankings[0].candidates[0].reading
    text.decide(0, ((form, analysis._replace(lemma="COELVM", index="")),))
    dialog = user.press("Coelum", "a")
    dialog.spelling_of.setFocus()
    user.qtbot.keyClicks(dialog.spelling_of, "caelum 1")
    user.settle()
    assert dialog.carry.isVisible()
    user.apply(dialog)
    assert text.words[0].decision.reading[0][1].headword == "CAELVM 1"


def test_a_whole_lemma_is_removed(user_of):
    user = user_of("Cecinit et canit.")
    dialog = user.press("Cecinit", "x")
    dialog.ways.setCurrentRow(dialog.ways.count() - 1)
    user.settle()
    assert "whole lemma CANO" in dialog.ways.currentItem().text()
    user.apply(dialog)
    assert not user.lemmas("Cecinit") and "CANO" not in user.lemmas("canit")
    user.menu("undo")
    assert user.lemmas("Cecinit") == {"CANO"}

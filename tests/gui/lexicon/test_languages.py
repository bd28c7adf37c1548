"""The same editors serve a language that the user starts, and every shipped one."""

import pytest

from workbench.languages import SHIPPED

TERMS = (("category", "noun"), ("case", "nominative"), ("case", "genitive"), ("case", "accusative"))
ENDINGS = (("ος", "nominative"), ("ου", "genitive"), ("ον", "accusative"))


def test_greek_nouns_from_empty_tables(user_of, add_text):
    user = user_of()
    dialog = user.menu("new language")
    dialog.name.setText("Greek")
    dialog.code.setText("la")
    dialog.start()
    assert "already a language" in dialog.message.text()
    dialog.code.setText("grc")
    dialog.accents.click()
    dialog.start()
    user.settle()
    assert user.session.language == "grc"

    terms = user.screen("tables").editor
    assert terms.empty.isVisible()
    dialog = user.click(terms.add_button)
    for feature, value in TERMS:
        user.click(user.fill(dialog, feature=feature, value=value).another_button)
    dialog.reject()

    screen = user.screen("endings")
    user.apply(user.fill(user.click(screen.selectors.add_button), selector="ο"))
    dialog = user.click(screen.endings.add_button)
    for ending, case in ENDINGS:
        dialog.fields["tag"].widget.choose("category", "noun")
        dialog.fields["tag"].widget.choose("case", case)
        user.click(user.fill(dialog, ending=ending).another_button)
    dialog.reject()

    for lemma in ("λόγος", "ἄνθρωπος", "θεός, θεοῦ"):
        dialog = user.menu("add word")
        dialog.entry.setText(lemma)
        user.settle()
        user.apply(dialog)
    assert [unit.stem for unit in user.screen("lexicon").editor.listing.rows] == [
        "θε",
        "λόγ",
        "ἄνθρωπ",
    ]

    text = add_text("Λόγον ἀνθρώπου θεὸς ἔχει.", "Greek", "grc")
    user.session.show_text(text.id)
    shown = [user.row(word.form).lines[0] for word in text.words[:3]]
    assert [(line.lemma, line.description) for line in shown] == [
        ("λόγος", "noun, accusative"),
        ("ἄνθρωπος", "noun, genitive"),
        ("θεός", "noun, nominative"),
    ]
    assert not user.lemmas("ἔχει")


@pytest.mark.parametrize("code", [code for code in SHIPPED if code != "la"])
def test_every_table_of_every_language_can_be_edited(user_of, workspace, code, monkeypatch):
    """With the project's own tables, as the dictionaries only add rows."""
    language = workspace.language(code)
    monkeypatch.setattr(type(language), "compile_dictionary", lambda *_: {})
    monkeypatch.setattr(type(language), "package_versions", lambda _: [])
    user = user_of()
    user.session.use_language(code)
    screen = user.screen("tables")
    assert screen.list.count() == len(language.tables) - 3
    for table in language.own_tables:
        screen.show_table(table)
        user.settle()
        if (row := screen.editor.current()) is None:
            assert user.click(screen.editor.add_button).fields.keys() == set(table.fields)
            user.front().reject()
            continue
        dialog = user.click(screen.editor.edit_button)
        assert dialog.typed() == row
        dialog.reject()
        user.apply(user.click(screen.editor.delete_button))
        assert row not in workspace.engine(code).lexicon.rows(table)

import pytest

from workbench import WorkbenchError, Workspace


@pytest.fixture
def workspace(workspace_path):
    with Workspace() as opened:
        yield opened


def first_lemmas(words):
    return [word["candidates"][0]["parts"][0]["lemma"] for word in words]


def test_a_string_is_analysed_without_being_stored(workspace):
    assert first_lemmas(workspace.analyse("Puella nautam timet.")) == ["PVELLA", "NAVTA", "TIMEO"]
    assert workspace.titles() == []


@pytest.mark.parametrize("text", ["", " \n", "?!"])
def test_a_string_without_words_is_refused(workspace, text):
    with pytest.raises(WorkbenchError, match=r"is empty|holds no words"):
        workspace.analyse(text)


def test_a_text_is_stored_and_exported(workspace, workspace_path, tmp_path):
    source, cards = tmp_path / "fable.txt", tmp_path / "fable.cards"
    source.write_text("Lupus agnum uidet.", encoding="utf-8")
    assert workspace.add(source) == "fable"
    assert workspace.add(str(source), title="again") == "again"
    workspace.close()
    with Workspace(workspace_path) as reopened:
        assert reopened.titles() == ["fable", "again"]
        assert first_lemmas(reopened.words("fable")) == ["LVPVS", "AGNVS", "VIDEO"]
        reopened.export("fable", cards, to="cards")
    assert "AGNVS" in cards.read_text(encoding="utf-8")


def test_refusals_are_workbench_errors(workspace, tmp_path):
    with pytest.raises(WorkbenchError, match=r"absent\.txt"):
        workspace.add(tmp_path / "absent.txt")
    with pytest.raises(WorkbenchError, match="no text “absent”"):
        workspace.words("absent")
    with pytest.raises(WorkbenchError, match="no language “xx”"):
        workspace.analyse("rosa", language="xx")


def test_a_lemma_is_learned_from_a_file(workspace, tmp_path):
    lesson = tmp_path / "lesson.conllu"
    cells = "zorbam\tzorba\tNOUN\tA1\tCase=Acc|Gender=Fem|Number=Sing\t_\t_\t_\t_"
    lesson.write_text(f"1\t{cells}\n\n", encoding="utf-8")
    assert workspace.analyse("zorbarum")[0]["candidates"][0]["guess"]
    workspace.learn(lesson)
    (word,) = workspace.analyse("zorbarum")
    assert (first_lemmas([word]), word["candidates"][0]["guess"]) == (["ZORBA"], False)


def test_no_word_is_left_out_in_silence(workspace_path, tmp_path):
    letter = "MARCVS TITO SALVTEM\n\n" + "Puella rosas amat, nauta uentos timet. " * 9
    path = tmp_path / "letter.txt"
    path.write_text(letter)
    with Workspace(workspace_path) as workspace:
        assert len(workspace.analyse(letter)) == len(letter.split())
        with pytest.warns(UserWarning, match="MARCVS TITO"):
            assert workspace.add(path, title=" ") == "letter"

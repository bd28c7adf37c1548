import shutil
import sqlite3
from contextlib import closing
from dataclasses import replace

import pytest

from tests.colleagues import content, decide, opened
from tests.small_latin import CODE, analysis, fabula, text_of, with_compound_tense
from tests.store.keep_version import VERSIONS
from workbench.errors import ExportRefused, NotFound, UnreadableFile
from workbench.morphology.tables.core import ENDINGS, SELECTORS, UNITS
from workbench.morphology.tables.rows import FORM, STEM, Ending, Selector, Unit
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.project import settling
from workbench.operations.project.handing_over import hand_over
from workbench.operations.project.merging import Merging
from workbench.operations.review import reviewing
from workbench.operations.study.corpora import Study
from workbench.operations.upkeep.timeline import Timeline
from workbench.store import schema
from workbench.store.layers import Edit
from workbench.store.purge import purge
from workbench.text.model import TextDetails


def merge(workspace, other, units=(), **options):
    return Merging(workspace, getattr(other, "path", other), **options).commit(units)


def disagreements(workspace, title="Draft"):
    return settling.disagreements(Study(workspace), workspace.find_text(title).id)


def assert_nothing_more(workspace, other, **options):
    before = content(workspace), workspace.store.history.entries()
    merge(workspace, other, **options)
    assert (content(workspace), workspace.store.history.entries()) == before


def test_a_decision_is_signed_and_dated_once(small, sign):
    sign("Anna")
    decide(small, "Draft", 2, "silua")
    text = opened(small, "Draft")
    made, steps = text.words[2].decision, len(small.store.history.entries())
    assert made.by == "Anna" and made.time.endswith("+00:00")
    sign("Bruno")
    decide(small, "Draft", 2, "silua")
    assert len(small.store.history.entries()) == steps
    reviewing.set_note(text, 0, "decided before there were names")
    assert text.words[2].decision == made and text.words[0].decision[2:] == ("", "")
    decide(small, "Draft", 2, "siluā")
    assert text.words[2].decision.by == "Bruno"


def test_a_merge_fills_and_lists_and_is_one_step(small, colleague, sign):
    anna = colleague("anna", "Draft")
    sign("Anna")
    for place, key in ((1, "in"), (2, "siluā")):
        decide(anna, "Draft", place, key)
    reviewing.set_note(opened(anna, "Draft"), 0, "Hers")
    sign("Me")
    decide(small, "Draft", 2, "silua")
    text = opened(small, "Draft")
    reviewing.set_note(text, 0, "Mine")
    before = content(small)
    (merged,) = merge(small, anna).texts
    assert (merged.blend.filled, merged.blend.disputed) == (1, 1)
    assert text.words[1].decision == opened(anna, "Draft").words[1].decision
    assert (text.words[2].decision.by, text.words[0].note) == ("Me", "Mine — anna: Hers")
    assert [row[4:] for row in disagreements(small).rows()] == [
        ["SILVA noun 1, nom", "SILVA noun 1, abl", "1: Me, 2: Anna"]
    ]
    # What only went there and back is no agreement.
    assert [row[:3] for row in disagreements(small).by_people().rows()] == [["Anna", "Me", 1]]
    assert_nothing_more(small, anna)
    small.undo()
    assert content(small) == before


@pytest.mark.parametrize(("theirs", "by", "key"), [(False, "Me", "silua"), (True, "Anna", "siluā")])
def test_what_is_settled_or_taken_back_stays_so(small, colleague, sign, theirs, by, key):
    anna = colleague("anna", "Draft")
    sign("Anna")
    decide(anna, "Draft", 1, "in")
    decide(anna, "Draft", 2, "siluā")
    sign("Me")
    decide(small, "Draft", 2, "silua")
    merge(small, anna)
    report, text = disagreements(small), opened(small, "Draft")
    figures = report.by_people().cells
    settling.settle(Study(small), report, 0, theirs)
    assert report.is_settled(0) and report.notes == ["Disagreements to settle: 0."]
    assert (text.words[2].decision.reading[0][1], text.words[2].decision.by) == (analysis(key), by)
    assert len(disagreements(small)) == 0 and disagreements(small).by_people().cells == figures
    small.undo()
    assert len(disagreements(small)) == 1
    small.redo()
    reviewing.take_back(text, 1)
    assert_nothing_more(small, anna)


def test_a_colleagues_second_thoughts_replace_their_first(small, colleague, sign):
    anna = colleague("anna", "Draft")
    sign("Me")
    decide(small, "Draft", 2, "silua")
    sign("Anna")
    for key, left in (("siluā", 1), ("siluam", 1), ("silua", 0)):
        decide(anna, "Draft", 2, key)
        merge(small, anna)
        assert len(disagreements(small)) == left
    assert disagreements(small).by_people().cells[0][2:4] == [1, 100]


def test_each_pair_of_three_people_has_its_kappa(small, colleague, sign):
    small.add_texts([text_of("Woods", "?silua " * 10)])
    cases = {"Anna": "nnnnnaaaaa", "Bruno": "nnnnanaaaa", "Clara": "nnnnnnnnaa"}
    others = {name: colleague(name, "Woods") for name in cases}
    for name, other in others.items():
        sign(name)
        for place, case in enumerate(cases[name]):
            decide(other, "Woods", place, "silua" if case == "n" else "siluā")
    merge(others["Bruno"], others["Clara"])  # hers reach us through him
    merge(small, others["Anna"])
    merge(small, others["Bruno"])
    assert disagreements(small, "Woods").by_people().cells == [
        ["Anna", "Bruno", 10, 100, "—", 100, "—", 80, 0.6],
        ["Anna", "Clara", 10, 100, "—", 100, "—", 70, 0.4],
        ["Bruno", "Clara", 10, 100, "—", 100, "—", 70, 0.4],
    ]
    for other in others.values():
        merge(small, other)
        assert_nothing_more(small, other)


def test_unsigned_work_is_never_put_down_to_us(small, colleague, sign):
    other = colleague("other")
    other.add_texts([text_of("Draft", "lupum in siluā uidet.\n?xyz in silua.")])
    sign("Me")
    merge(small, other)
    assert opened(small, "Draft").words[1].decision[2:] == ("", "")
    assert [row[:4] for row in disagreements(small).by_people().rows()] == [["Me", "other", 3, 100]]
    assert_nothing_more(small, other, colleague="Anna")
    small.undo()
    merge(small, other, colleague="Anna")
    assert opened(small, "Draft").words[1].decision.by == "Anna"
    assert_nothing_more(small, other)


def test_joins_and_codes_are_filled_or_disputed_whole(small, colleague):
    other = colleague("other")
    theirs = text_of("Seen", "puella uisa est. silua uisa est. lupum uidet.")
    theirs.words[7] = theirs.words[7]._replace(subordination="BN")
    other.add_texts([with_compound_tense(with_compound_tense(theirs, 1, 2), 4, 5)])
    small.add_texts([text_of("Seen", "in puella ?uisa est. silua uisa est. lupum uidet.")])
    merge(small, other)
    text, report = opened(small, "Seen"), disagreements(small, "Seen")
    assert [word.join.head for word in text.words if word.join] == [3, 3]
    assert text.words[8].subordination == "BN" and len(report) == 2
    settling.settle(Study(small), report, 1, take_theirs=True)
    assert [word.join.head for word in text.words if word.join] == [3, 3, 6, 6]
    assert report.is_settled(0)


def test_texts_are_matched_by_title_and_words(small, colleague):
    other = colleague("other")
    unlike = text_of("Draft", "tristis puella magno agro est")
    other.add_texts([unlike, replace(fabula(), title="Copy")])
    merge(small, other, titles=["Draft"])
    assert [info.title for info in small.texts()] == ["Draft", "Fabula", "Draft (2)"]
    merge(small, other)
    assert opened(small, "Copy").words == fabula().words
    assert_nothing_more(small, other)
    with pytest.raises(NotFound, match="Its texts are: Draft, Copy"):
        merge(small, other, titles=["Medea"])


def test_a_text_that_was_handed_over_is_known_under_another_title(small, colleague):
    anna = colleague("anna", "Draft")
    anna.describe_text(anna.texts()[0].id, "Hers", "", 1, details=TextDetails(genre="fable"))
    decide(anna, "Hers", 1, "in")
    merge(small, anna)
    assert [(t.title, t.details.genre) for t in small.texts()] == [
        ("Draft", "fable"),
        ("Fabula", ""),
    ]


def test_work_on_words_that_we_lack_is_reported(small, colleague):
    other = colleague("other")
    other.add_texts([text_of("Draft", "lupum in magno silua uidet.\n?xyz in siluam.")])
    assert "magno 1,1. Words affected: 1." in merge(small, other).texts[0].warning


def test_their_units_are_offered_and_taken_in_the_same_step(small, colleague):
    anna = colleague("anna")
    _, draft = anna.add_texts([text_of("Other", "est"), text_of("Draft", "lupum ?in ?silua")])
    rows = [
        (SELECTORS, Selector("9")),
        (ENDINGS, Ending("9", "z", "noun case=nom")),
        (UNITS, Unit(STEM, "XY", stem="xy", selector="9")),
        (UNITS, Unit(FORM, "LOCAL", stem="silua", tag="noun", text=draft)),
        (UNITS, Unit(FORM, "ODD", stem="odd", tag="gerundive")),
    ]
    with anna.action("Units") as action:
        anna.store.tables.apply(action, CODE, [Edit(table, None, row) for table, row in rows])
    offered = Merging(small, anna.path).trial().units
    assert [(each.unit.lemma, bool(each.problem)) for each in offered] == [
        ("XY", False), ("LOCAL", False), ("ODD", True),
    ]  # fmt: skip
    merge(small, anna, offered)
    text = opened(small, "Draft")
    assert text.rankings[4].candidates[0].analyses[0].lemma == "XY"
    assert "LOCAL" in [each.analyses[0].lemma for each in text.rankings[2].candidates]
    assert [each.unit.lemma for each in merge(small, anna, None).units] == ["ODD"]
    small.undo()
    assert "XY" not in small.engine(CODE).lexicon.lemmas and len(small.texts()) == 2


def stored_rows(workspace, text_id):
    """Every cell of every table that belongs to the text, with readings by value."""
    connection, found = workspace.store.database.db.conn, {}
    readings = dict(connection.execute("select id, parts from readings"))
    for table in workspace.store.database.db.tables:
        key = "id" if table.name == "texts" else "text_id"
        if key in table.columns_dict and table.name != "history":
            found[table.name] = [
                {**row, key: 0, "reading": readings.get(row.get("reading")), "revision": 0}
                for row in table.rows_where(f"{key} = ?", [text_id])
            ]
    return found


def test_no_cell_is_lost_by_handing_over_and_merging(small, colleague, sign, tmp_path):
    anna = colleague("anna", "Fabula")
    sign("Anna")
    decide(anna, "Fabula", 2, "silua")
    sign("Me")
    merge(small, anna)
    text = opened(small, "Fabula")
    for place in range(len(text.words)):
        decision = text.words[place].decision._replace(by="Me")
        text.update("Sign", [text.words[place]._replace(decision=decision)])
    with small.action("Fill every column") as action:  # later ones too
        for table, key in (("texts", {"id": text.id}), ("words", {"text_id": text.id, "id": 1})):
            row = action.row(table, key)
            empty = {name for name, cell in row.items() if cell in ("", None)}
            action.put(table, key, dict.fromkeys(empty - {"joined", "offered"}, "x"))
    wanted = stored_rows(small, text.id)
    assert all(wanted.values())
    bruno = colleague("bruno", "Fabula")
    assert [info.title for info in bruno.texts()] == ["Fabula"]
    assert stored_rows(bruno, text.id) == wanted and b"xyz" not in bruno.path.read_bytes()
    with closing(OpenWorkspace(tmp_path / "empty.sqlite")) as empty:
        merge(empty, bruno)
        assert stored_rows(empty, empty.texts()[0].id) == wanted
        assert "PVELLA" in empty.engine(CODE).lexicon.lemmas
        assert_nothing_more(empty, bruno)


def test_handing_over_replaces_no_workspace(small, colleague):
    for target in (small.path, colleague("anna").path):
        with pytest.raises(ExportRefused, match="is a workspace"):
            hand_over(small, small.texts()[0].id, target)


def run_sql(sql):
    def spoil(path):
        with closing(sqlite3.connect(path, isolation_level=None)) as file:
            file.execute(sql)

    return spoil


def overwrite(path):
    data = path.read_bytes()
    path.write_bytes(data[:8192] + b"\xa5" * (len(data) - 8192))


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda path: path.unlink(), "There is no file"),
        (lambda path: path.write_bytes(b""), "is not a workspace"),
        (lambda path: path.write_text("Arma uirumque cano"), "is not a workspace"),
        (lambda path: path.write_bytes(path.read_bytes()[:10_000]), "is damaged"),
        (overwrite, "is damaged"),
        (run_sql("pragma application_id = 7"), "is not a workspace"),
        (run_sql(f"pragma user_version = {schema.VERSION + 1}"), "newer version"),
        (run_sql("drop table words"), "is damaged"),
        (run_sql("delete from readings"), "is damaged"),
        (run_sql("update readings set parts = '[' || id"), "is damaged"),
        (run_sql("update words set form = x'ff' where id = 2"), "is damaged"),
        (run_sql("update texts set language = 'none'"), "is damaged"),
    ],
)
def test_a_bad_file_is_refused_and_changes_nothing(small, tmp_path, spoil, cause):
    path = tmp_path / "bad.sqlite"
    hand_over(small, small.find_text("Fabula").id, path)
    spoil(path)
    before = content(small), small.store.history.entries()
    with pytest.raises(UnreadableFile, match=cause):
        merge(small, path)
    assert (content(small), small.store.history.entries()) == before


def test_a_workspace_is_not_merged_with_itself(small):
    with pytest.raises(UnreadableFile, match="this very workspace"):
        merge(small, small)


def test_a_workspace_of_format_1_merges_and_is_not_written_to(workspace, tmp_path):
    folder = tmp_path / "theirs"
    folder.mkdir()
    path = shutil.copy(VERSIONS / "1.sqlite", folder / "old.sqlite")
    outcome = merge(workspace, path, None, colleague="Anna")
    assert [each.unit.lemma for each in outcome.units] == ["ZORBAX"]
    greek, bridge = (workspace.open_text(info.id) for info in workspace.texts())
    assert greek.supported(greek.words[0]) and bridge.words[2].join == bridge.words[3].join
    assert bridge.words[1].decision[1:] == ("user", "Anna", "")
    assert_nothing_more(workspace, path, units=None)
    assert list(folder.iterdir()) == [path]
    assert path.read_bytes() == (VERSIONS / "1.sqlite").read_bytes()


def test_a_merge_can_be_withdrawn_later_and_its_text_purged(small, colleague):
    anna, timeline = colleague("anna", "Draft"), Timeline(small)
    decide(anna, "Draft", 1, "in")
    theirs = opened(anna, "Draft")
    theirs.update("Keep apart", [theirs.words[3]._replace(apart=True)])
    merge(small, anna)
    step, text = timeline.to_undo(), opened(small, "Draft")
    assert text.words[3].apart
    decide(small, "Draft", 2, "silua")
    timeline.withdraw(step)
    assert [bool(word.decision) for word in text.words[1:3]] == [False, True]
    assert merge(small, anna).texts[0].blend.filled == 1
    small.remove_text(text.id)
    purge(small.store.database, [text.id], 0)
    assert small.store.opinions.of_text(text.id) == []

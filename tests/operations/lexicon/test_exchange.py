"""`workbench lexicon import` and `export`."""

import shutil
from contextlib import closing

import pytest

from workbench.morphology.tables.core import ENDINGS, PREVERBS, SELECTORS, UNITS
from workbench.morphology.tables.rows import FORM, GENERATOR, STEM, Ending, Preverb, Selector, Unit
from workbench.morphology.tags import Tag
from workbench.operations.lexicon import effects, plans
from workbench.operations.lexicon.new_language import start_language
from workbench.operations.open_workspace import OpenWorkspace
from workbench.store.layers import Edit


def unit_card(lemma, stem, rest, kind="9", index=""):
    return f"{kind}{lemma:16}{index:1}{stem:20}01{rest}"


def rows_of(path, table, language="la", gloss=True):
    with closing(OpenWorkspace(path)) as workspace:
        rows = workspace.engine(language).lexicon.rows(table)
    if table in (UNITS, ENDINGS):
        rows = [row._replace(tag=Tag.parse(row.tag).text) for row in rows]
    return {row if gloss or table is not UNITS else row._replace(gloss="") for row in rows}


def analyses(path, form):
    with closing(OpenWorkspace(path)) as workspace:
        found = workspace.engine("la").analyser().analyse(form)
    return {(c.analyses[0].headword, c.analyses[0].tag.text) for c in found if not c.guess}


@pytest.fixture
def importing(run, workspace_path, tmp_path):
    def imported(content, *options):
        path = tmp_path / "rows.txt"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return run("lexicon", "import", path, *options)

    return imported


@pytest.fixture
def edited(workspace_path):
    with closing(OpenWorkspace(workspace_path)) as workspace:
        engine = workspace.engine("la")
        rosa, terra, rex = (engine.lexicon.lemmas[lemma][0] for lemma in ("ROSA", "TERRA", "REX"))
        long = "HONORIFICABILITVDINITATIBVS"
        edits = [
            Edit(UNITS, rosa, rosa._replace(stem="RHOS", gloss='=1+1, "rose"')),
            Edit(UNITS, rex, rex._replace(rarity=0, stop=2, compound="never")),
            Edit(UNITS, terra, None),
            Edit(
                UNITS, None, Unit(FORM, long, "12", long, tag="noun case=dat gender=f,n", rarity=-1)
            ),
            Edit(
                UNITS, None, Unit(GENERATOR, "ZORX", "", "ZORX", "own-1", "gender=f", 2, rarity=100)
            ),
            Edit(SELECTORS, None, Selector("own-1")),
            Edit(ENDINGS, None, Ending("own-1", "", "noun case=nom number=sg", generator=2)),
            Edit(ENDINGS, None, Ending("21", "ITVSITVSITVS", "adverb degree=pos", derives="ITVS")),
            Edit(ENDINGS, engine.lexicon.rows(ENDINGS)[0], None),
            Edit(PREVERBS, None, Preverb("VLTRA", host="verb")),
        ]
        effects.commit(workspace, engine, plans.plan(engine, "Edit", edits))
    return workspace_path


@pytest.mark.parametrize(
    "options",
    [("tsv",), ("csv", "--own"), ("cards",), ("cards", "--own")],
    ids=" ".join,
)
def test_export_then_import_gives_the_same_tables(run, edited, thin_latin, tmp_path, options):
    file, fresh = tmp_path / "exported", shutil.copy(thin_latin, tmp_path / "fresh.sqlite")
    exported = run("lexicon", "export", "--out", file, "--to", *options)
    assert run("lexicon", "--workspace", fresh, "import", file).exit_code == 0
    cards = options[0] == "cards"
    for table in (UNITS, ENDINGS, SELECTORS) + (() if cards else (PREVERBS,)):
        assert rows_of(fresh, table, gloss=not cards) == rows_of(edited, table, gloss=not cards)
    assert ("cannot hold your changes to these tables: preverbs" in exported.stderr) == cards
    if "--own" in options:
        assert len(file.read_text("utf-8").splitlines()) < 15
        assert "added: 0; changed: 0; deleted: 0" in run("lexicon", "import", file).stdout


def test_a_whole_export_fills_an_empty_language(run, workspace_path, tmp_path):
    with closing(OpenWorkspace(workspace_path)) as workspace:
        start_language(workspace, "lat2", "Latin again")
    run("lexicon", "export", "--out", tmp_path / "all.tsv")
    imported = run("lexicon", "import", tmp_path / "all.tsv", "--language", "lat2")
    assert imported.exit_code == 0 and "no table “Subordinating words”" in imported.stderr
    assert rows_of(workspace_path, UNITS, "lat2") == rows_of(workspace_path, UNITS)
    assert "for Latin" in run("lexicon", "export", "--to", "cards", "--language", "lat2").stderr


def test_cards_have_denoozs_columns(run, workspace_path):
    lines = run("lexicon", "export", "--to", "cards").stdout.splitlines()
    (virum,) = [line for line in lines if line[18:38].strip() == "VIRVM"]
    assert virum[:49] == unit_card("VIR", "VIRVM", "12C001  -", " ")
    assert [line[:22] for line in lines if line[:3] == "11 " and line[5:14] == "AE".rjust(9)] == [
        "11 01       AE  11D00 ",
        "11 02       AE  11E00 ",
        "11 03       AE  11J00 ",
        "11 04       AE -11K00 ",
    ]


def test_no_cell_is_a_formula(run, edited):
    assert "'=1+1" in run("lexicon", "export", "--to", "csv", "--own").stdout


def test_a_plain_deck_is_completed(importing, workspace_path):
    before = analyses(workspace_path, "rosas")
    deck = [
        "! a comment",
        unit_card("ZORBA", "ZORB", "11 -", index="N"),
        unit_card("ZAGMEN", "ZAGMIN", "136"),
        unit_card("ZAGMEN", "ZAGMEN", "136 3"),
        unit_card("ZAESAR", "ZAESAR", "133 2"),
        unit_card("ZAD", "ZAD", "703001", " "),
        unit_card("ROSA", "ROS", "11 -"),
        unit_card("ZOTVS", "ZOT", "2Z"),
        "2Z 01       VS -21A004",
        "2Z 01        E -60000",
        "2Z 01      IVS -6&000",
    ]
    assert "Rows added: 10; changed: 1" in importing("\r\n".join(deck)).stdout
    assert not analyses(workspace_path, "Zorbam") and analyses(workspace_path, "Zorbas")
    assert len(analyses(workspace_path, "zagmen")) == 3 and not analyses(workspace_path, "zagmenis")
    assert analyses(workspace_path, "zaesaris") and len(analyses(workspace_path, "zaesar")) == 2
    assert analyses(workspace_path, "zad") == {("ZAD", "preposition governs=acc")}
    assert analyses(workspace_path, "zotius") == {("ZOTE", "adverb degree=comp")}
    assert analyses(workspace_path, "rosas") == before and not analyses(workspace_path, "rosam")


@pytest.mark.parametrize(
    "content",
    [
        "lemma\tstem\tselector\tgloss\nzorba\tzorb\t11\ta “Greek”, dancer\n",
        'Mine\n\nLemma;Stem or form;Selector;Gloss;\n"ZORBA"; ZORB ;11;a “Greek”, dancer;\n;;\n',
        '\ufefflemma,stem,selector,gloss\r\nZORBA,ZORB,11,"a “Greek”, dancer"'.encode("utf-16-le"),
    ],
)
def test_a_spreadsheet_is_read_as_people_save_it(importing, workspace_path, content):
    assert importing(content).exit_code == 0
    assert Unit(STEM, "ZORBA", "", "ZORB", "11", gloss="a “Greek”, dancer") in rows_of(
        workspace_path, UNITS
    )


GOOD_ROWS = "lemma\tstem\tselector\tstop\nZORBA\tZORB\t11\t\n"
GOOD_CARD = unit_card("ZORBA", "ZORB", "11") + "\n"


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (GOOD_ROWS + "ZORX\tZORC\t99\t", "line 3: Selector: There is no selector “99”"),
        (GOOD_ROWS + "ZORX\tZORC\t133\tx", "line 3: Stop code: “x” should be a whole number"),
        (GOOD_ROWS + "ZORX\tZORC\t133\t\tmore", "line 3: The line has more cells"),
        (GOOD_ROWS + "ZORBA\tZORB\t11\t2", "line 3: This contradicts line 2"),
        ("lemma,stem,selector,colour\nZORBA,ZORB,11,red", "line 1: There is no column “colour”"),
        ('lemma,stem,selector\nZORBA,ZORB,11\n"ZORX,ZORC,133', "line 3: A quotation mark"),
        ("table\tlemma\nverbs\tAMO", "line 2: There is no table “verbs”"),
        (GOOD_CARD + unit_card("ZORX", "ZORC", "133  7"), "line 2: Column 46: “7”"),
        (GOOD_CARD + unit_card("ZAD", "ZAD", "7X300", " "), "line 2: Columns 41-45: “7X300”"),
        (GOOD_CARD + unit_card("", "ZORC", "133"), "line 2: Lemma: This cannot be empty"),
        ("Senex in horto sedet, et pueri circum eum ludunt", "line 1: This is no header"),
        ("", "is empty"),
        (bytes(range(256)), "binary"),
    ],
)
def test_one_bad_line_refuses_the_whole_file(importing, workspace_path, content, reason):
    result = importing(content)
    assert result.exit_code == 1 and reason in result.stderr
    with closing(OpenWorkspace(workspace_path)) as workspace:
        assert not workspace.store.history.entries()


def test_a_dry_run_stores_nothing(importing, workspace_path):
    assert "Rows added: 1" in importing(GOOD_ROWS, "--dry-run").stdout
    assert not analyses(workspace_path, "zorbam")


def test_a_provisional_unit_names_its_text(importing, run, workspace_path, tmp_path):
    rows = "lemma\tstem\tselector\ttext\nZORBA\tZORB\t11\tOde\n"
    assert "There is no text “Ode”" in importing(rows).stderr
    (tmp_path / "Ode.txt").write_text("Zorbam amo.")
    run("add", tmp_path / "Ode.txt")
    assert "Rows added: 1" in importing(rows).stdout
    assert run("lexicon", "export", "--own").stdout.endswith("\tOde\n")


def test_the_check_command_lists_findings(importing, run):
    importing("table\tselector\nselectors\tEMPTY\n")
    assert "Selector without endings\tselectors\tEMPTY" in run("lexicon", "check").stdout

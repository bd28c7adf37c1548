"""A script written for release 1 still runs. Add to it after each release, and change nothing."""

import io
import json
import shlex
from contextlib import chdir

import pytest

from tests.thin_latin import thin_latin, workspace_path  # noqa: F401
from workbench import WorkbenchError, Workspace

FILES = {
    "fable.txt": "Puella rosam amat. Nauta terram regemque laudat.\n",
    "song.txt": "Rex in porta canit.\n",
    "chanson.txt": "Le chat dort.\n",
    "story.txt": "The girl sees a rose.\n",
    "units.tsv": "lemma\tstem\tselector\ttag\nZORBA\tZORB\t11\tgender=f\n",
    "lesson.conllu": "1\tzirbam\tzirba\tNOUN\tA1\tCase=Acc|Gender=Fem|Number=Sing\t_\t_\t_\t_\n\n",
}
READING = "--encoding utf-8 --work-code FA --first-reference 2,1 --all-lines"
QUERY = "--form 'ros*' --lemma ROSA --features 'noun case=acc'"
FORMATS = ("jsonl", "cards", "apn", "bpn", "conllu", "tei", "tsv", "listing")
REPORTS = {
    "pdf": "%PDF", "xlsx": "PK", "csv": "ROSA", "html": "ROSA", "txt": "ROSA", "png": "PNG",
    "svg": "<svg",
}  # fmt: skip
LATIN = [
    (f"add fable.txt song.txt {READING}", "fable: 7 words"),
    (f"analyse fable.txt {READING} --to cards --all-candidates --card-code X", "XPVELLA"),
    ("analyse fable.txt song.txt --jobs 2", '"lemma": "CANO"'),
    *((f"analyse fable.txt --to {to} --out out", "ROSA") for to in FORMATS),
    *((f"export fable --to {to}", "ROSA") for to in FORMATS),
    ("export fable --to cards --all-candidates --card-code X --out out", "XPVELLA"),
    ("lexicon import units.tsv --encoding utf-8 --dry-run", "Nothing was stored"),
    ("lexicon import units.tsv", "Rows added: 1"),
    ("lexicon export --to tsv --own --table units --table endings", "ZORBA"),
    ("lexicon export --to csv --mine --out out", "ZORBA"),
    ("lexicon export --to cards --own", "ZORBA"),
    ("lexicon check", ""),
    *(
        (f"{command} {options}", shown)
        for command in ("index", "concordance", "counts --by lemma")
        for options, shown in (
            (f"fable song {QUERY} --to csv --out out", "ROSA"),
            ("--sequence '[noun] ...1 [lemma=AMO]'", "1"),
            ("fable --confirmed-only", ""),
        )
    ),
    ("index --by-frequency --analyses", "ROSA"),
    *(
        (f"concordance --lemma ROSA --context 1 --within-sentence --sort {order}", "rosam")
        for order in ("text", "left", "right", "form", "lemma")
    ),
    *((f"counts --by lemma --to {to} --out out", shown) for to, shown in REPORTS.items()),
    *((f"counts --by {by}", "") for by in ("form", "subordination", "role", "section", "text")),
    ("counts --by case --across number --percent --sort natural", "100"),
    ("counts --by lemma --sort frequency", "ROSA"),
    ("counts --growth", "7"),
    ("counts --spread --lemma ROSA --stretches 2", "1"),
    ("export fable --to conllu --out fable.conllu", ""),
    *((f"compare fable fable.conllu --level {v}", "") for v in ("lemma", "category", "analysis")),
    ("compare fable.conllu fable.conllu --confirmed-only --to csv --out out", ""),
    ("learn lesson.conllu fable.conllu --weights out", "PK"),
    ("learn lesson.conllu", ""),
    ("analyse song.txt", '"lemma": "REX"'),
    ("lexicon export --table units", "ZIRBA"),
]


@pytest.fixture(autouse=True)
def folder(tmp_path):
    for name, content in FILES.items():
        (tmp_path / name).write_text(content, encoding="utf-8")
    with chdir(tmp_path):
        yield tmp_path


def succeeds(run, folder, line, shown, *options):
    (out := folder / "out").unlink(missing_ok=True)
    result = run(*shlex.split(line), *options)
    assert result.exit_code == 0, f"{line}: {result.output}"
    written = out.read_text("utf-8", "replace") if " out" in line else result.stdout
    assert shown.upper() in written.upper(), line


def check_records(words):
    assert [word["form"] for word in words][:3] == ["Puella", "rosam", "amat"]
    assert (words[3]["sentence"], type(words[3]["reference"])) == (2, str)
    first = words[5]["candidates"][0]
    assert (first["guess"], first["ruled_out"]) == (False, None)
    assert 0 < first["confidence"] <= 1
    assert [part["lemma"] for part in first["parts"]] == ["REX", "QVE"]
    que = {"form": "que", "index": "", "code": "S        ", "card": "81000", "upos": "CCONJ"}
    assert first["parts"][1].items() >= que.items()


def test_the_commands(run, folder, workspace_path, qapp):  # noqa: F811
    for line, shown in LATIN:
        succeeds(run, folder, line, shown, "--workspace", workspace_path, "--language", "la")
    check_records([json.loads(line) for line in io.StringIO(run("export", "fable").stdout)])
    for line, shown in (("--version", "version"), ("--help", "analyse"), ("add -h", "--language")):
        succeeds(run, folder, line, shown)
    assert run("export", "absent").exit_code == 1


@pytest.mark.parametrize(
    ("code", "lines"),
    [
        (
            "fr",
            [
                ("transcribe chanson.txt --to ipa --encoding utf-8 --out out", "ʃa"),
                ("transcribe chanson.txt --to spelling --language fr", "chat"),
            ],
        ),
        (
            "en",
            [
                ("analyse story.txt --language en --to summary", "girl"),
                ("add story.txt --language en", "story"),
                ("export story --to summary", "girl"),
                ("export story", '"function": "subject"'),
            ],
        ),
    ],
)
def test_the_commands_of_other_languages(run, folder, compiled, code, lines):
    path = folder / "other.sqlite"
    path.write_bytes(compiled(code).read_bytes())
    for line, shown in lines:
        succeeds(run, folder, line, shown, "--workspace", path)


def test_the_windows_command(run, monkeypatch, folder):
    opened = []
    monkeypatch.setattr("workbench.gui.application.run", lambda *args: opened.append(args))
    assert run().exit_code == 0
    assert run("fable.txt", "--workspace", "own.sqlite", "--language", "fr").exit_code == 0
    assert [list(map(str, args[:3])) for args in opened] == [
        ["None", "None", "la"],
        ["fable.txt", "own.sqlite", "fr"],
    ]


def test_the_api(folder, workspace_path):  # noqa: F811
    with Workspace(path=workspace_path) as workspace:
        check_records(workspace.analyse(text=FILES["fable.txt"], language="la"))
        assert workspace.add(file=folder / "fable.txt", language="la", title="Fable") == "Fable"
        assert workspace.add("song.txt") == "song"
        check_records(workspace.words(title="Fable"))
        lost = workspace.export(title="Fable", out="out", to="cards", all_candidates=True)
        assert isinstance(lost, list) and "ROSA" in (folder / "out").read_text("utf-8")
        assert isinstance(workspace.learn("lesson.conllu", folder / "out", language="la"), list)
        with pytest.raises(WorkbenchError):
            workspace.words("absent")
    workspace = Workspace()
    assert workspace.titles() == ["Fable", "song"]
    workspace.export("song", folder / "out", to="tsv")
    assert workspace.analyse("zirbam")[0]["candidates"][0]["parts"][0]["lemma"] == "ZIRBA"
    workspace.close()

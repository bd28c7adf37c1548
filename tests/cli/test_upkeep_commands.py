from contextlib import closing

from tests.operations.upkeep.test_safekeeping import add, reasons, titles
from workbench.operations.open_workspace import OpenWorkspace


def test_the_commands_back_up_purge_list_and_restore(run, tmp_path):
    path = tmp_path / "w.sqlite"
    here = ("--workspace", path)
    assert "There is no workspace" in run("purge", *here).stderr
    with closing(OpenWorkspace(path)) as workspace:
        workspace.remove_text(add(workspace, "Gone", "Kept")[0])
        assert "in use" in run("purge", *here).stderr
        backup = run("backup", *here).stdout.strip()
    assert "Gone" in run("purge", "--dry-run", *here).stdout
    assert reasons(path) == ["requested"]
    assert "went from" in run("purge", "--keep-days", 0, *here).stdout
    assert "no text" in run("purge", "--dry-run", *here).stdout
    listed = run("backup", "--list", *here).stdout.splitlines()
    assert [line.split("\t")[1:3] for line in listed] == [
        ["before a purge", "sound"],
        ["made by you", "sound"],
    ]
    assert run("backup", "--restore", backup, *here).exit_code == 0
    with closing(OpenWorkspace(path)) as workspace:
        workspace.undo()
    assert titles(path) == ["Gone", "Kept"]

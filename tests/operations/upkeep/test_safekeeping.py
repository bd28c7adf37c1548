import shutil
from contextlib import closing

import pytest

from tests.store.keep_version import VERSIONS
from workbench.errors import DamagedWorkspace
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.upkeep import purging, safekeeping
from workbench.store import backups
from workbench.text.model import Text, Word


@pytest.fixture
def small(tmp_path):
    with closing(OpenWorkspace(tmp_path / "small.sqlite")) as workspace:
        yield workspace


def add(workspace, *titles, words=1):
    return workspace.add_texts(
        [Text(t, [Word("rosa", n + 1) for n in range(words)]) for t in titles]
    )


def titles(path):
    with closing(OpenWorkspace(path)) as workspace:
        return [info.title for info in workspace.texts()]


def reasons(path):
    return [backup.reason for backup in safekeeping.listed(path)]


def spoil(path, start):
    with path.open("r+b") as file:
        file.seek(start)
        file.write(b"\xff" * 4096)


def test_a_backup_that_fails_its_check_is_refused_and_the_older_one_restores(small):
    add(small, "Kept", words=3000)
    good = safekeeping.back_up(small)
    small.close()
    spoil(small.path, small.path.stat().st_size - 8192)
    with (
        closing(OpenWorkspace(small.path)) as workspace,
        pytest.raises(DamagedWorkspace, match="its check"),
    ):
        safekeeping.back_up(workspace)
    assert list(good.parent.iterdir()) == [good]
    safekeeping.restore(small.path, good)
    with closing(OpenWorkspace(small.path)) as workspace:
        assert len(workspace.store.texts.words(1)) == 3000


def test_a_workspace_whose_header_is_lost_is_recovered(small):
    add(small, "Kept")
    backup = safekeeping.back_up(small)
    small.close()
    spoil(small.path, 0)
    with pytest.raises(DamagedWorkspace):
        OpenWorkspace(small.path)
    safekeeping.restore(small.path, backup)
    assert titles(small.path) == ["Kept"]


def test_a_backup_that_was_worked_in_is_never_rotated_away(small):
    first = small.store.back_up()
    with closing(OpenWorkspace(first)) as opened:
        add(opened, "Made in the backup")
    for _ in range(backups.KEEP_LATEST + 1):
        small.store.back_up()
    assert titles(first) == ["Made in the backup"]


def test_only_a_command_that_changed_something_makes_the_regular_backup(small):
    add(small, "New")
    with closing(OpenWorkspace(small.path)) as reader:
        reader.back_up_after_command()
    assert reasons(small.path) == []
    small.back_up_after_command()
    assert reasons(small.path) == [backups.AUTOMATIC]


def test_a_read_only_workspace_of_an_older_format_is_read_and_left_alone(tmp_path):
    path = shutil.copy(VERSIONS / "1.sqlite", tmp_path / "old.sqlite")
    path.chmod(0o444)
    assert "Bridge" in titles(path)
    assert path.read_bytes() == (VERSIONS / "1.sqlite").read_bytes()


def test_a_lexicon_import_is_preceded_by_a_backup(run, workspace_path, tmp_path):
    file = tmp_path / "units.tsv"
    file.write_text("kind\tlemma\tstem\ttag\nform\tZORB\tzorb\tinterjection\n")
    assert run("lexicon", "import", file, "--dry-run").exit_code == 0
    assert reasons(workspace_path) == []
    assert run("lexicon", "import", file).exit_code == 0
    assert backups.BEFORE_IMPORT in reasons(workspace_path)


def test_a_purge_shrinks_the_file_and_recent_history_still_undoes(small):
    gone, kept = add(small, "Gone", "Kept", words=3000)
    small.remove_text(gone)
    small.describe_text(kept, "Renamed", "", 1)
    before = safekeeping.back_up(small).stat().st_size
    purging.purge(small, purging.plan(small))
    assert small.path.stat().st_size < 0.8 * before
    assert b"rosa" in safekeeping.listed(small.path)[0].path.read_bytes()
    while small.undo():
        assert "Gone" not in titles(small.path)
    while small.redo():
        pass
    assert titles(small.path) == ["Renamed"]
    assert (small.store.texts.progress(gone), small.store.texts.progress(kept)) == (
        (0, 0),
        (0, 3000),
    )


def test_a_purge_keeps_the_models_that_are_in_use_or_that_undo_needs(small):
    for model in (b"first", b"second", b"third"):
        with small.action("Learn") as action:
            small.store.settings.set_blob("model", model, action)
    small.store.database.query("update history set time = '2001-01-01T00:00:00+00:00' where id < 3")
    planned = purging.plan(small)
    assert planned.steps == 2
    purging.purge(small, planned)
    assert small.store.database.query("select data from blobs") == [(b"second",), (b"third",)]
    assert small.undo() and not small.undo()
    assert small.store.settings.blob("model") == b"second"

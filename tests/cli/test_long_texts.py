"""A long text is written in portions, which processes share."""

from itertools import pairwise

import pytest

from workbench import Workspace
from workbench.bundled import bundled
from workbench.formats.losses import Losses
from workbench.languages.latin import Latin
from workbench.morphology import analyser
from workbench.operations.files import sharing
from workbench.text import model
from workbench.text.model import Word, portions, segments


@pytest.fixture
def prose(workspace_path, tmp_path):
    sample = bundled("corpora", "latin-prose.txt").read_text("utf-8")
    path = tmp_path / "prose.txt"
    path.write_text(sample + "\nUrbs capta est prius quam rex uenit, " * 20 + "Vale.\n", "utf-8")
    return path


@pytest.fixture
def done_here(monkeypatch):
    """Makes any text a long one, and lists the portions that this process does itself."""
    monkeypatch.setattr(model, "_UNDIVIDED", 0)
    monkeypatch.setattr(model, "_SMALLEST_PORTION", 20)
    monkeypatch.setattr(sharing._WorkerProcess, "proven", True)  # or all is done before it starts
    done, do = [], sharing._PortionSchedule._do
    monkeypatch.setattr(
        sharing._PortionSchedule, "_do", lambda self, n: (done.append(n), do(self, n))
    )
    return done


@pytest.mark.parametrize("options", [("--to", "jsonl"), ("--to", "cards", "--habits", "ae")])
def test_two_processes_write_what_one_does(run, prose, done_here, options):
    alone = run("analyse", prose, *options, "--jobs", 1)
    count = len(done_here)
    shared = run("analyse", prose, *options, "--jobs", 2)
    assert alone.exit_code == 0
    assert (shared.stdout, shared.stderr) == (alone.stdout, alone.stderr)
    assert count < len(done_here) < 2 * count


@pytest.mark.filterwarnings("ignore:Lines left out")
def test_a_stored_text_is_shared_with_its_decisions(run, prose, done_here):
    with Workspace() as workspace:
        workspace.add(prose)
        for place, word in list(enumerate(workspace.words("prose")))[:60:7]:
            workspace.decide("prose", place, word["candidates"][-1])
        workspace.export("prose", prose.with_name("alone"), to="conllu")
    assert not done_here  # the API starts no process
    shared = run("export", "prose", "--to", "conllu", "--jobs", 2)
    assert shared.stdout == prose.with_name("alone").read_text("utf-8")
    assert 0 not in done_here


def test_a_language_that_looks_back_is_given_the_sentence_before(
    run, prose, done_here, monkeypatch
):
    seen = []
    monkeypatch.setattr(Latin, "previous_sentences", 1)
    monkeypatch.setattr(
        Latin, "refine", lambda self, _, words, ranked: seen.append(words) or ranked
    )
    lines = run("analyse", prose, "--jobs", 1).stdout.splitlines()
    assert len(lines) == seen[-1][-1].id
    assert len(seen) > 1
    for before, words in pairwise(seen):
        last = list(segments(before))[-1]
        assert words[: len(last)] == before[last.start :]


def test_the_work_of_a_lost_worker_is_taken_over(run, prose, done_here, monkeypatch):
    alone = run("analyse", prose, "--jobs", 1).stdout
    give = sharing._WorkerProcess.give
    monkeypatch.setattr(
        sharing._WorkerProcess, "give", lambda self, *a: (give(self, *a), self._process.kill())
    )
    assert run("analyse", prose, "--jobs", 2).stdout == alone


@pytest.mark.parametrize("stored", [False, True])
def test_cutting_a_text_changes_no_card(run, prose, monkeypatch, stored):
    # One sentence, in which a join lies across the end of the first segment.
    prose.write_text("et " * 79 + "capta est " + "urbs capta est prius quam rex uenit " * 30)
    if stored:  # as a deck, whose joins are decisions
        run("analyse", prose, "--to", "cards", "--out", deck := prose.with_name("deck"))
        lines = deck.read_text().splitlines(keepends=True)
        deck.write_text("".join([*lines[:80], *(line for line in lines if "capta est" in line)]))
        prose = deck
    whole = run("analyse", prose, "--to", "cards")
    monkeypatch.setattr(model, "_UNDIVIDED", 0)
    monkeypatch.setattr(model, "_SMALLEST_PORTION", 20)
    monkeypatch.setattr(analyser, "_MOST_FORMS", 4)
    cut = run("analyse", prose, "--to", "cards", "--jobs", 1)
    assert (cut.stdout, cut.stderr) == (whole.stdout, whole.stderr)
    assert "capta est" in cut.stdout


@pytest.mark.parametrize("size", [0, 1, 20_000, 20_001, 150_000])
@pytest.mark.parametrize("sentence", [17, 10**6])
def test_portions_are_whole_segments_and_cover_the_text(size, sentence):
    inner, last = Word("et"), Word("et", ends_sentence=True)
    words = [inner if place % sentence else last for place in range(1, size + 1)]
    spans = list(portions(words))
    assert sum(map(len, spans)) == size
    assert all(one.stop == other.start for one, other in pairwise(spans))
    assert {span.start for span in spans} <= {segment.start for segment in segments(words)}
    assert (len(spans) > 1) == (size > 20_000)


def test_a_number_that_is_cut_twice_counts_once():
    losses = Losses()
    assert [losses.fit_number(n, 3, "place") for n in (999, 1000, 1000)] == ["999", "000", "000"]
    for number in range(1000, 1600):
        losses.fit_number(number, 3, "place")
    (warning,) = losses.warnings()
    assert warning.endswith("1000, 1001, 1002. Values in all: 600.")

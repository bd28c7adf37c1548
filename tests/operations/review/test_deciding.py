"""`Workspace.decide`, and the `decided` key."""

import json
import shutil
from contextlib import closing

import pytest

from tests.thin_latin import thin_latin, workspace_path  # noqa: F401
from workbench import WorkbenchError, Workspace
from workbench.morphology.tables.core import FUSIONS, UNITS
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.review import reviewing
from workbench.store.layers import Edit
from workbench.text.model import FROM_FILE, IN_BULK

SAMPLES = {
    "la": "Puellaque mecum amatast in XII portis.",
    "fr": "Le chat du voisin l'a vu aux champs.",
    "ru": "Ещё стали новые дома.",
    "en": "She can't see John's roses.",
    "ar": "وبالكتاب للبيت مما عليه",
}


def added(api, tmp_path, content, language="la"):
    (tmp_path / "text.txt").write_text(content, encoding="utf-8")
    return json.loads(json.dumps(api.words(api.add(tmp_path / "text.txt", language=language))))


@pytest.fixture
def api(workspace_path):  # noqa: F811
    with Workspace() as opened:
        yield opened


@pytest.fixture
def words(api, tmp_path):
    return added(api, tmp_path, "Rosa amata est. Rosa portam amat.")


def text_of(workspace):
    return workspace.open_text(workspace.find_text("text").id)


@pytest.mark.parametrize("code", SAMPLES)
def test_every_candidate_is_stored_whole_after_its_units_have_gone(compiled, tmp_path, code):
    with Workspace(shutil.copy(compiled(code), tmp_path / "own.sqlite")) as api:
        words = added(api, tmp_path, SAMPLES[code], code)
        workspace = api._workspace
        text = text_of(workspace)
        offered = [ranking.candidates for ranking in text.rankings]
        units = {part.unit for each in offered for c in each for part in c.parts}
        lexicon = text.engine.lexicon
        edits = [Edit(UNITS, unit, None) for unit in lexicon.rows(UNITS) if unit in units]
        edits += [Edit(FUSIONS, row, None) for row in lexicon.rows(FUSIONS)]
        with workspace.action("Delete") as action:
            workspace.store.tables.apply(action, code, edits)
        for place, word in enumerate(words):
            for record, candidate in zip(word["candidates"], offered[place], strict=True):
                api.decide("text", place, record)
                (stored,) = workspace.store.texts.words(text.id, [place + 1])
                assert [analysis for _, analysis in stored.decision.reading] == [
                    *candidate.analyses
                ]
        for before, after in zip(words, api.words("text"), strict=True):
            assert (before["decided"], after["decided"]) == (None, "user")
            assert after["candidates"][0]["parts"] == before["candidates"][-1]["parts"]


def test_a_decision_is_one_step_and_names_its_origin(api, words):
    api.decide("text", 0, words[0]["candidates"][-1])
    api.close()
    with closing(OpenWorkspace()) as workspace, Workspace() as reader:
        text = text_of(workspace)
        for place, source in ((1, IN_BULK), (2, FROM_FILE)):
            text.decide(place, text.rankings[place].candidates[0].reading, source)
        assert [w["decided"] for w in reader.words("text")[:4]] == ["user", "bulk", "file", None]
        for _ in range(3):
            workspace.undo()
        assert {word["decided"] for word in reader.words("text")} == {None}


def test_a_join_stays_or_is_parted_as_in_the_grid(api, words):
    text = text_of(api._workspace)
    reviewing.join(text, reviewing.possible_joins(text, 1)[0])
    api.decide("text", 1, api.words("text")[1]["candidates"][0])
    assert text.words[1].join and text.words[2].join
    noun = {"form": "amata", "lemma": "AMATA", "index": "N", "tag": "noun case=nom number=sg"}
    api.decide("text", 1, {"parts": [noun]})
    assert not text.words[1].join and not text.words[2].join


def test_what_a_window_did_meanwhile_is_not_overwritten(api, tmp_path):
    words = added(api, tmp_path, "Rosa portam amat.")
    api.close()
    with Workspace() as script:
        script.words("text")
        with closing(OpenWorkspace()) as window:
            reviewing.set_note(text_of(window), 0, "Mine")
            with pytest.raises(WorkbenchError, match="in use"):
                script.decide("text", 0, words[0]["candidates"][0])
        script.decide("text", 0, words[0]["candidates"][0])
    with closing(OpenWorkspace()) as window:
        assert text_of(window).words[0].note == "Mine"


def test_a_record_without_tags_serves_while_the_lexicon_singles_it_out(api, words):
    (part,) = words[4]["candidates"][0]["parts"]
    old = {key: value for key, value in part.items() if key != "tag"}
    api.decide("text", 4, {"parts": [old]})
    assert api.words("text")[4]["candidates"][0]["parts"] == [part]
    with pytest.raises(WorkbenchError, match="no tag"):
        api.decide("text", 0, {"parts": [{"form": "Rosa", "lemma": "ROSA", "index": ""}]})


def test_mistakes_are_refused_with_their_cause(api, words):
    good = words[0]["candidates"][0]
    bare = {"form": "Rosa", "lemma": "ROSA", "index": "", "tag": "noun"}
    for place, candidate, cause in [
        *((place, good, "from 0 to 5") for place in (-1, 6, "0", 0.0, True, None)),
        *((0, bad, "A candidate is") for bad in (0, None, words[0], {"parts": []}, {"parts": [1]})),
        (0, {"parts": [bare | {"lemma": "\ud800"}]}, "A candidate is"),
        (4, good, "is for “Rosa”, but word 4 is “portam”"),
        (0, {"parts": [good["parts"][0] | {"card": "11C00"}]}, "do not agree"),
        (0, {"parts": [bare | {"tag": "noun case=up"}]}, "“up” is no case"),
        (0, {"parts": [bare | {"lemma": " "}]}, "needs a lemma"),
    ]:
        with pytest.raises(WorkbenchError, match=cause):
            api.decide("text", place, candidate)
    assert api.words("text") == words

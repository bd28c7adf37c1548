"""What a user stored with any version of the format opens whole. The files are never rewritten."""

import shutil
from contextlib import closing

import pytest

from tests.store.keep_version import VERSIONS
from workbench.context.rule_tables import RULES
from workbench.morphology.core_tables import PREVERBS
from workbench.operations.bench import Bench
from workbench.store import schema


def decided(word):
    return word.decision and [analysis.lemma for _, analysis in word.decision.reading]


@pytest.mark.parametrize("version", range(1, schema.VERSION + 1))
def test_a_kept_workspace_opens_whole(version, tmp_path):
    with closing(Bench(shutil.copy(VERSIONS / f"{version}.sqlite", tmp_path / "kept"))) as bench:
        greek, latin = (bench.open_text(info.id) for info in bench.texts())
        assert (bench.languages()["grc"], decided(greek.words[0])) == ("Greek", ["καί"])
        assert greek.supported(greek.words[0])

        words = latin.words
        assert (latin.text.title, latin.text.work_code) == ("Bridge", "PO")
        assert [(word.form, decided(word)) for word in words] == [
            ("Cum", None), ("pons", ["PONS"]), ("ruptus", ["RVMPO"]), ("esset", ["SVM"]),
            ("senes", None), ("iuuenesque", ["IVVENIS", "QVE"]), ("statim", None),
            ("conuenerunt", None),
        ]  # fmt: skip
        assert all(map(latin.supported, words))
        assert words[2].join == words[3].join
        assert (words[2].join.analysis.lemma, words[2].subordination) == ("RVMPO", "BN")
        assert (words[4].note, words[4].flagged) == ("Or «senex»?", True)
        assert [words[place].decision.source for place in (1, 5)] == ["user", "bulk"]

        lexicon = latin.engine.lexicon
        assert {"ZORBAX", "ZORBIX", "ROSA"} <= lexicon.lemmas.keys()
        assert "my own gloss" in [unit.gloss for unit in lexicon.lemmas["ATQVE"]]
        assert "CIRCVM" not in [preverb.written for preverb in lexicon.rows(PREVERBS)]
        assert "mine" in [rule.name for rule in lexicon.rows(RULES)]

        bench.redo()
        assert decided(latin.words[0]) == ["CVM"]
        while bench.undo():
            pass
        assert bench.texts() == []
        assert "ZORBAX" not in latin.engine.lexicon.lemmas

"""How subordination codes are confirmed, kept, exported, checked and listed."""

import io
import json

import pytest

from workbench.operations.files.streams import write_text
from workbench.operations.review import bulk, reviewing, selections, subordination
from workbench.study import checks, clause_checks
from workbench.text.model import NONE, Decision

SENTENCE = "Cum hostes uenissent, consul urbem reliquit."


def confirm(text, *places):
    for place in places:
        reviewing.decide(text, place, text.rankings[place].candidates[0].reading)


def choose(text, place, headword="", **features):
    reading = next(
        candidate.reading
        for candidate in text.rankings[place].candidates
        for first in candidate.analyses[:1]
        if headword in ("", first.headword) and features.items() <= first.tag.features.items()
    )
    reviewing.decide(text, place, reading)


def decide_without_codes(text):
    """As release 1 did."""
    pairs = zip(text.words, text.rankings.rank_all(), strict=True)
    text.update(
        "Decide", [w._replace(decision=Decision(r.candidates[0].reading)) for w, r in pairs]
    )


def stored(text):
    return {word.form: word.subordination for word in text.words if word.subordination}


def lacking(text):
    places = selections.FILTERS["uncoded"].select(text, lambda *_: None)
    return [text.words[place].form for place in places]


def written(workspace, text, format):
    stream = io.StringIO()
    write_text(workspace, text.text, format, stream)
    return stream.getvalue()


def apn_codes(workspace, text):
    return [line[76:78] for line in written(workspace, text, "apn").splitlines() if line[67] == "B"]


def test_a_decision_confirms_the_code_in_the_same_step(workspace, add_text):
    text = add_text(SENTENCE)
    assert subordination.shown(text, 2)[:2] == ("cum", "BN")
    assert (subordination.shown(text, 2).introducer, subordination.shown(text, 5).label) == (
        0,
        "main",
    )
    confirm(text, 2, 5)
    assert stored(text) == {"uenissent": "BN", "reliquit": "00"} and lacking(text) == []
    assert subordination.shown(text, 5).stored
    workspace.undo()
    assert lacking(text) == ["reliquit"] and not text.words[5].decision


def test_a_given_code_never_changes(workspace, add_text):
    text = add_text(SENTENCE)
    reviewing.set_subordination(text, 2, "sx")
    confirm(text, 2)
    choose(text, 0, "CVM 2")
    bulk.confirm_above(workspace, text, bulk.suggestions(text), 0.01)
    reviewing.take_back(text, 2)
    assert text.words[2].subordination == "SX"


def test_a_code_that_came_with_an_analysis_goes_with_it(add_text):
    text = add_text("Reges urbem regis.")
    choose(text, 2, "REGO")
    assert stored(text) == {"regis": "00"}
    reviewing.take_back(text, 2)
    assert stored(text) == {}
    choose(text, 2, "REGO")
    choose(text, 2, "REX")
    assert stored(text) == {}


def test_verbs_decided_without_codes_lack_them_until_they_are_confirmed(workspace, add_text):
    text = add_text(SENTENCE)
    decide_without_codes(text)
    decisions = [word.decision for word in text.words]
    assert lacking(text) == ["uenissent", "reliquit"] and apn_codes(workspace, text) == ["**", "**"]
    assert bulk.confirm_above(workspace, text, bulk.suggestions(text), 1.0) == 0
    assert bulk.confirm_above(workspace, text, bulk.suggestions(text), 0.8) == 2
    assert apn_codes(workspace, text) == ["BN", "00"]
    assert [word.decision for word in text.words] == decisions


def test_bulk_confirmation_leaves_a_doubtful_code(workspace, add_text):
    text = add_text(SENTENCE)
    offered = [
        each._replace(confidence=1, code=each.code and each.code._replace(confidence=0.6))
        for each in bulk.suggestions(text)
    ]
    bulk.confirm_above(workspace, text, offered, 0.95)
    assert text.decided == 6 and stored(text) == {}


def test_a_refused_code_is_not_suggested_again_nor_written(workspace, add_text):
    text = add_text("Dixit se hostes uicisse.")
    reviewing.set_subordination(text, 3, "")
    confirm(text, 3)
    assert text.words[3].subordination == NONE and subordination.shown(text, 3) is None
    assert lacking(text) == ["Dixit"] and apn_codes(workspace, text) == ["00", "**"]
    assert all(NONE not in written(workspace, text, each) for each in ("conllu", "jsonl", "cards"))


def test_a_compound_tense_has_one_code(workspace, add_text):
    text = add_text("Postquam urbs capta est, discessimus.")
    assert apn_codes(workspace, text) == ["ES", "00"]
    reviewing.join(text, reviewing.possible_joins(text, 2)[0])
    assert stored(text) == {"capta": "ES"} and lacking(text) == ["discessimus"]
    assert subordination.shown(text, 2).introducer == 0 and not subordination.shown(text, 3)
    reviewing.part(text, 2)
    assert stored(text) == {"est": "ES"}
    reviewing.join(text, reviewing.possible_joins(text, 2)[0])
    assert subordination.shown(text, 2).stored and lacking(text) == ["discessimus"]
    reviewing.set_subordination(text, 3, "SX")
    assert stored(text) == {"capta": "SX"}


def test_a_locution_gives_the_code_of_the_whole(add_text):
    text = add_text("Discessit prius quam hostes uenirent.")
    reviewing.join(text, reviewing.possible_joins(text, 1)[0])
    assert subordination.shown(text, 4).code == "FA"


def test_json_lines_give_verbs_their_code_and_its_confidence(workspace, add_text):
    text = add_text(SENTENCE)
    confirm(text, 5)
    rows = [json.loads(line) for line in written(workspace, text, "jsonl").splitlines()]
    found = [
        (r["subordination"], r["subordination_confidence"]) for r in rows if "subordination" in r
    ]
    assert found == [("BN", pytest.approx(0.95, abs=0.05)), ("00", 1)]


@pytest.mark.parametrize("format", ["apn", "bpn", "cards", "conllu"])
def test_a_file_keeps_its_codes_and_its_gaps(workspace, add_text, format):
    text = add_text("Postquam urbs capta est, discessimus. " + SENTENCE)
    suggested = add_text(written(workspace, text, format), "Suggested")
    assert list(stored(suggested).values()) == ["ES", "00", "BN", "00"]
    reviewing.join(text, reviewing.possible_joins(text, 2)[0])
    reviewing.set_subordination(text, 2, "")
    decide_without_codes(text)
    reviewing.set_subordination(text, 4, "00")
    file = written(workspace, text, format)
    again = add_text(file, "Again")
    assert stored(again) == {"discessimus": "00"} and len(lacking(again)) == 3
    assert written(workspace, again, format) == file


def test_the_check_holds_codes_against_their_sentence(add_text):
    text = add_text(SENTENCE + " Quam ciues amabant.")

    def found():
        findings = checks.check(text.engine.language, text.engine.lexicon, text.words)
        kinds = clause_checks.CLAUSE_KINDS
        return [(text.words[f.place].form, f.kind) for f in findings if f.kind in kinds]

    decide_without_codes(text)
    assert found() == [], "a text with no code at all misses none"
    for place, code in ((2, "BN"), (8, "00")):
        reviewing.set_subordination(text, place, code)
    assert found() == [("reliquit", clause_checks.NO_CODE)]
    reviewing.set_subordination(text, 5, "Q7")
    assert found() == []
    reviewing.set_subordination(text, 2, "SX")
    assert found() == [("Cum", clause_checks.NO_VERB), ("uenissent", clause_checks.NO_SUBORDINATOR)]


def test_subordinate_verbs_are_listed_by_code_mood_and_tense(workspace, add_text, run):
    add_text("Si uenisset, uidisset. Cum dormit, tacet. Si uenit, gaudeo. " + SENTENCE)
    workspace.close()
    rows = [line.split(",") for line in run("subordinates", "--to", "csv").stdout.splitlines()]
    assert rows[0][:4] == ["Code", "Mood", "Tense", "Reference"]
    listed = run("subordinates").stdout.splitlines()[-4:]
    verbs = [("BN", "indicative", "dormit"), ("BN", "subjunctive", "uenissent")]
    verbs += [("SX", "indicative", "uenit"), ("SX", "subjunctive", "uenisset")]
    assert all(set(verb) <= set(line.split()) for verb, line in zip(verbs, listed, strict=True))
    assert "Occurrences: 0" in run("subordinates", "--confirmed-only").stdout


def test_a_concordance_is_sorted_by_any_feature(workspace, add_text, run):
    add_text("Milites pugnare uellent. Consul dormit.")
    workspace.close()
    lines = run("concordance", "--sort", "mood,case", "--context", "0").stdout.splitlines()[-5:]
    assert [line.split()[1] for line in lines][:3] == ["dormit", "uellent", "pugnare"]
    refused = run("concordance", "--sort", "colour")
    assert refused.exit_code and "“colour”" in refused.output and "mood" in refused.output

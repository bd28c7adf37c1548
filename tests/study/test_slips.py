import json
from contextlib import closing

import pytest

from tests.small_latin import fabula
from workbench.morphology.patterns import Pattern
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.project.editions import add_edition
from workbench.operations.project.handing_over import hand_over
from workbench.operations.project.merging import Merging
from workbench.operations.study.checking import TextChecker, vouch
from workbench.operations.study.corpora import Study
from workbench.study import checks
from workbench.text.model import FROM_FILE, Decision

STORY = "Puella rosam pulchram amat. Milites in magno agro pugnant. Dux hostes fortiter uicit."


def confirmed(text):
    firsts = [ranking.candidates[0].reading for ranking in text.rankings]
    pairs = zip(text.words, firsts, strict=True)
    text.update("Read", [word._replace(decision=Decision(r, FROM_FILE)) for word, r in pairs])
    return text


def choose(text, place, pattern):
    fits = Pattern.parse(pattern).matches
    text.decide(
        place, next(c.reading for c in text.rankings[place].candidates if fits(c.analyses[0]))
    )


def lines(workspace, text):
    return checks.worst_first(text.words, TextChecker(workspace, text).findings())


def test_a_slip_comes_first_with_its_reasons(workspace, add_text):
    text = confirmed(add_text(STORY))
    assert lines(workspace, text) == []
    choose(text, 6, "adjective case=dat")
    first = lines(workspace, text)[0]
    assert first.place == 6
    assert "strongly prefers MAGNVS" in first.message and "agree with “agro”" in first.message


def test_a_correction_does_not_speak_for_itself(workspace, add_text):
    text = confirmed(add_text(STORY))
    text.update("Take back", [text.words[0]._replace(decision=None)])
    choose(text, 0, "case=voc")
    assert text.words[0].corrected and lines(workspace, text)[0].place == 0


def test_a_phrase_that_another_text_has_otherwise(workspace, add_text):
    first, second = (confirmed(add_text("Dona puellae dat.", title)) for title in "AB")
    choose(first, 1, "case=gen")
    choose(second, 1, "case=dat")
    (line,) = [each for each in lines(workspace, second) if each.place == 1]
    assert "“Dona puellae dat” was decided otherwise" in line.message
    assert "gen. sg. f.) at A 1,1" in line.message


@pytest.mark.parametrize("form, other", [("imperium", "INPERIVM"), ("virtus", "VIRTUS")])
def test_two_spellings_of_a_lemma(workspace, add_text, form, other):
    text = confirmed(add_text(f"Magna {form} est. Hora uenit. Ora longa patet. Ubi {form} manet?"))
    ((written, analysis),) = text.words[1].decision.reading
    text.decide(1, ((written, analysis._replace(lemma=other)),))
    (found,) = [f for f in TextChecker(workspace, text).findings() if f.kind == checks.DOUBLET]
    assert found.place == 1 and found.message.startswith(f"{other} and {analysis.lemma} may be")


def test_what_is_right_stays_silent_until_the_decision_changes(workspace, add_text):
    text = confirmed(add_text(STORY))
    choose(text, 0, "case=voc")
    vouch(text, [(text.words[0], checks.DOUBTFUL)])
    assert 0 not in [line.place for line in lines(workspace, text)]
    workspace.undo()
    assert lines(workspace, text)[0].place == 0
    workspace.redo()
    choose(text, 0, "case=abl")
    assert 0 in [line.place for line in lines(workspace, text)]


def test_checking_again_follows_a_correction(workspace, add_text):
    text = confirmed(add_text(STORY))
    checker = TextChecker(workspace, text)
    assert checker.findings() == []
    choose(text, 6, "adjective case=dat")
    again, afresh = checker.findings(), TextChecker(workspace, text).findings()
    assert [each[:3] for each in again] == [each[:3] for each in afresh] and again[0].place == 6


def test_the_command(workspace, add_text, run):
    choose(confirmed(add_text(STORY)), 0, "case=voc")
    workspace.close()
    first = json.loads(run("check", "Sample", "--to", "jsonl").stdout.splitlines()[0])
    assert (first["word"], first["form"]) == (0, "Puella") and "nom. sg." in first["reason"]
    assert "Puella: PVELLA (noun 1, voc. sg. f.)" in run("check", "Sample").stdout
    assert "no doubt about word 99" in run("check", "Sample", "--right", 99).stderr
    assert run("check", "Sample", "--right", 0).exit_code == 0
    assert "Puella:" not in run("check", "Sample").stdout


def test_what_is_right_travels_with_the_text(small, tmp_path):
    text = small.open_text(small.find_text("Fabula").id)
    before = tmp_path / "before.sqlite"
    hand_over(small, text.id, before)
    vouch(text, [(text.words[2], checks.DOUBTFUL)])
    doubt = [checks.Finding(2, checks.DOUBTFUL, "")]
    assert checks.unanswered(fabula().words, doubt) == doubt
    edition = add_edition(Study(small), fabula(), text.id)
    assert checks.unanswered(small.open_text(edition.text_id).words, doubt) == []
    hand_over(small, text.id, tmp_path / "after.sqlite")
    with closing(OpenWorkspace(before)) as colleague:
        Merging(colleague, tmp_path / "after.sqlite").commit()
        words = colleague.open_text(colleague.find_text("Fabula").id).words
        assert checks.unanswered(words, doubt) == []

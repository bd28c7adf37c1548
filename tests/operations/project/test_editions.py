from dataclasses import replace

import pytest

from tests.colleagues import content, decide, opened
from tests.small_latin import CODE, analysis
from workbench.errors import InvalidValue
from workbench.morphology.tables.core import UNITS
from workbench.morphology.tables.rows import FORM, Unit
from workbench.operations.project.editions import add_edition
from workbench.operations.review import reviewing
from workbench.operations.study.corpora import Study
from workbench.store.layers import Edit
from workbench.text.model import Decision, Text, TextDetails, Word

FIRST = "Puella in silua lupum videt."
SECOND = "Inque magno agro quom lupum uidet tristis est cum."
THIRD = "Puella uisa in silua est."


def plain(written):
    words = [
        Word(item.strip(".;"), number, ends_sentence=item.endswith("."))
        for number, item in enumerate(written.split(), 1)
    ]
    return Text("New", words, CODE)


def added(workspace, text):
    outcome = add_edition(Study(workspace), text, workspace.find_text("Fabula").id)
    return workspace.open_text(outcome.text_id), outcome


def test_all_the_work_is_carried_whatever_the_spelling(small, sign):
    sign("Anna")
    decide(small, "Fabula", 2, "silua")
    old = opened(small, "Fabula")
    reviewing.set_note(old, 3, "A wolf")
    reviewing.toggle_flag(old, 3)
    before = content(small)
    sign("Bruno")
    new, outcome = added(
        small, plain(f"Olim PVELLA in Silva; lupum uidet. {SECOND.lower()} {THIRD}")
    )
    assert new.words[3].decision == old.words[2].decision._replace(
        reading=(("Silva", analysis("silua")),)
    )
    assert new.words[3].decision.by == "Anna" and not new.words[1].decision.time
    assert (new.words[4].note, new.words[4].flagged) == ("A wolf", True)
    assert [form for form, _ in new.words[6].decision.reading] == ["in", "que"]
    assert new.words[11].subordination == "BN"
    assert [word.join.head for word in new.words if word.join] == [new.words[16].id] * 2
    assert outcome.summary == "Decisions taken over from Fabula: 19 of 19. Differences: 1."
    assert content(small)[:2] == before
    small.undo()
    assert content(small) == before


def test_each_kind_of_difference_is_listed(small):
    new, outcome = added(
        small, plain(f"Inque magno agro quom ursum uidet tristis est. {THIRD} {FIRST} Finis.")
    )
    assert [(row[2], *row[4:]) for row in outcome.variants.rows()] == [
        ("ursum", "other words", "lupum (1,2)"),
        ("[…]", "words left out", "cum (2,3)"),
        (FIRST[:-1], "words moved", f"{FIRST[:-1]} (1,1)"),
        ("Finis", "words added", ""),
    ]
    assert [word.form for word in new.words if not word.decision] == ["ursum", "Finis"]
    assert new.words[10].decision.reading[0][1] == analysis("in")
    assert [new.words[n].decision.reading[0][1] for n in (8, 13)] == [
        analysis("puellā"),
        analysis("puella"),
    ]


@pytest.mark.parametrize("ending", ["Puella uisa in silua.", "Puella uisa in silua. Est"])
def test_a_join_that_no_longer_fits_is_listed_and_not_half_carried(small, ending):
    new, outcome = added(small, plain(f"{FIRST} {SECOND} {ending}"))
    assert not any(word.join for word in new.words) and new.words[15].decision
    assert ["uisa", "a join no longer fits"] in [row[2:5:2] for row in outcome.variants.rows()]


def test_the_old_decisions_win_over_those_of_an_analysed_file(small):
    text = plain(f"{FIRST} {SECOND} lupum")
    for place in (2, 14):
        given = Decision(((text.words[place].form, analysis("est")),), "file")
        text.words[place] = text.words[place]._replace(decision=given)
    new, _ = added(small, text)
    assert [new.words[n].decision.reading[0][1].lemma for n in (2, 14)] == ["SILVA", "SVM"]


def test_details_and_provisional_units_pass_to_the_new_edition(small):
    old = small.find_text("Fabula").id
    small.describe_text(old, "Fabula", "", 1, details=TextDetails("Anon.", "Fable", "First"))
    with small.action("Unit") as action:
        unit = Unit(FORM, "OLIM", stem="olim", tag="conjunction", text=old)
        small.store.tables.apply(action, CODE, [Edit(UNITS, None, unit)])
    new, _ = added(small, replace(plain(f"{FIRST} olim"), details=TextDetails(date="1900")))
    assert new.text.details == TextDetails("Anon.", "Fable", "", "1900")
    assert new.rankings[5].candidates[0].analyses[0].lemma == "OLIM"


def test_another_text_is_refused(small):
    before = content(small)
    with pytest.raises(InvalidValue, match="not the same text"):
        added(small, plain("arma uirumque cano Troiae qui primus ab oris"))
    assert content(small) == before

"""A join is treated as an analysis is, and the grid, the exports and Study say the same of it."""

import io
import random
import re
from collections import Counter
from contextlib import closing

import pytest

from workbench.formats.base import ReadOptions
from workbench.operations.files.streams import read_text, write_text
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.review import bulk, reviewing, text_editing
from workbench.operations.study.corpora import Study
from workbench.study.index import Index
from workbench.study.query import Query
from workbench.text.model import IN_BULK, TENSE, segments, written_together

SENTENCES = (
    "Urbs ab hostibus capta est.",
    "Rex in castris mortuus est.",
    "Legati ad regem missi erant.",
    "Ea res est ciuibus nuntiata.",
    "Consul rem publicam seruauit.",
    "Dixit quem ad modum uenisset.",
    "Se uenturum promisit.",
    "Nihil est, nata.",
    "Dux profectus est et milites secuti sunt.",
    "Prius uenit quam rogaui.",
    "Bellum gestumst.",
    "Locutusque est de re publica.",
    "Homines eius modi timeo.",
)


def exported(workspace, text, format):
    stream = io.StringIO()
    warnings = write_text(workspace, text.text, format, stream)
    return stream.getvalue(), warnings


def in_grid(text):
    """The places of each join that holds, with its analysis and unsaid auxiliary."""
    found = {
        tuple(reviewing.members(text.words, place)): (join.kind, join.analysis, join.unsaid)
        for place, word in enumerate(text.words)
        if (join := word.join)
    }
    for span in segments(text.words):
        for each in reviewing.proposed_joins(text, span.start):
            if each.suggested:
                found[tuple(sorted(each.places))] = each.kind, each.analysis, each.unsaid
    return found


def card_forms(workspace, text):
    lines = exported(workspace, text, "apn")[0].splitlines()
    return [line[30:55].strip() for line in lines]


def confirm_first(text, place):
    reviewing.decide(text, place, text.rankings[place].candidates[0].reading)


def test_bulk_takes_sure_tenses_and_locutions(workspace, add_text):
    text = add_text("Rex in castris mortuus est. Dixit quem ad modum uenisset. Rem publicam amo.")
    before = in_grid(text)
    assert set(before) == {(3, 4), (6, 7, 8), (10, 11)}
    bulk.confirm_above(workspace, text, bulk.suggestions(text), 0.9)
    assert in_grid(text) == before
    for place in (3, 4, 6, 7, 8, 10, 11):
        assert text.words[place].join and text.words[place].decision.source == IN_BULK


def test_bulk_confirms_all_the_words_of_a_join_or_none(workspace, add_text):
    text = add_text("Urbs ab hostibus capta est. Rem publicam amo. Legati missi sunt.")
    reviewing.toggle_flag(text, 3)
    offered = bulk.suggestions(text)
    confirm_first(text, 5)
    reviewing.refuse_join(text, reviewing.proposed_joins(text, 9)[0])
    bulk.confirm_above(workspace, text, offered, 0)
    undecided = [word.form for word in text.words if not word.decision]
    assert undecided == ["capta", "est", "publicam", "missi", "sunt"]
    assert not any(word.join for word in text.words)


@pytest.mark.parametrize("place", [3, 4])
def test_a_decided_word_is_joined_only_by_the_user(workspace, add_text, place):
    text = add_text("Urbs ab hostibus capta est.")
    assert "capta <est>" in card_forms(workspace, text)
    confirm_first(text, place)
    assert card_forms(workspace, text)[3:] == ["capta", "est"]
    (proposal,) = reviewing.proposed_joins(text, 0)
    assert not proposal.suggested and proposal.confidence > 0.9


@pytest.mark.parametrize("mark", ",;:")
def test_no_export_joins_across_punctuation(workspace, add_text, mark):
    text = add_text(f"Nihil est{mark} nata. Urbs est{mark} capta ab hostibus.")
    assert not any("<" in form for form in card_forms(workspace, text))


def test_an_abbreviation_s_full_stop_is_no_pause(workspace, add_text):
    text = add_text("Urbs est a M. Marcello capta.")
    assert "<est> capta" in card_forms(workspace, text)


def test_a_refusal_lasts_and_can_be_undone(workspace, add_text):
    text = add_text("Urbs capta est.")
    reviewing.refuse_join(text, reviewing.proposed_joins(text, 0)[0])
    assert text.decided == 0 and card_forms(workspace, text) == ["Urbs", "capta", "est"]
    with closing(OpenWorkspace(workspace.store.path)) as again:
        assert reviewing.proposed_joins(again.open_text(text.id), 0) == []
    workspace.undo()
    assert list(in_grid(text)) == [(1, 2)]
    workspace.redo()
    text_editing.insert(text, 0, "magna")
    bulk.confirm_above(workspace, text, bulk.suggestions(text), 0)
    assert text.decided == 4 and not in_grid(text)
    reviewing.join(text, reviewing.possible_joins(text, 3)[0])
    assert list(in_grid(text)) == [(2, 3)] and not text.words[2].apart


def test_what_was_parted_stays_apart_without_its_decisions(workspace, add_text):
    text = add_text("Urbs capta est.")
    reviewing.join(text, reviewing.proposed_joins(text, 0)[0])
    reviewing.part(text, 2)
    reviewing.take_back(text, 1)
    reviewing.take_back(text, 2)
    assert card_forms(workspace, text) == ["Urbs", "capta", "est"]
    reviewing.allow_join(text, 1)
    assert list(in_grid(text)) == [(1, 2)]


def act(chance, workspace, text):
    place = chance.randrange(len(text.words))
    proposals = reviewing.proposed_joins(text, place)
    match chance.choice(["decide", "decide", "join", "join", "refuse", "part", "back", "bulk"]):
        case "decide":
            reviewing.decide(text, place, chance.choice(text.rankings[place][0][:2]).reading)
        case "join" if proposals:
            reviewing.join(text, chance.choice(proposals))
        case "refuse" if proposals:
            reviewing.refuse_join(text, chance.choice(proposals))
        case "part":
            reviewing.part(text, chance.choice([*(p[0] for p in in_grid(text)), place]))
        case "back" if text.words[place].decision:
            reviewing.take_back(text, place)
        case "bulk":
            bulk.confirm_above(workspace, text, bulk.suggestions(text), chance.choice([0.9, 0.995]))


def lemmas_of(text, joins):
    """What the grid shows: a lemma for each part of a word, and one for each join."""
    lemmas = Counter(analysis.lemma for _, analysis, _ in joins.values())
    kinds = {place: kind for places, (kind, _, _) in joins.items() for place in places}
    for place, ranking in enumerate(text.rankings):
        analyses = ranking.candidates[0].analyses
        if place in kinds:
            tense = kinds[place] == TENSE
            analyses = [a for a in analyses if a.tag.category != "verb"] if tense else analyses[1:]
        lemmas.update(analysis.lemma for analysis in analyses)
    return lemmas


def read_back(workspace, written, tmp_path):
    (tmp_path / "again").write_text(written, "utf-8")
    return read_text(workspace, tmp_path / "again", "la", ReadOptions()).text.words


@pytest.mark.parametrize("seed", range(3))
def test_the_grid_every_export_and_study_agree(workspace, add_text, tmp_path, seed):
    chance = random.Random(seed)
    text, study = add_text(" ".join(chance.sample(SENTENCES, 10))), Study(workspace)
    for _ in range(4):
        joins = in_grid(text)
        lemmas, members = lemmas_of(text, joins), sum(map(len, joins))
        assert joins

        index = Index(study.corpus(study.texts("la"), True), Query())
        indexed = Counter()
        for entry in map(index.entry, range(index.entries)):
            indexed[entry.headword.split()[0]] += entry.frequency
        assert indexed == lemmas

        cards = exported(workspace, text, "cards")[0].splitlines()[1:]
        assert Counter(card[1:17].strip() for card in cards) == lemmas
        for format in ("apn", "bpn"):
            lines = exported(workspace, text, format)[0].splitlines()
            whole = [line for line in lines if not re.search(r"^.{67,}#", line)]
            assert Counter(line[8:29].strip() for line in whole) == lemmas

        confirmed = exported(workspace, text, "conllu")[0].replace("|Suggested=Yes", "")
        again = read_back(workspace, confirmed, tmp_path)
        assert {
            tuple(reviewing.members(again, place)): (join.kind, join.analysis.lemma, join.unsaid)
            for place, word in enumerate(again)
            if (join := word.join)
        } == {places: (k, whole.lemma, unsaid) for places, (k, whole, unsaid) in joins.items()}

        listed = re.findall(
            r" ([=~]) (\S+) .*\[(.*)\]$", exported(workspace, text, "listing")[0], re.M
        )
        assert sorted(listed) == sorted(
            (
                "=" if text.words[place].join else "~",
                whole.lemma,
                written_together(text.words, places, unsaid),
            )
            for places, (_, whole, unsaid) in joins.items()
            for place in places
        )

        for format in ("tsv", "tei"):
            lost = f"This format cannot hold the joining of words. Words affected: {members}."
            assert lost in exported(workspace, text, format)[1]
        for _ in range(6):
            act(chance, workspace, text)

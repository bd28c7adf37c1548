import pytest

from workbench.errors import NotFound
from workbench.languages.latin.dictionary.importer import data_folder
from workbench.languages.latin.lookup.outlines import Outlines
from workbench.operations.lexicon.dictionary import search, set_own_gloss


def found(latin, typed):
    (definition,) = search(latin, typed)
    return definition.found


def headwords(entries):
    return [entry.headword for entry in entries]


def test_an_entry_has_its_senses_with_quotations_and_a_link(latin):
    (entry,) = found(latin, "sidus").entries
    assert [(sense.number, sense.depth) for sense in entry.senses[:3]] == [
        ("I", 0), ("II", 0), ("A", 1),
    ]  # fmt: skip
    assert "stars" in entry.senses[0].gloss.lower()
    assert any(q.words and q.citation.startswith("Cic.") for q in entry.senses[0].quotations)
    assert entry.address.startswith("https://") and entry.address.endswith("entry=sidus")


def test_entries_are_read_whole_wherever_they_lie_in_the_file():
    outlines = Outlines(data_folder())
    keys = list(outlines.spans)
    longest = max(keys, key=lambda key: outlines.spans[key][1] - outlines.spans[key][0])
    for key in (*keys[::1500], longest, keys[-1]):
        assert outlines.entry(key).headword.replace(" ", "") == key.replace(" ", "")


@pytest.mark.parametrize(
    ("lemma", "entry"),
    [("cum 2", "cum 1"), ("cum 3", "Cum 2"), ("latus 1", "latus 2"), ("latus 2", "latus 1"),
     ("os 1", "os 1"), ("os 2", "os 2"), ("volo 3", "volo 1")],
)  # fmt: skip
def test_our_index_picks_the_homograph_by_meaning_and_not_by_number(latin, lemma, entry):
    lookup = found(latin, lemma)
    assert headwords(lookup.entries) == [entry]
    assert lookup.homographs


def test_a_noun_is_never_given_the_verb_that_is_spelled_like_it(latin):
    assert "centurio 2" in headwords(found(latin, "centurio 1").entries)


def test_where_no_index_settles_it_every_homograph_is_shown(latin):
    assert sorted(headwords(found(latin, "totus").entries)) == ["totus 1", "totus 2"]


@pytest.mark.parametrize(("lemma", "entry"), [("castra 2", "castrum"), ("finitimi", "finitimus")])
def test_a_word_treated_under_another_leads_there_and_says_so(latin, lemma, entry):
    lookup = found(latin, lemma)
    assert (headwords(lookup.entries), lookup.related) == ([entry], True)


def test_whitakers_gloss_is_given_in_full(latin):
    definition = search(latin, "uirtus")[0]
    assert len(definition.found.full_glosses[0]) > len(latin.lexicon.gloss(definition.analysis))


@pytest.mark.parametrize(
    "parts",
    ["sidus, sideris, n.", "castra, castrorum, n. pl.", "bonus, bona, bonum", "fortis, forte",
     "ingens, ingentis", "amo, amare, amaui, amatum", "sequor, sequi, secutus sum",
     "audeo, audere, ausus sum", "Caesar, Caesaris, m."],
)  # fmt: skip
def test_principal_parts(latin, parts):
    assert parts in [each.principal_parts for each in search(latin, parts.partition(",")[0])]


def test_a_form_leads_to_its_lemmas(latin):
    assert [each.analysis.lemma for each in search(latin, "Sīderibus")] == ["SIDVS"]


@pytest.mark.parametrize("typed", ["", "xqzw", "sidus 7", "<b>", "x" * 5000])
def test_what_is_not_there_is_refused(latin, typed):
    with pytest.raises(NotFound):
        search(latin, typed)


def test_an_own_gloss_replaces_the_lexicons_until_it_is_undone_or_emptied(workspace):
    engine = workspace.engine("la")
    rosa = search(engine, "rosa")[0].analysis
    listed = engine.lexicon.gloss(rosa)
    set_own_gloss(workspace, engine, rosa, " la rose ")
    assert engine.lexicon.gloss(rosa) == search(engine, "rosa")[0].own_gloss == "la rose"
    set_own_gloss(workspace, engine, rosa, "")
    assert engine.lexicon.gloss(rosa) == listed
    workspace.undo()
    assert engine.lexicon.gloss(rosa) == "la rose"


def test_the_command_prints_an_entry_and_says_what_it_is(run, workspace_path):
    printed = run("dictionary", "SIDVS").stdout
    assert printed.startswith("SIDVS  sidus, sideris, n.\n")
    assert "Cic." in printed and "An outline" in printed and "entry=sidus" in printed
    assert "nothing for “xqzw”" in run("dictionary", "xqzw").stderr

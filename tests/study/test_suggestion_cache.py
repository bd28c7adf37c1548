"""Cached suggestions are never stale, and a small edit ranks little again."""

import random
import shutil
from contextlib import closing

import pytest

from tests.small_latin import CODE, analysis
from workbench.bundled import bundled
from workbench.context.rules.tables import RULES, Rule
from workbench.errors import Cancelled
from workbench.formats import read_bytes
from workbench.formats.base import ReadOptions
from workbench.morphology.analyser import Analyser
from workbench.morphology.tables.core import HABITS, UNITS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import FORM, Unit
from workbench.operations.language_engine import LanguageEngine
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.review import reviewing
from workbench.operations.study.corpora import Study
from workbench.operations.study.grounds import CANDIDATE_TABLES
from workbench.operations.study.suggestions import suggested_columns
from workbench.store.layers import Edit
from workbench.study import columns
from workbench.text.model import TENSE, Join, Word


def sample(language):
    return sorted(bundled("corpora").glob(f"{language.folder}-*.txt"))[-1].read_bytes()


def unpacked(packed):
    names = [name for name in packed if not name.endswith(" values")]
    found = {name: columns.numbers_in(packed, name).tolist() for name in names}
    for name in [name for name in names if f"{name} values" in packed]:
        found[name] = [*map(columns.coded_in(packed, name).values.__getitem__, found[name])]
    return found


def answer(study, code="la"):
    return [unpacked(text.columns) for text in study.corpus(study.texts(code), True).texts]


def fresh_answer(workspace, code="la"):
    """Each text ranked whole, with nothing remembered but the lexicon's indexes."""
    engine = LanguageEngine(workspace.store, workspace.language(code))
    engine.lexicon = workspace.engine(code).lexicon
    by_habits = {frozenset(): Analyser(engine.lexicon, engine.language.methods)}
    engine._analysers = engine._analysers._replace(by_habits=by_habits)
    return [
        unpacked(suggested_columns(engine, workspace.store.texts.words(info.id), info.id))
        for info in workspace.texts()
        if info.language == code
    ]


@pytest.fixture
def ranked(monkeypatch):
    """`ranked(work)` gives the forms that the work has ranked."""
    forms, rank = [], LanguageEngine.rank

    def counted(self, words, *others):
        forms.extend(word.form for word in words)
        return rank(self, words, *others)

    def by(work):
        forms.clear()
        work()
        return " ".join(forms)

    monkeypatch.setattr(LanguageEngine, "rank", counted)
    return by


def edit_table(workspace, table, old, new, code="la"):
    with workspace.action("Edit") as action:
        workspace.store.tables.apply(action, code, [Edit(table, old, new)])


def edit_at_random(workspace, text, chance):
    place = chance.randrange(len(text.words) - 1)
    word, candidates = text.words[place], text.rankings[place].candidates
    code = text.engine.language.code
    kind = chance.choice(["decide"] * 3 + ["form", "stop", "insert", "delete", "unit", "undo"])
    if kind == "decide" and candidates:
        reviewing.decide(text, place, chance.choice(candidates).reading)
    elif kind == "form":
        text.update("", [word._replace(form=chance.choice(text.words).form, decision=None)])
    elif kind == "stop":
        text.update("", [word._replace(ends_sentence=not word.ends_sentence, after=", ")])
    elif kind in ("insert", "delete"):
        new = [Word(chance.choice(text.words).form)] * (kind == "insert")
        text.splice("", range(place, place + 1 - len(new)), new)
    elif kind == "unit" and candidates and (unit := candidates[0].parts[0].unit):
        if unit in text.engine.lexicon.units_of(unit.lemma, unit.index):
            changed = chance.choice([None, unit._replace(rarity=9), unit._replace(lemma="X")])
            edit_table(workspace, UNITS, unit, changed, code)
    elif kind == "undo" and workspace.store.history.to_undo().id > 1:
        workspace.undo()


@pytest.mark.parametrize(("code", "edits"), [("la", 30), ("fr", 12), ("en", 12)])
def test_after_any_edits_the_cached_answer_is_the_fresh_one(compiled, tmp_path, code, edits):
    chance = random.Random(code)
    with closing(OpenWorkspace(shutil.copy(compiled(code), tmp_path / "w.sqlite"))) as workspace:
        engine = workspace.engine(code)
        content = sample(engine.language)
        whole = read_bytes(content, "a", engine.language, engine.lexicon, ReadOptions()).text
        twins = [type(whole)("a", whole.words[:90], code)] * 2
        texts = [workspace.open_text(each) for each in workspace.add_texts(twins)]
        kept = Study(workspace)
        for _ in range(edits):
            study = chance.choice([kept, Study(workspace)])  # from memory, or from the file
            assert answer(study, code) == fresh_answer(workspace, code)
            edit_at_random(workspace, chance.choice(texts), chance)


@pytest.mark.parametrize("code", ["la", "fr", "en", "ru", "ar"])
def test_ranking_reads_no_table_that_is_said_to_give_only_candidates(engine_of, monkeypatch, code):
    engine = engine_of(code)
    content = sample(engine.language)
    words = read_bytes(content, "a", engine.language, engine.lexicon, ReadOptions()).text.words[:90]
    own = LanguageEngine(engine._store, engine.language)
    read = []
    own.lexicon = Lexicon(lambda table: read.append(table) or engine.lexicon.rows(table))
    analyser = Analyser(own.lexicon, engine.language.methods)
    monkeypatch.setattr(analyser, "analyse", engine.analyser().analyse)
    monkeypatch.setattr(own, "analyser", lambda *_: analyser)
    suggested_columns(own, words, 1)  # as a stored text, whose habits are known
    assert read and not [table.name for table in read if table in CANDIDATE_TABLES]


def test_an_edit_ranks_only_the_sentences_that_it_bears_on(workspace, add_text, ranked):
    first = add_text("Uim legis timent. Puella rosam amat. Blarpo uenit.", "First")
    add_text("Auctor legis abest. Nauta cantat. Ecce Blarpo.", "Second")

    def again():
        forms = ranked(lambda: answer(Study(workspace)))
        assert answer(Study(workspace)) == fresh_answer(workspace)
        return forms

    assert len(again().split()) == 15 and again() == ""
    first.decide(3, first.rankings[3].candidates[0].reading)
    assert again() == "Puella rosam amat"
    first.decide(1, next(c.reading for c in first.rankings[1].candidates if "LEGO" in str(c)))
    assert again() == "Uim legis timent Auctor legis abest"
    first.splice("", range(4, 4), [Word("albam")])
    assert again() == "Puella albam rosam amat"
    first.update("", [word._replace(note="see", reference="7") for word in first.words])
    assert again() == ""
    unit = Unit(FORM, "BLARPO", "N", "BLARPO", tag="noun class=3 case=nom number=sg gender=m")
    edit_table(workspace, UNITS, None, unit)
    assert again() == "Blarpo uenit Ecce Blarpo"
    edit_table(workspace, UNITS, unit, unit._replace(gloss="a name"))
    assert again() == ""
    add_text("Uale.", "Third")
    assert again() == "Uale"
    workspace.remove_text(first.id)  # and its correction with it
    assert again() == "Auctor legis abest"


def test_a_rule_or_a_spelling_habit_is_followed(workspace, add_text):
    text, study = add_text("Anime bone rosam amant. Uim legis timent."), Study(workspace)
    answers = [answer(study)]
    edit_table(workspace, RULES, None, Rule("verbs", 1, rule="keep verb if _ [verb]"))
    answers.append(answer(study))
    assert answers[-1] == fresh_answer(workspace) != answers[0]
    habits = frozenset(row.habit for row in text.engine.lexicon.rows(HABITS))
    workspace.describe_text(text.id, "Sample", "", 1, habits)
    assert answer(study) == fresh_answer(workspace) != answers[1]


def test_a_join_across_two_sentences_stays_whole(small):
    text = small.open_text(small.find_text("Draft").id)
    join = Join(TENSE, text.words[3].id, analysis("uidet"))
    text.update("", [text.words[place]._replace(join=join) for place in (3, 5)])
    study = Study(small)
    answer(study, CODE)
    text.decide(4, (("xyz", analysis("agro")),))
    assert answer(study, CODE) == fresh_answer(small, CODE)


def test_confirming_a_form_that_was_once_corrected_soon_changes_nothing(
    workspace, add_text, ranked
):
    text = add_text("Uim legis timent. " * 20)
    noun = text.rankings[1].candidates[0].reading
    text.decide(1, next(c.reading for c in text.rankings[1].candidates if "LEGO" in str(c)))
    study = Study(workspace)
    for place in range(4, 46, 3):
        answer(study)
        text.decide(place, noun)
    assert ranked(lambda: answer(study)) == "Uim legis timent"


def test_what_an_edit_overtakes_is_not_kept(workspace, add_text, monkeypatch):
    text = add_text("Uim legis timent.", "First")
    add_text("Auctor legis abest.", "Second")
    verb = next(c.reading for c in text.rankings[1].candidates if "LEGO" in str(c))
    study, rank = Study(workspace), LanguageEngine.rank

    def overtaken(*arguments):
        monkeypatch.setattr(LanguageEngine, "rank", rank)
        text.decide(1, verb)
        rankings = rank(*arguments)
        workspace.undo()
        return rankings

    monkeypatch.setattr(LanguageEngine, "rank", overtaken)
    study.corpus(study.texts("la", ["Second"]), True)
    assert answer(study) == fresh_answer(workspace)


def test_cancelling_keeps_the_texts_that_were_finished(workspace, add_text, ranked):
    add_text("Puella cantat.", "First")
    add_text("Nauta abest.", "Second")
    study = Study(workspace)
    study.corpus(study.texts("la"), False)

    def cancel(stage, done, total):
        if done:
            raise Cancelled("")

    with pytest.raises(Cancelled):
        study.corpus(study.texts("la"), True, cancel)
    assert ranked(lambda: answer(Study(workspace))) == "Nauta abest"

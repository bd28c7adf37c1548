import pytest

from tests.small_latin import CODE, analysis, text_of
from workbench.errors import InvalidValue, NotFound
from workbench.morphology.spelling import Spelling
from workbench.operations.study import corpora as operations
from workbench.operations.study.corpora import Study
from workbench.study.alphabet import sort_keys
from workbench.study.concordance import Concordance
from workbench.study.counts import Counts, growth, spread
from workbench.study.index import Index
from workbench.study.query import Query, lemma_query, parse_sequence

NOUNS = parse_sequence("[noun]")


def test_the_index_counts_a_repeated_reference(small, corpus_of):
    small.add_texts([text_of("Twice", "in agro in ?in silua in\nin agro.")])
    rows = Index(corpus_of("Twice", suggestions=True), Query()).rows()
    assert ["IN", "preposition", 5, "in", 5, "1,1 (3); 1,1?; 1,2"] in rows


def test_the_index_lists_lemmas_forms_and_references(corpus_of):
    index = Index(corpus_of("Fabula"), Query())
    assert index.headwords() == [
        "AGER", "CVM 2", "CVM 3", "IN", "LVPVS", "MAGNVS", "PVELLA", "QVE", "SILVA", "SVM 1",
        "TRISTIS", "VIDEO",
    ]  # fmt: skip
    assert index.initials()[-1] == "V"
    rows = list(index.rows())
    assert ["IN", "preposition", 3, "in", 3, "1,1; 1,2; 2,4"] in rows
    assert ["SVM 1", "verb", 1, "est", 1, "2,3"] in rows, "the auxiliary is no occurrence of SVM"
    assert [row[3:5] for row in rows[-2:]] == [["videt", 2], ["uisa est", 1]]
    assert len(index) == len(rows)


def test_the_index_of_several_texts_names_them_and_marks_suggestions(corpus_of):
    index = Index(corpus_of(suggestions=True), lemma_query("SILVA"), with_analyses=True)
    assert sorted(row[3:] for row in index.rows()) == [
        ["silua", "noun 1, abl", 2, "Draft 1,1?; Fabula 1,1"],
        ["silua", "noun 1, nom", 1, "Fabula 2,4"],
        ["siluam", "noun 1, acc", 1, "Draft 1,2"],
    ]


def test_each_frequency_is_the_length_of_the_lemmas_concordance(corpus_of):
    corpus = corpus_of(suggestions=True)
    index = Index(corpus, Query(), by_frequency=True)
    entries = list(map(index.entry, range(index.entries)))
    assert entries[0] == ("IN", "preposition", 5)
    for headword, _, frequency in entries:
        assert len(Concordance(corpus, lemma_query(headword))) == frequency


@pytest.mark.parametrize("order", ["cote côté cotre œuf ordre", "еда ёж ель ил йод кот"])
def test_alphabetical_order_is_a_dictionarys(order):
    keys = sort_keys(order.split(), Spelling([]))
    assert keys == sorted(keys)


def test_a_cross_table_has_totals_and_a_chart(corpus_of):
    table = Counts(corpus_of("Fabula"), NOUNS, "case", "class")
    assert [heading.label for heading in table.headings] == ["Case", "1", "2", "Total"]
    assert list(table.rows()) == [
        ["nominative", 2, 0, 2],
        ["accusative", 0, 2, 2],
        ["ablative", 2, 1, 3],
        ["Total", 4, 3, 7],
    ]
    assert table.chart.series == [("1", [2, 0, 2]), ("2", [0, 2, 1])]
    shares = Counts(corpus_of("Fabula"), NOUNS, "case", "class", shares=True)
    assert shares.row(2) == ["ablative", 66.67, 33.33, 3]


@pytest.mark.parametrize("pair", [("case", "class"), ("gender", "text"), ("form", "section")])
def test_each_cell_leads_to_just_its_words(corpus_of, pair):
    corpus = corpus_of()
    table = Counts(corpus, Query(), *pair)
    assert len(table) > 2
    for number, row in enumerate(table.rows()):
        for column, count in enumerate(row[1:], 1):
            assert len(Concordance(corpus, table.query_of(number, column))) == count


@pytest.mark.parametrize(
    ("by", "expected"),
    [
        ("subordination", [("BN (cum)", 1)]),
        ("gender", [("masculine", 1), ("masculine/feminine", 1)]),
        ("mood", [("indicative", 4)]),
        ("section", [("1", 12), ("2", 7)]),
        ("role", []),
    ],
)
def test_counts_by(corpus_of, by, expected):
    assert [row[:2] for row in Counts(corpus_of("Fabula"), Query(), by).rows()] == expected


def test_a_frequency_list_ranks_equals_alike(corpus_of):
    rows = list(Counts(corpus_of("Fabula"), NOUNS, "lemma").rows())
    assert rows[-2:] == [("SILVA", 2, 28.57, 1), ("AGER", 1, 14.29, 4)]


def test_forms_are_counted_without_an_analysis_but_lemmas_are_not(corpus_of):
    assert [Counts(corpus_of("Draft"), Query(), by).total for by in ("form", "lemma")] == [7, 4]


def test_growth_and_spread(corpus_of):
    corpus = corpus_of("Fabula")
    assert [row[2] for row in growth(corpus, NOUNS).rows()] == [1, 2, 3, 4, 4, 4, 4]
    rows = list(spread(corpus, lemma_query("IN"), 2).rows())
    assert rows == [("1,1", "1,2", 2, 200.0), ("1,2", "2,4", 1, 111.11)]


def test_nothing_found_is_an_empty_result(corpus_of):
    corpus, query = corpus_of(), lemma_query("NEMO")
    results = Index(corpus, query), Counts(corpus, query, "case", "class"), growth(corpus, query)
    assert [list(each.rows()) for each in (*results, spread(corpus, query))] == [[]] * 4


def test_a_text_without_words_does_no_harm(small, corpus_of):
    small.add_texts([text_of("Empty", "")])
    assert Index(corpus_of("Empty", suggestions=True), Query()).entries == 0
    assert len(Concordance(corpus_of(), lemma_query("IN"), order="left")) == 4


def test_refusals_name_their_cause(small, corpus_of):
    with pytest.raises(InvalidValue, match="Choose from: lemma, form, category"):
        Counts(corpus_of(), Query(), "colour")
    with pytest.raises(NotFound, match="no French text"):
        Study(small).texts("fr")
    small.add_texts([text_of("Autre", "?mot", "fr")])
    with pytest.raises(InvalidValue, match="different languages"):
        corpus_of("Fabula", "Autre")


@pytest.mark.parametrize("suggestions", [False, True])
def test_caches_are_used_and_never_outlive_a_change(small, monkeypatch, suggestions):
    monkeypatch.setattr(operations, "_WORTH_CACHING", 1)
    kept = Study(small)

    def counts():
        corpora = (each.corpus(each.texts(CODE), suggestions) for each in (kept, Study(small)))
        return {len(Concordance(corpus, lemma_query("AGER"))) for corpus in corpora}

    assert counts() == {1}
    with monkeypatch.context() as patched:
        patched.delattr(type(small.store.texts), "words")
        assert counts() == {1}
    small.open_text(small.find_text("Draft").id).decide(4, (("xyz", analysis("agro")),))
    assert counts() == {2}
    small.undo()
    assert counts() == {1}


def test_what_add_prepares_is_what_reading_gives(small, monkeypatch, corpus_of):
    monkeypatch.setattr(operations, "_WORTH_CACHING", 1)
    texts = [text_of("New", "In+que agro ?est.")]
    Study(small).prepare(small.add_texts(texts), texts)
    with monkeypatch.context() as patched:
        patched.delattr(type(small.store.texts), "words")
        prepared = corpus_of("New").texts
    small.store.database.query("delete from caches")
    study = Study(small)
    assert study.corpus(study.texts(CODE, ["New"]), False).texts == prepared

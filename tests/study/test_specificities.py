import csv
import io
import random
from math import comb, log10

import numpy as np
import pytest

from tests.small_latin import CODE, text_of
from workbench.context.hosts import host_finder
from workbench.errors import WorkbenchError
from workbench.operations.study.corpora import Study
from workbench.study.columns import columns_of
from workbench.study.concordance import Concordance
from workbench.study.corpus import Corpus, CorpusText
from workbench.study.export import chart_picture
from workbench.study.query import Query
from workbench.study.report import Wording
from workbench.study.specificities import Specificities, lafon_scores


def exact(inside, frequency, part, whole):
    """In whole numbers, by choosing the word's places among all."""
    above = inside * whole >= frequency * part
    tail = range(inside, frequency + 1) if above else range(inside + 1)
    ways = sum(comb(part, k) * comb(whole - part, frequency - k) for k in tail)
    return (log10(comb(whole, frequency)) - log10(ways)) * (1 if above else -1)


def score(inside, frequency, part, whole):
    return lafon_scores(np.array([inside]), np.array([frequency]), part, whole)[0]


def test_every_score_of_a_small_corpus_is_exact():
    for part in (1, 7, 19):
        cases = [
            (inside, frequency)
            for frequency in range(1, 21)
            for inside in range(max(frequency + part - 20, 0), min(frequency, part) + 1)
        ]
        scores = lafon_scores(*np.array(cases).T, part, 20)
        assert scores == pytest.approx([exact(*case, part, 20) for case in cases], abs=1e-10)


@pytest.mark.parametrize(
    "inside, frequency", [(1, 1), (0, 1), (0, 900), (50, 500), (49, 500), (95, 500), (700, 700)]
)
def test_scores_are_exact_at_a_million_words(inside, frequency):
    case = inside, frequency, 100_000, 1_000_000
    assert score(*case) == pytest.approx(exact(*case), abs=1e-7)


def test_all_the_lemmas_of_a_million_words_have_finite_scores():
    rng = np.random.default_rng(0)
    lemmas = rng.zipf(1.2, 1_000_000) % 30_000
    lemmas[:20_000] = 30_000
    frequencies = np.bincount(lemmas)
    inside = np.bincount(lemmas[:300_000], minlength=len(frequencies))
    scores = lafon_scores(inside, frequencies, 300_000, 1_000_000)
    assert np.isfinite(scores).all() and scores.argmax() == 30_000 and scores.max() > 10_000
    for n in random.Random(0).sample(np.flatnonzero(frequencies < 300).tolist(), 20):
        wanted = exact(int(inside[n]), int(frequencies[n]), 300_000, 1_000_000)
        assert scores[n] == pytest.approx(wanted, abs=1e-7)


@pytest.fixture
def wolves(small):
    small.add_texts([text_of("Wolves", "lupum lupum lupum\nlupum uidet lupum.")])


def test_what_marks_a_text(wolves, corpus_of):
    corpus = corpus_of("Wolves", "Fabula")
    made = Specificities(corpus, Query(), "lemma", "text", "Wolves")
    assert made.row(0) == ("LVPVS", 5, 1.68, 7, round(exact(5, 7, 6, 25), 4))
    assert made.row(len(made) - 1)[:2] == ("IN", 0) and made.row(len(made) - 1)[-1] < 0
    assert len(Concordance(corpus, made.query_of(0))) == 5
    assert b"LVPVS" in chart_picture(made, "svg")


def test_a_feature_is_weighed_among_the_words_that_have_it(corpus_of):
    made = Specificities(corpus_of("Fabula"), Query(), "case", "section", "1")
    assert "6 in the part, 9 in all" in made.notes[-2]
    assert made.row(0) == ("accusative", 2, 1.33, 2, round(exact(2, 2, 6, 9), 4))


@pytest.mark.parametrize(
    "among, part, cause",
    [
        ("text", "Fabula", "nothing besides"),
        ("role", "Medea", "no speaker"),
        ("case", "x", "parted"),
    ],
)
def test_refusals(corpus_of, among, part, cause):
    with pytest.raises(WorkbenchError, match=cause):
        Specificities(corpus_of("Fabula"), Query(), "lemma", among, part)


def test_the_command(wolves, run):
    for titles, whole in (((), 8), (("Fabula",), 7)):
        printed = run("counts", *titles, "--specific", "Wolves", "--by", "lemma", "--to", "csv")
        lemma, inside, _, frequency, *_ = list(csv.reader(io.StringIO(printed.stdout)))[1]
        assert (lemma, inside, int(frequency)) == ("LVPVS", "5", whole)
    printed = run("counts", "Fabula", "--specific", "2", "--among", "section", "--language", CODE)
    assert printed.stdout.startswith("Specificities of 2 by lemma")
    assert run("counts", "--specific", "Wolves", "--growth").exit_code == 2
    assert "no text “Foxes”" in run("counts", "--specific", "Foxes").stderr


def test_a_corpus_of_a_million_words(small):
    lexicon = Study(small).lexicon(CODE)
    plain, wolfish = (
        columns_of(text_of("", written).words, host_finder(lexicon), {})
        for written in ("in agro " * 4999 + "lupum uidet", "in agro " * 4980 + "lupum " * 40)
    )
    texts = [CorpusText(n, str(n), plain if n else wolfish) for n in range(100)]
    made = Specificities(Corpus(texts, lexicon, False, Wording()), Query(), "lemma", "text", "0")
    assert made.row(0) == ("LVPVS", 40, 1.39, 139, round(exact(40, 139, 10_000, 1_000_000), 4))

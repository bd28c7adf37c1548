import csv
import io
from dataclasses import replace

import conllu
import pytest

from tests.formats.tools import (
    AMICITIAE,
    EST,
    FACTUS,
    NON,
    QUE,
    ULMIS,
    Formats,
    analyses,
    analysis,
    forms,
    text_of,
    word,
)
from workbench.bundled import bundled
from workbench.errors import UnreadableFile
from workbench.languages import SHIPPED

UPOS = {
    "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN",
    "PUNCT", "SCONJ", "SYM", "VERB", "X",
}  # fmt: skip
UD_FEATURES = {
    "Abbr", "Animacy", "Aspect", "Case", "Definite", "Degree", "Foreign", "Gender", "InflClass",
    "Mood", "NameType", "Number", "NumType", "Person", "Polarity", "Poss", "PronType", "Reflex",
    "Tense", "Variant", "VerbForm", "Voice",
}  # fmt: skip
TREEBANK = """# newdoc id = d1
# sent_id = 1
# text = Ulmisque, non amicitiae .
1-2	Ulmisque	_	_	_	_	_	_	_	SpaceAfter=No
1	Ulmis	ulmus	NOUN	A2	Case=Dat|Gender=Fem|Number=Plur	0	root	0:root	Gloss=elm
2	que	que	CCONJ	S	_	1	cc	1:cc	_
3	,	,	PUNCT	_	_	5	punct	5:punct	_
4	non	non	PART	P	Polarity=Neg	5	advmod	5:advmod	_
5	amicitiae	amicitia	NOUN	A1	Case=Dat|Gender=Fem|Number=Sing	1	conj	1:conj	Gloss=x
6	.	.	PUNCT	_	_	1	punct	1:punct	_

"""


def changed(text, place, **fields):
    words = list(text.words)
    words[place] = words[place]._replace(**fields)
    return replace(text, words=words)


@pytest.mark.parametrize("code", SHIPPED)
def test_every_language_writes_ud_and_reads_it_back(engine_of, code):
    own = Formats(engine_of(code))
    text = own.read(min(bundled("corpora").glob(f"{SHIPPED[code][0]}-*.txt")).read_bytes())
    written = own.write(text, "conllu")
    tokens = [t for sentence in conllu.parse(written) for t in sentence if isinstance(t["id"], int)]
    assert {token["upos"] for token in tokens} - {"_"} <= UPOS
    features = {name.partition("[")[0] for token in tokens for name in token["feats"] or ()}
    assert features and features <= UD_FEATURES
    again = own.read(written)
    assert forms(again) == forms(text)
    firsts = [
        list(r.candidates[0].analyses) if r.candidates else None
        for r in own.engine.rank(text.words)
    ]
    assert [[a for _, a in w.offered[0]] if w.offered else None for w in again.words] == firsts
    assert [len(own.read(own.write(text, each)).words) > 20 for each in ("tsv", "tei")] == [
        True
    ] * 2


def test_a_correction_keeps_syntax_comments_and_the_other_lines(la):
    text = changed(la.read(TREEBANK), 2, decision=word("amicitiae", AMICITIAE).decision)
    assert la.write(text, "conllu") == TREEBANK.replace(
        "Case=Dat|Gender=Fem|Number=Sing", "Case=Gen|Gender=Fem|Number=Sing"
    )


def test_heads_follow_when_a_word_is_no_longer_cut(la):
    text = changed(la.read(TREEBANK), 0, decision=word("Ulmisque", NON).decision)
    (sentence,) = conllu.parse(la.write(text, "conllu"))
    assert [(t["id"], t["form"], t["head"]) for t in sentence] == [
        (1, "Ulmisque", 0), (2, ",", 4), (3, "non", 4), (4, "amicitiae", 1), (5, ".", 1),
    ]  # fmt: skip
    assert sentence.metadata["newdoc id"] == "d1" and not la.warnings


def test_splitting_a_sentence_warns_of_the_dependencies_that_it_cuts(la):
    written = la.write(changed(la.read(TREEBANK), 0, ends_sentence=True), "conllu")
    assert [s.metadata["text"] for s in conllu.parse(written)] == ["Ulmisque,", "non amicitiae ."]
    assert la.warned("dependencies")


def test_a_sentence_without_words_stays_apart_from_a_changed_one(la):
    stars = "# sent_id = 0\n1\t***\t***\tPUNCT\t_\t_\t0\troot\t_\t_\n\n"
    written = la.write(changed(la.read(stars + TREEBANK), 1, flagged=True), "conllu")
    assert written.startswith(stars + "# newdoc") and len(conllu.parse(written)) == 2


def test_suggested_joins_and_the_work_code_pass_through_conllu(la):
    text = la.read("Anno 1453 res publica seruata est.", work_code="ZZ")
    written = la.write(text, "conllu")
    assert "seruata <est>" in la.write(text, "apn") and "\t1453\t" in written
    assert la.write(la.read(written), "apn") == la.write(text, "apn")


def test_a_file_with_only_words_gets_analyses(la):
    written = la.write(la.read("1\tnon" + "\t_" * 8 + "\n\n"), "conllu")
    assert conllu.parse(written)[0][0]["lemma"] == "non"


@pytest.mark.parametrize(
    ("was", "now", "message"),
    [
        ("\tPART\t", "\t", "line 8: There are 9 columns"),
        ("4\tnon", "x\tnon", "line 8: “x” is no token number"),
        ("1-2\tUlmisque\t_", "1-2\tUlmisque", "line 4: There are 9 columns"),
        ("1-2", "1-9", "line 4: The sentence ends"),
    ],
)
def test_damaged_conllu_is_refused_by_line(la, was, now, message):
    with pytest.raises(UnreadableFile, match=message):
        la.read(TREEBANK.replace(was, now))


def test_tsv_follows_pyrrhas_conventions(la):
    text = text_of(
        word(
            "Roma", analysis("ROMA N", "noun case=nom class=1 number=sg"), before='"', after='", '
        ),
        word("ulmisque", ("ulmis", ULMIS), ("que", QUE)),
        word("factus", FACTUS),
        word("est", EST),
    )
    stream = io.StringIO(la.write(text, "tsv"))
    rows = list(csv.reader(stream, delimiter="\t", quoting=csv.QUOTE_NONE, escapechar="\\"))
    assert [row[:4] for row in rows if row[2] != "PUNC"] == [
        ["form", "lemma", "POS", "morph"],
        ["Roma", "Roma", "NOMpro", "Case=Nom|Numb=Sing"],
        ["ulmis", "ulmus", "NOMcom", "Case=Dat|Numb=Plur"],
        ["que", "que", "CONcoo", "MORPH=empty"],
        ["factus", "facio", "VER", "Case=Nom|Numb=Sing|Gend=Masc|Mood=Par|Tense=Perf|Voice=Pass"],
        ["est", "sum2", "VERaux", "Numb=Sing|Mood=Ind|Tense=Pres|Voice=Act|Person=3"],
    ]
    assert [row[0] for row in rows if row[2] == "PUNC"] == ['"', '"', ",", "."]
    again = la.read(stream.getvalue())
    assert analyses(again)[1:] == analyses(text)[1:]  # class and gender come from the lexicon
    assert again.words[2].join


def test_tsv_cells_are_never_formulas(la):
    text = text_of(word("=cmd()", analysis("@SVM", "adverb")))
    written = la.write(text, "tsv")
    assert written.splitlines()[1].startswith("\\=cmd()\t\\@sum")
    assert forms(la.read(written)) == ["=cmd()"]


def test_tsv_keeps_other_columns_and_unknown_tags(la):
    source = (
        "token\tgloss\tlemma\tpos\tmorph\n"
        "ulmis\telm\tulmus\tNOMcom\tCase=Dat|Numb=Plur\n-que\tand\tque\tCONcoo\tMORPH=EMPTY\n\n"
        "xyz\t?\txyz\tODD\tZ=1\nnon\tnot\tnon\tADV\tMORPH=EMPTY\n"
    )
    opened = la.open(source)
    assert forms(opened.text) == ["ulmisque", "xyz", "non"] and "line 5" in opened.warnings[0]
    assert la.write(opened.text, "tsv") == source
    text = changed(opened.text, 2, decision=word("non", NON).decision)
    assert la.write(text, "tsv") == source.replace("\tADV\tMORPH=EMPTY", "\tADVneg\tMORPH=empty")
    with pytest.raises(UnreadableFile, match="line 2: There are 4 columns where 5"):
        la.read(source.replace("\telm", ""))


@pytest.mark.parametrize(
    "table",
    [
        "Title\n\nform\tlemma\tPOS\nnon\tnon\tADVneg\n",
        "form;lemma;POS\nnon;non;ADVneg\n",
        '"form","lemma","POS"\n"non","non","ADVneg"\n",",",","PUNC"\n',
    ],
)
def test_a_table_that_a_spreadsheet_saved_is_read_too(la, table):
    assert analyses(la.read(table)) == [[NON]]


def test_the_listing_has_every_candidate_and_marks_the_decision(la):
    lines = la.write(text_of(word("amicitiae", AMICITIAE)), "listing").splitlines()[4:-1]
    assert lines[0].split()[:8] == ["1", "1,1", "1", "1", "amicitiae", "*", "AMICITIA", "11D00"]
    assert all(any(code in line for line in lines[1:]) for code in ("11E00", "11J00", "11K00"))

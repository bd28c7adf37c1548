"""Cards, APN and BPN, checked by slicing the columns that LASLA's layouts give."""

from dataclasses import replace

import pytest

from tests.formats.tools import (
    AMICITIAE,
    EST,
    FACTUS,
    GREEK,
    MONITOS,
    NON,
    QUE,
    QUOS,
    ULMIS,
    analyses,
    analysis,
    cited,
    forms,
    text_of,
    word,
)
from workbench.errors import ExportRefused, UnreadableFile
from workbench.languages.latin.tenses import auxiliary_of, compound_tense
from workbench.text.model import LOCUTION, TENSE, Join

FACTUS_EST = compound_tense(FACTUS, EST)


def columns(line, *spans):
    """Counted from 1, both ends included."""
    return tuple(line[first - 1 : last].rstrip() for first, last in spans)


def cards(la, text, **options):
    """Lemma, index, form and code of each card after the initialisation card."""
    lines = la.write(text, "cards", **options).splitlines()
    assert {len(line) for line in lines} == {80}
    return [columns(line, (2, 17), (18, 18), (19, 38), (54, 58)) for line in lines[1:]]


def apn(la, text):
    lines = la.write(text, "apn").splitlines()
    assert {len(line) for line in lines} == {79}
    return [
        columns(line, (4, 4), (9, 29), (30, 30), (31, 55), (68, 76), (77, 78)) for line in lines
    ]


def pair(*order, **fields):
    join = Join(TENSE, order.index("factus") + 1, FACTUS_EST)
    made = {
        "factus": word("factus", FACTUS, join=join, **fields),
        "est": word("est", EST, join=join),
        "non": word("non", NON),
    }
    return text_of(*(made[form] for form in order))


def test_a_card_has_every_field_in_its_columns(la):
    text = text_of(
        word("quos", QUOS, reference="12,345", role="Medea", subordination="LN"), first_place=678
    )
    start, card = la.write(text, "cards", card_code="3").splitlines()
    assert start == "3" + " " * 37 + "VG0120345001001" + " " * 17 + "00678     "
    assert card == (
        "3QVI             1quos                VG012034500100146L004LN  M K    00678     "
    )
    assert la.warned("Medea = M")


def test_punctuation_codes_and_places_follow_the_references(la):
    marks = [
        ("1,1", False), ("1,1", True), ("1,1", False), ("1,2", True), ("1,3", False), ("2,1", True),
    ]  # fmt: skip
    text = text_of(*(word("non", NON, reference=r, ends_sentence=ends) for r, ends in marks))
    lines = la.write(text, "cards").splitlines()[1:]
    assert [line[65] for line in lines] == list(" 20S-K")
    assert [columns(line, (48, 50), (51, 53), (71, 75)) for line in lines] == [
        ("001", "001", "00001"), ("002", "002", "00002"), ("003", "001", "00003"),
        ("001", "002", "00004"), ("001", "001", "00005"), ("001", "002", "00006"),
    ]  # fmt: skip


def test_an_apn_line_has_every_field_in_its_columns(la):
    text = text_of(word("quos", QUOS, reference="1,22,333"), work_code="VG1")
    line = "VG1&0001QVI                  1quos                     1,22,333    J 32        "
    assert la.write(text, "apn") == line + "\n"
    assert la.warned("gender")
    assert la.write(text, "bpn") == line + "4\n"
    assert not la.warnings


def test_an_enclitic_has_its_own_card_and_line(la):
    text = text_of(word("ulmisque", ("ulmis", ULMIS), ("que", QUE)))
    assert cards(la, text) == [("VLMVS", "", "ulmis", "12N00"), ("QVE", "", "que", "81000")]
    assert [line[:4] for line in apn(la, text)] == [
        ("&", "VLMVS", "", "ulmis"),
        ("=", "QVE", "", "que"),
    ]


@pytest.mark.parametrize(
    ("order", "card", "lines"),
    [
        (("factus", "est"), "factus est", ["factus <est>", "<factus> est"]),
        (("est", "factus"), "est factus", ["est <factus>", "<est> factus"]),
        (("factus", "non", "est"), "factus est", ["factus <est>", "non", "<factus> est"]),
    ],
)
def test_a_compound_tense_is_one_card_and_two_lines(la, order, card, lines):
    text = pair(*order, subordination="BN")
    written = cards(la, text)
    assert written[0] == ("FACIO", "", card, "5EC14") and len(written) == len(order) - 1
    assert la.warned("stands apart") == ("non" in order)
    assert la.write(text, "cards").splitlines()[-1][65] == "K"
    found = apn(la, text)
    assert [line[3] for line in found] == lines
    assert found[order.index("factus")][4:] == ("B5 1 1423", "BN")
    assert found[order.index("est")][1:3] + found[order.index("est")][4:] == ("SVM", "2", "#", "")
    again = la.read(la.write(text, "bpn"))
    assert analyses(again) == analyses(text)
    assert [each.join for each in again.words] == [each.join for each in text.words]


def test_an_unsaid_auxiliary_and_a_fused_one(la):
    whole = compound_tense(MONITOS, auxiliary_of("esse"))
    text = text_of(
        word("monitos", MONITOS, join=Join(TENSE, 1, whole, "esse")),
        word("factust", ("factus", FACTUS), ("est", EST), join=Join(TENSE, 2, FACTUS_EST)),
    )
    assert apn(la, text) == [
        ("&", "MONEO", "", "monitos (esse)", "B232 742", "**"),
        ("&", "FACIO", "", "factu<st>", "B5 1 1423", "**"),
        ("#", "SVM", "2", "<factu>st", "#", ""),
    ]
    assert [card[2] for card in cards(la, text)] == ["monitos (esse)", "factust"]
    for format in ("bpn", "cards"):
        again = la.read(la.write(text, format))
        assert (forms(again), analyses(again)) == (forms(text), analyses(text))
        assert [each.join for each in again.words] == [each.join for each in text.words]


def test_a_locution_is_one_card_and_its_enclitic_another(la):
    join = Join(LOCUTION, 1, analysis("QVOVSQVE", "adverb kind=interrogative"))
    text = text_of(
        word("quo", NON, join=join), word("usqueque", ("usque", NON), ("que", QUE), join=join)
    )
    assert cards(la, text) == [("QVOVSQVE", "", "quo usque", "67000"), ("QVE", "", "que", "81000")]


def test_only_an_undecided_auxiliary_is_joined_unasked(la):
    parted = text_of(word("factus", FACTUS), word("est", EST))
    assert len(cards(la, parted)) == 2
    assert ("FACIO", "", "factus est", "5EC14") in cards(la, la.read("Pons factus est."))


def test_greek_is_beta_code(la):
    text = text_of(word("λόγος", GREEK))
    assert cards(la, text) == [("#", "", "$lo/gos$", "00000")]
    assert apn(la, text) == [("&", "#", "", "$lo/gos$", "0", "")]
    assert forms(la.read(la.write(text, "apn").replace("lo/gos", "LO/GOS"))) == ["λόγος"]


def test_what_is_too_long_shifts_nothing_and_is_named(la):
    long = analysis("HONORIFICABILITVDINITAS 12", AMICITIAE.tag.text)
    form = "honorificabilitudinitatibusque"
    text = text_of(word(form, long, reference="1234,1"), work_code="ABCD", first_place=123456)
    assert cards(la, text) == [("HONORIFICABILITV", "1", form[:20], "11D00")]
    assert all(map(la.warned, (long.lemma, form, "ABCD", "1234", "123456", "index")))
    assert apn(la, text)[0][3:5] == (form[:25], "A141")
    assert all(map(la.warned, (long.lemma, form, "ABCD")))


def test_all_candidates_share_a_place_and_come_back_as_candidates(la):
    text = la.read("Amicitiae itaque ulmisque.")
    assert [card[2] for card in cards(la, text)] == ["Amicitiae", "itaque", "ulmis", "que"]
    deck = la.write(text, "cards", all_candidates=True)
    first = [card for card in deck.splitlines()[1:] if card[70:75] == "00001"]
    assert {card[53:58] for card in first} == {"11D00", "11E00", "11J00", "11K00"}
    again = la.read(deck)
    assert forms(again) == forms(text)
    assert len(again.words[0].offered) == 4 and not again.words[0].decision
    assert {len(reading) for reading in again.words[2].offered} == {2}
    assert la.write(again, "cards") == deck
    assert len(cards(la, again, keep_undecided=False)) == 4


def test_deciding_among_a_decks_candidates_keeps_its_numbers(la):
    deck = la.write(la.read("Amicitiae non."), "cards", all_candidates=True)
    text = la.read(deck.replace("00002", "00040"))
    decided = text.words[0]._replace(decision=word("Amicitiae", AMICITIAE).decision)
    lines = la.write(replace(text, words=[decided, *text.words[1:]]), "cards").splitlines()
    assert [columns(line, (54, 58), (71, 75)) for line in lines[1:3]] == [
        ("11D00", "00001"),
        ("68000", "00040"),
    ]


ODD_APN = (
    "! a remark\n"
    "CB1&0057AMICITIA              amicitiae                3,4,5       A141Z    ?7A2\n"
    "! another\n"
    "CB1&0057NESCIOQVID            xyz                      3,4,5       W9         \n"
    "\n"
    "CB1&0059SVM                  1est                      3,4,6       B6 1 1113ZZ \n"
)


@pytest.mark.parametrize("saved", [ODD_APN, ODD_APN.replace("\n", "\r\n"), "\ufeff" + ODD_APN[:-1]])
def test_unknown_codes_comments_and_line_ends_come_back(la, saved):
    opened = la.open(saved)
    assert opened.format == "apn" and "line 2" in opened.warnings[0]
    assert la.write(opened.text, "apn") == saved
    assert opened.text.words[2].subordination == "ZZ"


def test_a_correction_changes_only_its_own_line(la):
    text = la.read(ODD_APN)
    words = [text.words[0]._replace(decision=word("amicitiae", NON).decision), *text.words[1:]]
    was, now = ODD_APN.splitlines(), la.write(replace(text, words=words), "apn").splitlines()
    assert now[1].startswith("CB1&0057NON ") and now[:1] + now[2:] == was[:1] + was[2:]
    words[0] = words[0]._replace(ends_sentence=True)
    now = la.write(replace(text, words=words, work_code="XYZ"), "apn").splitlines()
    assert [line[:8] for line in now if line[3:4] == "&"] == ["XYZ&0057", "XYZ&0058", "XYZ&0059"]


def test_bpn_keeps_its_own_signs_also_as_apn(la):
    bpn = la.write(text_of(word("quos", QUOS), word("non", NON)), "bpn").replace("&", "@", 1)
    opened = la.open(bpn)
    assert opened.format == "bpn" and la.write(opened.text, "bpn") == bpn
    assert la.write(opened.text, "apn").splitlines() == [line[:79] for line in bpn.splitlines()]


@pytest.mark.parametrize("format", ["apn", "cards"])
@pytest.mark.parametrize("damage", [lambda line: line[:35], lambda line: "garbage " + line])
def test_a_damaged_line_is_named(la, format, damage):
    lines = la.write(text_of(*[word("amicitiae", AMICITIAE)] * 6), format).splitlines()
    lines[3] = damage(lines[3])
    with pytest.raises(UnreadableFile, match=r"sample\.txt, line 4: "):
        la.read("\n".join(lines))


def test_decomposed_accents_shift_no_column(la):
    line = la.write(text_of(word("poe\u0308ta", AMICITIAE)), "apn")
    again = la.read(line.replace("ë", "e\u0308"))
    assert (cited(again), analyses(again)[0][0].tag.get("case")) == ([("poëta", "1,1")], "gen")


def test_no_code_turns_the_lines_into_comments(la):
    with pytest.raises(ExportRefused, match="work code cannot begin"):
        la.write(text_of(word("non", NON), work_code="!A"), "apn")


def test_candidates_that_a_card_cannot_tell_apart_are_one_card(la):
    genders = [AMICITIAE._replace(tag=AMICITIAE.tag.updated({"gender": each})) for each in "mn"]
    text = text_of(word("amicitiae", offered=tuple((("amicitiae", a),) for a in genders)))
    written = cards(la, text, all_candidates=True)
    assert len(written) == len(set(written)) == 4


def one_word(form, stop=" ", role=" "):
    return f"{'':18}{form:45}{role} {stop}"


def test_the_one_word_deck(la):
    start = f"{'':38}VG0020010001001{'':17}00100"
    deck = [start, one_word("ARMA", role="A"), one_word("CANO", "S"), one_word("TROIAE", "-")]
    opened = la.open("\n".join([*deck, one_word("QVI")]))
    text = opened.text
    assert (opened.format, text.work_code, text.first_place) == ("one-word deck", "VG", 100)
    assert cited(text) == [("ARMA", "2,10"), ("CANO", "2,10"), ("TROIAE", "2,11"), ("QVI", "3,1")]
    assert [each.ends_sentence for each in text.words] == [False, True, False, True]
    assert text.words[0].role == "A"
    with pytest.raises(UnreadableFile, match="line 5: “X” is no punctuation code"):
        la.read("\n".join([*deck, one_word("QVI", "X")]))


def test_the_three_word_deck_skips_empty_zones(la):
    deck = f"{'ARMA':21}{'VIRVMQVE':21}{'CANO':20}0{'':7}A\n{'':21}{'TROIAE':20}K{'QVI':28}B\n"
    opened = la.open(deck, first_reference="4,7")
    assert opened.format == "three-word deck"
    assert [(w.form, w.reference, w.role) for w in opened.text.words] == [
        ("ARMA", "4,7", "A"), ("VIRVMQVE", "4,7", "A"), ("CANO", "4,7", "A"),
        ("TROIAE", "4,8", "B"), ("QVI", "5,1", "B"),
    ]  # fmt: skip

"""Real analysed files, through the workspace."""

import io

import conllu
import pytest

from tests.formats.tools import analyses, forms
from workbench.languages.latin.codes import five_code, gender_digit
from workbench.operations.files.streams import write_text

DEV = ["cicero-catilinam-1", "tacitus-germania", "vergil-georgics-1"]


def through_workspace(workspace, text, format):
    (text_id,) = workspace.add_texts([text])
    stream = io.StringIO(newline="")
    write_text(workspace, workspace.open_text(text_id).text, format, stream)
    return stream.getvalue()


def expected_cards(text):
    """Lemma, index and code of each part; a compound tense has those of the whole."""
    for word in text.words:
        for _, analysis in word.decision.reading if word.decision else ():
            if word.join and analysis.tag.category == "verb":
                if word.join.head != word.id:
                    continue
                analysis = word.join.analysis
            yield analysis.lemma, analysis.index, five_code(analysis.tag)


@pytest.mark.parametrize("name", DEV)
def test_gold_survives_conllu_apn_workspace_cards(la, workspace, shared, name):
    source = (shared / "latin" / "dev" / f"{name}.conllu").read_text("utf-8")
    gold = la.read(source)
    apn = la.write(gold, "apn")
    tokens = [t for sentence in conllu.parse(source) for t in sentence if isinstance(t["id"], int)]
    assert [(line[8:29].rstrip(), line[29].strip()) for line in apn.splitlines()] == [
        (t["lemma"].upper().replace("U", "V"), t["misc"].get("LASLAVariant", "")) for t in tokens
    ]
    codes = [line[67:69].strip() for line in apn.splitlines()]
    xpos = ["#" if t["xpos"][0] == "Z" else t["xpos"].replace("Y", "B") for t in tokens]
    differing = [t["form"] for t, a, b in zip(tokens, codes, xpos, strict=True) if a != b]
    assert differing == []
    again = la.read(apn)
    assert forms(again) == forms(gold)
    deck = through_workspace(workspace, again, "cards").splitlines()[1:]
    found = [(card[1:17].rstrip(), card[17].strip(), card[53:58]) for card in deck]
    assert found == list(expected_cards(gold))


def test_bpn_keeps_the_genders_too(la, shared):
    gold = la.read((shared / "latin" / "dev" / f"{DEV[2]}.conllu").read_bytes())

    def genders(text):
        return [gender_digit(a.tag) for reading in analyses(text) for a in reading]

    pairs = zip(genders(gold), genders(la.read(la.write(gold, "bpn"))), strict=True)
    assert all(old in (new, " ") for old, new in pairs)


@pytest.mark.parametrize(
    "path", ["latin/dev/cicero-catilinam-1.conllu", "latin/editions/*.conllup"]
)
def test_conllu_comes_back_byte_for_byte(la, workspace, shared, path):
    data = next(shared.glob(path)).read_bytes()
    assert through_workspace(workspace, la.read(data), "conllu").encode() == data


@pytest.mark.parametrize("format", ["cards", "apn", "bpn", "tsv"])
def test_other_formats_come_back_through_the_workspace(la, workspace, shared, format):
    gold = la.read(next(shared.glob("latin/editions/*.conllup")).read_bytes())
    written = la.write(gold, format)
    opened = la.open(written)
    assert opened.format == format and not opened.warnings
    assert forms(opened.text) == forms(gold)
    assert through_workspace(workspace, opened.text, format) == written


@pytest.mark.parametrize(
    ("name", "first", "last", "references"),
    [
        ("caesar-gallic-war-1.txt", ("Gallia", "1,1"), ("est", "1,54"), 54),
        ("cicero-catilinam-1.txt", ("Quo", "1,1,1"), ("mactabis", "1,12,33"), 40),
        ("einhard-vita-karoli.txt", ("Karolus", "0"), ("curavit", "33"), 34),
        ("seneca-medea.txt", ("Di", "1"), ("deos", "1027"), 1027),
        ("vergil-georgics-1.txt", ("Quid", "1,1"), ("habenas", "1,514"), 514),
        ("seneca-medea.xml", ("Di", "1"), ("deos", "1027"), 1027),
        ("tacitus-germania.xml", ("Germania", "1,1"), ("relinquam", "46,6"), 185),
        ("vergil-eclogues.xml", ("Tityre", "1,1"), ("capellae", "10,77"), 830),
        ("Horatius_CarmenSaeculare_HorSaecu.conllup", ("Phoebe", "1"), ("laudes", "76"), 76),
    ],
)
def test_editions_get_the_references_that_a_reader_cites(la, shared, name, first, last, references):
    words = la.read((shared / "latin" / "editions" / name).read_bytes()).words
    assert [(word.form, word.reference) for word in (words[0], words[-1])] == [first, last]
    assert len({word.reference for word in words}) == references
    assert bool(words[0].role) == name.startswith(("seneca", "vergil-e"))
    assert not any(character.isdigit() for word in words for character in word.form)


def test_two_editions_of_medea_agree_on_verses(la, shared):
    def openings(name):
        words = la.read((shared / "latin" / "editions" / name).read_bytes()).words
        assert len({word.role for word in words}) == 6
        return {word.reference: word.form[:2].lower().replace("v", "u") for word in reversed(words)}

    plain, marked_up = openings("seneca-medea.txt"), openings("seneca-medea.xml")
    assert sum(plain[verse] == marked_up[verse] for verse in plain) > 0.95 * len(plain)

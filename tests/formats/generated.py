"""Seeded random texts, their files in every format, and damage to those files."""

import unicodedata
from contextlib import suppress

import conllu
from lxml import etree

from tests.formats.saved import documents, with_part_changed
from tests.formats.tools import EST, FACTUS, GREEK, tei, text_of, word
from workbench import formats
from workbench.errors import WorkbenchError
from workbench.languages.latin.tenses import compound_tense
from workbench.text.model import TENSE, Join

VOCABULARY = [
    "amicitiae", "ulmisque", "hostibus", "quos", "mihi", "non", "ad", "in", "est", "hortatur",
    "amandi", "fore", "felicius", "nihil", "primus", "Roma", "Romanus", "mecum", "uidesne", "tres",
    "legit", "amare", "ausus", "dictu", "poëta", "itaque", "cum", "et", "heu", "bonust",
    "amauerint", "pluresue",
]  # fmt: skip
ANALYSED = [name for name, reader in formats.READERS.items() if reader.analysed]
_BREAKS = [
    '{}<lb break="no"/>{}', "{}-\n<pb/>{}", "<supplied>{}</supplied>{}", "<name>{}</name>{}",
    "<expan><abbr>{}</abbr><ex>{}</ex></expan>", "<w>{}<hi>{}</hi></w>", "{}<![CDATA[{}]]>",
    '<w lemma="a" pos="NOMcom" msd="Case=Acc">{}{}</w>', "<supplied>et {}</supplied>{}",
    "<choice><sic>x</sic><corr>{}</corr></choice>{}",
]  # fmt: skip
_PIECES = [
    *"\t\n\r \x00\x0c#!=&$<>()[]\\\"'|_-.,:;019²٣é\u0301λ\ufeff", "\n\n", "1-2\t", "1.1\t", "&amp;",
    "&x;", "<l>", "</p>", "<w>", "9" * 5000, "Tag=a:b:c", "Locution=X|LocutionTag=;", "Tac=est",
    " <est>", "<factus> ", " (esse)", "que", '<div n="1">', '<lb break="no"/>', "[3]", " " * 30,
    "Y3", "Z3", "{", "}", "\\u", "\\def", "[^1]", "\nCAPUT ", "\nDig. 1.1 ", "[p. 1]",
]  # fmt: skip


def random_word(la, random):
    form = random.choice(VOCABULARY)
    return word(form, *random.choice(la.engine.analyser().analyse(form)).reading)


def random_text(la, random, sentences=6):
    words, numbers, role = [], [1, 1], random.choice(["", "A"])
    for _ in range(random.randint(2, sentences)):
        sentence = [random_word(la, random) for _ in range(random.randint(1, 7))]
        if random.random() < 0.2:
            sentence.append(word("λόγος", GREEK))
        if random.random() < 0.4:
            halves = random.sample([word("factus", FACTUS), word("est", EST)], 2)
            head = len(words) + len(sentence) + 1 + (halves[0].form == "est")
            join = Join(TENSE, head, compound_tense(FACTUS, EST))
            sentence += [half._replace(join=join) for half in halves]
        role = role and random.choice("AB")
        for each in sentence:
            if not each.join and random.random() < 0.2:
                numbers = random.choice([[numbers[0], numbers[1] + 1], [numbers[0] + 1, 1]])
            verb = each.decision.reading[0][1].tag.category == "verb" and not each.join
            words.append(
                each._replace(
                    reference="{},{}".format(*numbers),
                    role=role,
                    after=random.choice([" ", " ", " ", ", ", "; "]),
                    subordination=random.choice(["", "BN", "?7"]) if verb else "",
                    note=random.choice(["", "", "", "a|b=c\\ <d>\n\te"]),
                )
            )
        words[-1] = words[-1]._replace(after=". ", ends_sentence=True)
    return text_of(*words)


def unanalysed_files(words, random):
    """The same forms in each format that holds no analyses."""
    lines, rest = [], list(words)
    while rest:
        size = random.randint(1, 3)
        lines.append(rest[:size])
        del rest[:size]
    said = [" ".join(line) + "." for line in lines]
    return {
        "text": "\n".join(f"[{n}] {line}" for n, line in enumerate(said, 1)).encode(
            random.choice(["utf-8", "utf-8-sig", "utf-16"])
        ),
        **documents(said),
        "tei": tei(
            '<div type="book" n="1"><sp><speaker>A</speaker>'
            + "".join(f"<l>{line}<note>nota</note></l>" for line in said)
            + "</sp></div>"
        ).encode(),
        "one-word deck": "".join(f"{'':18}{form:47}2\n" for form in words).encode(),
        "three-word deck": "\n".join("".join(f"{f:20}0" for f in line) for line in lines).encode(),
    }


def other_projects_files(words, random):
    """An inscription with its words broken by markup, and files in other projects' tags."""

    def broken(form):
        cut = random.randint(1, len(form) - 1)
        return random.choice(_BREAKS).format(form[:cut], form[cut:])

    tagged = "".join(f'<word form="{form}" lemma="{form}1" postag="n-s---fa-"/>' for form in words)
    files = {
        "epidoc": tei(
            f'<div type="edition"><ab><lb n="1"/>{" ".join(map(broken, words))}</ab></div>'
        ),
        "treebank": f'<treebank><sentence subdoc="1.2">{tagged}</sentence></treebank>',
        "proiel": "".join(f"1\t{f}\t{f}#1\tN\tNb\tNUMBs|CASEn\t0\tsub\t_\t_\n\n" for f in words),
    }
    return {name: content.encode() for name, content in files.items()}


def sound_files(la, random):
    text = random_text(la, random, 3)
    files = {name: la.write(text, name).encode() for name in ANALYSED}
    files["analysed tei"] = la.write(text, "tei").encode()
    files |= other_projects_files([each.form for each in text.words], random)
    undecided = text_of(*(each._replace(decision=None, join=None) for each in text.words))
    files["candidates"] = la.write(undecided, "cards", all_candidates=True).encode()
    return files | unanalysed_files([each.form for each in text.words], random)


def damaged(data, random):
    if data.startswith(b"PK") and random.random() < 0.7:
        return with_part_changed(data, lambda part: damaged(part, random), random)
    for _ in range(random.choice([1, 1, 2, 5])):
        at, piece = random.randrange(len(data) + 1), random.choice(_PIECES).encode()
        lines = data.split(b"\n")
        line, other = random.randrange(len(lines)), random.randrange(len(lines))
        data = random.choice(
            [
                data[:at] + piece + data[at:],
                data[:at] + piece + data[at + len(piece) :],
                data[:at] + piece + data[at + len(piece) :],
                data[:at] + bytes([random.randrange(256)]) + data[at + 1 :],
                data[:at] + data[at + random.randint(1, 40) :],
                data[:at],
                b"\n".join([*lines[:line], *lines[line + 1 :]]),
                b"\n".join([*lines[:line], lines[other], *lines[line:]]),
            ]
        )
    return data


def check_well_formed(format, written):
    widths = {"cards": 80, "apn": 79, "bpn": 80}
    if format in widths:
        assert {len(line) for line in written.splitlines()} == {widths[format]}
    elif format == "conllu":
        assert all(sentence.metadata["text"] for sentence in conllu.parse(written))
    elif format == "tei":
        assert etree.fromstring(written.encode()).find(".//{*}w") is not None
    elif format == "tei-edition":
        etree.fromstring(written.encode())
    elif format == "tsv":
        assert {line.count("\t") for line in written.splitlines()} == {4}


def _is_plain(data):
    """Composed UTF-8 with one kind of line end, which alone is promised back byte for byte."""
    text = data.decode(errors="replace")
    return unicodedata.is_normalized("NFC", text) and not set("\0\r\ufffd") & set(text)


def check_survival(la, data):
    """A file is refused plainly, or else can be written in every format, and in its own as it was.

    Returns whether it was read.
    """
    opened = None
    with suppress(WorkbenchError):
        opened = la.open(data)
    for format, writer in formats.WRITERS.items() if opened else ():
        if writer.fits(la.engine.language) and (format != "tei-edition" or opened.format == "tei"):
            written = la.write(opened.text, format)
            analysed = any(each.decision or each.offered for each in opened.text.words)
            if opened.format == format and format in ANALYSED:
                if analysed and _is_plain(data):
                    assert written.encode() == data
            elif {opened.format, format} != {"apn", "bpn"}:
                check_well_formed(format, written)
    return opened is not None

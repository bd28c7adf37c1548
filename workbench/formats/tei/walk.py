"""Going through a TEI file in order, for its text, its units and the words that it has tagged."""

import html
import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from workbench.formats.lasla.greek import from_beta_code
from workbench.formats.markup import Element, name_of
from workbench.formats.tei.numbering import (
    END,
    LINE,
    PARAGRAPH,
    POINT,
    SAME,
    START,
    WRITTEN,
    Boundary,
    is_cited,
    unit_name,
)
from workbench.formats.tei.running_text import LINE_END, StretchCollector
from workbench.formats.tei.selection import (
    APPARATUS,
    EDITORS_LANGUAGES,
    GREEK,
    NOT_EDITION,
    OTHER_LANGUAGE,
    EditedText,
    language_of,
    reading_of,
    text_in,
)
from workbench.formats.tsv.columns import is_echo
from workbench.text.cleaning import clean

_BLOCKS = frozenset((
    "p", "ab", "sp", "item", "opener", "closer", "salute", "signed", "dateline", "lg", "cell", "s",
))  # fmt: skip
_MILESTONES = frozenset(("milestone", "lb", "pb", "cb"))
_WHOLES = frozenset(("text", "body", "front", "group", "p", "ab", "lg", "sp"))
_QUOTING = ("quote", "cit")
_ENCLITICS = frozenset(("que", "ue", "ve", "ne", "cum", "st"))
_SEPARATOR = re.compile("punct|hedera|leaf|dot", re.I)
_WORD = re.compile(r"[^\W\d_]+")


class TaggedWord(NamedTuple):
    """A `w`, or a `foreign` whose words are in another language."""

    element: Element
    pieces: range
    """Its own among those said; none for an echo."""


class Entities:
    """HTML's names and the file's own short ones stand for letters. No other is looked up."""

    def __init__(self, root: Element) -> None:
        dtd = root.getroottree().docinfo.internalDTD
        declared = dtd.iterentities() if dtd is not None else ()  # type: ignore[attr-defined]
        self._declared = {entity.name: entity.content or "" for entity in declared}
        self.unknown: dict[str, None] = {}

    def text_of(self, reference: str) -> str:
        text = html.unescape(self._declared.get(reference[1:-1]) or reference)
        if len(text) > 200 or "&" in text[:-1] or "<" in text[:-1]:
            self.unknown[reference[:40]], text = None, " "
        return text


class TeiWalk:
    """`languages` are those to read, the text's own first."""

    def __init__(self, root: Element, languages: Sequence[str], latin: bool) -> None:
        self.running, self.entities = StretchCollector(), Entities(root)
        self.edited = EditedText(root, languages[0])
        self.tagged: list[TaggedWord] = []
        self.read: dict[Element, bool] = {}
        """The elements whose own text was read, with whether it is Beta Code."""
        self.left_out: Counter[str] = Counter()
        self.other_languages: Counter[str] = Counter()
        """The characters that were left out, by their language."""
        self.has_own_text = False
        """Whether more was read than quotations within another language."""
        self._languages, self._latin = languages, latin
        self._enclitics = _ENCLITICS if latin else frozenset()
        self._muted = ""
        """The language that is being passed over."""
        self._quoting = self._in_prose = self._inset = 0
        self._word_start: int | None = None
        """Within a `w`, how many pieces were said before it."""
        self._word_broken = -1
        self._beta = self._in_verse = self._has_verses = False
        self._divisions: list[str] = []
        self._numberings: dict[str, str] = {}
        self._children(root, name_of(root))

    @property
    def _in_word(self) -> bool:
        return self._word_start is not None

    def _say(self, text: str | None) -> None:
        if not text or (self._in_word and "\n" in text and text.isspace()):
            return  # indentation, in a word that is spread over several lines of the file
        if not self._muted:
            self.running.say(text)
            self.has_own_text = self.has_own_text or not (self._inset or text.isspace())
        elif words := len(_WORD.findall(text)):
            self.left_out[OTHER_LANGUAGE] += words
            self.other_languages[self._muted] += len(text)

    def _say_in_greek(self, text: str | None) -> None:
        self._say(text and from_beta_code(text))

    def _mark(self, unit: str, written: str | None, kind: str, cited: bool = True) -> None:
        boundary = Boundary(unit, (written or "").strip(), kind, cited, self.running.length)
        self.running.boundaries.append(boundary)

    def _children(self, element: Element, name: str) -> None:
        if not self._muted:
            self.read[element] = self._beta
        say = self._say_in_greek if self._beta else self._say
        say(element.text)
        for child in element:
            self._element(child, name_of(child), name)
            say(child.tail)

    def _within(self, element: Element, name: str, unit: str, cited: bool = True) -> None:
        """The children, as one more of a unit. A translation that bears no number is none."""
        counted = unit and (element.get("n") or not self._muted)
        if counted:
            self._mark(unit, element.get("n"), START, cited and is_cited(unit))
        self._children(element, name)
        if counted:
            self._mark(unit, "", END, cited and is_cited(unit))

    def _element(self, element: Element, name: str, parent: str) -> None:
        if not name:
            self._say(self.entities.text_of(element.text or ""))
        elif name == "speaker" or (name == "label" and parent == "said"):
            self._speaks(text_in(element), element.getparent())
        elif (reason := self.edited.reason_to_skip(element, name, parent)) is not None:
            self._leave_out(element, reason)
            self._say(" " if name in ("head", "stage") else "")
            for child in element if name in ("head", "label", "stage", "surplus") else ():
                if name_of(child) in _MILESTONES and child.get("n"):
                    self._milestone(child, name_of(child))
        elif (language := language_of(element)) and name != "TEI":
            outer, self._muted = self._muted, language * self._is_other(language, name)
            self.running.say(" " * (outer != self._muted))
            inset = bool(outer) and name != "l" and not self._is_whole(name)
            self._inset += inset
            self._content(element, name, parent)
            self._inset -= inset
            self._muted = outer
        else:
            self._content(element, name, parent)

    def _is_other(self, language: str, name: str) -> bool:
        """Greek and other ancient words within a sentence or a poem are the author's own."""
        if language in self._languages:
            return False
        editors = self._latin and language in EDITORS_LANGUAGES
        return editors or self._is_whole(name) or bool(self._muted)

    def _is_whole(self, name: str) -> bool:
        return (name in _WHOLES or name.startswith("div")) and not self._quoting

    def _leave_out(self, element: Element, reason: str) -> None:
        if reason and (words := len(_WORD.findall(text_in(element)))):
            self.left_out[reason] += words

    def _content(self, element: Element, name: str, parent: str) -> None:
        if name == "l":
            self._verse(element)
        elif name == "w":
            self._word(element)
        elif name in ("choice", "subst", "app"):
            self._alternatives(element, name)
        elif name.startswith("div"):
            self._division(element, name)
        elif name in _MILESTONES:
            self._milestone(element, name)
        elif name in _BLOCKS:
            self._block(element, name)
        elif (name, parent) in (("text", "group"), ("TEI", "teiCorpus")):
            self._within(element, name, "text")
            self.running.end_sentence(LINE_END)
        elif name in ("gap", "space"):
            self._say(" * " if name == "gap" else " " * (not self._in_word))
        else:
            self._inline(element, name, parent)

    def _alternatives(self, element: Element, name: str) -> None:
        reading = reading_of(element, name)
        for child in element if name == "app" else ():
            if name_of(child) and child is not reading:
                self._leave_out(child, APPARATUS)
        if reading is not None:
            self._children(reading, name_of(reading))

    def _speaks(self, name: str, speech: Element | None) -> None:
        names = clean(name).replace("#", "").split()
        if speech is not None and " " in speech.get("who", "").strip():
            del names[1:]  # a scene's heading names all who are present, the speaker first
        if name := " ".join(names).rstrip(" :")[:60]:
            self._say(" ")
            self.running.role = name[0].upper() + name[1:]

    def _division(self, element: Element, name: str) -> None:
        kind = element.get("type", "")
        whole = kind == "edition" or kind in NOT_EDITION
        kind = element.get("subtype") or kind.replace("textpart", "part")
        unit = "" if whole else unit_name(kind or (element.get("n", "") and "part"))
        depth = self._divisions.count(unit)
        self._divisions.append(unit)
        self._say(" ")
        self._within(element, name, f"{unit} {depth + 1}" if unit and depth else unit)
        self._divisions.pop()
        if whole or unit in ("book", "poem", "letter"):
            self.running.end_sentence(LINE_END)
        self._say(" ")

    def _verse(self, element: Element) -> None:
        self._say(" ")
        # A poem's own lines may stand in a quote, which then marks a speech.
        own = not self._in_prose and (self._has_verses or element.get("n"))
        outer, self._in_verse = self._in_verse, True
        self._has_verses = self._has_verses or not self._quoting
        if outer or self._muted or (self._quoting and not own):
            self._children(element, "l")
        elif not element.get("n") and element.get("part", "").upper() in ("M", "F"):
            self._mark(LINE, SAME, START)
            self._children(element, "l")
            self._mark(LINE, "", END)
        else:
            self._within(element, "l", LINE)
        self._in_verse = outer
        self._say(LINE_END)
        self.running.allow_hyphen()

    def _milestone(self, element: Element, name: str) -> None:
        written, space = element.get("n"), ""
        unit = {"lb": LINE, "pb": "page", "cb": "column"}.get(name) or unit_name(
            element.get("unit", "")
        )
        if name == "lb":
            space = LINE_END
            if not self._quoting and not self._muted:
                self._mark(LINE, written, POINT, cited=not self._in_prose)
        elif unit == WRITTEN or (unit and written):
            edition = element.get("ed", "")
            cited = is_cited(unit) and self._numberings.setdefault(unit, edition) == edition
            other = is_cited(unit) and not cited
            self._mark(
                unit_name(f"{unit} {edition or 2}") if other else unit, written, POINT, cited
            )
            space = " " * cited
        if self._muted:
            return
        self._say(space)
        within = self._word_start is not None and self._word_start < len(self.running.said)
        if element.get("break") == "no" or element.get("type") == "inWord":
            self.running.glue()
        elif within:
            self._word_broken = len(self.running.said)
            self.running.glue()
        else:
            self.running.allow_hyphen()

    def _block(self, element: Element, name: str) -> None:
        running, outer = self.running, self.running.role
        self._say(" ")
        if name == "sp" and element.find("{*}speaker") is None:
            self._speaks(element.get("who", ""), element)
        unit = ""
        if not self._quoting and element.get("n") and name in ("p", "ab", "lg", "s"):
            unit = unit_name(element.get("type", "")) if name != "p" else ""
            unit = unit or {"lg": "stanza", "s": "sentence"}.get(name, PARAGRAPH)
        elif not self._quoting and name == "p":
            unit = PARAGRAPH
        self._in_prose += name == "p"
        self._within(element, name, unit, name != "lg" or unit == "poem")
        self._in_prose -= name == "p"
        if name in ("s", "sp", "opener", "closer") and not self._muted:
            running.end_sentence(" " if name == "s" else LINE_END)
        else:
            self._say(LINE_END)
        running.role = outer if name == "sp" else running.role

    def _word(self, element: Element) -> None:
        running, form, start = self.running, (element.text or "").strip(), len(self.running.said)
        if self._muted or (len(element) and element.find(".//{*}w") is not None):
            self._children(element, "w")
            return
        if is_echo(form) and not len(element):
            self.tagged.append(TaggedWord(element, range(0)))
            return
        last = self.tagged[-1] if self.tagged and self.tagged[-1].pieces.stop == start else None
        if last and (self._leans(element, form) or _continues(last.element, element)):
            running.glue()
        elif last and running.ends_in_letter and form.lower() not in self._enclitics:
            running.say(" ")
        if (cited := element.get("n", "")) and re.fullmatch(r"\d+(?:[.,]\d+)+", cited):
            self._mark(WRITTEN, cited, POINT)
        self._word_start = start
        if form[:1] == "-" and self._leans(element, form):
            self.read[element] = False
            self._say(form[1:])
        else:
            self._children(element, "w")
        self._word_start = None
        if self._word_broken == len(running.said):  # the break came after the word's last letter
            running.glue(False)
        self.tagged.append(TaggedWord(element, range(start, len(running.said))))
        if element.get("join") in ("right", "both"):
            running.glue()

    def _leans(self, element: Element, form: str) -> bool:
        """An enclitic that a lemmatiser has cut off. In later Latin, que alone may be quae."""
        bare = form.lower().removeprefix("-")
        if bare not in self._enclitics or len(element):
            return False
        lemma = element.get("lemma", "").lower().replace("v", "u").strip("-12")
        return form[0] == "-" or (bare in ("que", "ue", "ve") and lemma in ("que", "ue"))

    def _inline(self, element: Element, name: str, parent: str) -> None:
        language, start = language_of(element), len(self.running.said)
        plain = None if len(element) or self._muted else element.text
        if language == GREEK and not self._beta and text_in(element).isascii():
            self._beta = True
            self._children(element, name)
            self._beta = False
        elif plain and (name, parent) == ("abbr", "expan"):
            self.read[element] = False
            self._say(plain.rstrip("."))
        elif name == "g" and _SEPARATOR.search(element.get("type") or element.get("ref", "")):
            self._say(" " * (not self._in_word))
        elif name == "seg" and element.get("n") and not self._quoting:
            unit = unit_name(element.get("subtype") or element.get("type") or "segment")
            cited = unit in ("section", "chapter", "verse", "subsection", PARAGRAPH)
            self._say(" " * cited)
            self._within(element, name, unit, cited)
        else:
            self._quoting += name in _QUOTING
            self._children(element, name)
            self._quoting -= name in _QUOTING
        foreign = language not in ("", GREEK, *self._languages) and not self._muted
        if foreign and element.find(".//{*}w") is None:
            self.tagged.append(TaggedWord(element, range(start, len(self.running.said))))


def _continues(last: Element, element: Element) -> bool:
    parted = last.get("part") in ("I", "M") and element.get("part") in ("M", "F")
    return parted or element.get("join") in ("left", "both")

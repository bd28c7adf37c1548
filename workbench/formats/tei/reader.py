"""Reading TEI: the edition's words, without header, headings, notes or apparatus."""

import html
import re
from collections import Counter
from typing import NamedTuple

from workbench.errors import UnreadableFile
from workbench.formats.base import Content, Source, tokeniser_for
from workbench.formats.lasla.greek import from_beta_code
from workbench.formats.limits import check_running_text
from workbench.formats.markup import Element, name_of, parse_xml
from workbench.formats.tei import citation
from workbench.formats.tei.analysed import with_analyses
from workbench.formats.tei.citation import LINE, PARAGRAPH, WRITTEN, Position
from workbench.messages import say
from workbench.text.cleaning import clean, without_editors_signs
from workbench.text.references import parse_reference, starting_at, written_reference
from workbench.text.speakers import full_names
from workbench.text.tokeniser import Passage

_XML = re.compile(r"\s*<(?:\?xml|!DOCTYPE|!--|(?:tei:)?TEI|teiCorpus)")
_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
_NOT_TEXT = frozenset((
    "teiHeader", "front", "back", "facsimile", "standOff", "note", "noteGrp", "head", "stage",
    "castList", "bibl", "listBibl", "rdg", "rdgGrp", "wit", "witDetail", "listApp", "fw", "figure",
    "argument", "trailer", "desc", "certainty", "am", "surplus", "label", "speaker",
))  # fmt: skip
_NOT_EDITION = ("translation", "commentary", "apparatus", "bibliography", "introduction")
_PREFERRED = ("corr", "reg", "expan", "add", "lem")
_BLOCKS = frozenset(("p", "ab", "sp", "item", "opener", "closer", "salute", "lg", "cell", "s"))
_MOST_UNITS = 16
_QUOTING = ("quote", "cit")
_BROKEN = re.compile(r"(?<=[^\W\d_])[-\u00ad] ?\n\s*(?=[^\W\d_])")
_SPACES = re.compile(r"[ \t\r\n]+")
_GLUE, _LINE_END = "\x01", "\x02"
_GLUED = re.compile(f"-? ?{_GLUE} ?")
_FIRST_WORD = re.compile(r"\s*\S*")


class _Stretch(NamedTuple):
    pieces: list[str]
    position: Position
    role: str


def recognises(text: str) -> bool:
    return bool(_XML.match(text, 0, 4000))


def read(source: Source) -> Content:
    root = parse_xml(source.text.lstrip().encode(errors="replace"), source, "utf-8")
    if name_of(root) not in ("TEI", "TEI.2", "teiCorpus"):
        raise UnreadableFile(
            say(
                "{name} is XML, but no TEI: it begins with <{root}>.",
                name=source.name,
                root=name_of(root),
            )
        )
    walk = _Walk(root)
    texts = walk.texts()
    tokeniser = tokeniser_for(source.language, source.lexicon)
    check_running_text(source.name, "".join(texts), tokeniser)
    spoken = [n for n, text in enumerate(texts) if any(map(str.isalpha, text))]
    numbers = citation.references(
        [walk.stretches[n].position for n in spoken], citation.declared_units(root)
    )
    first = parse_reference(source.options.first_reference)
    marked = range(-max(map(len, numbers), default=0), 0) if walk.numbered else ()
    cited = dict(
        zip(spoken, map(written_reference, starting_at(numbers, first, marked)), strict=True)
    )
    roles = full_names({stretch.role for stretch in walk.stretches})
    passages, reference = [], next(iter(cited.values()), "")
    for n, (text, stretch) in enumerate(zip(texts, walk.stretches, strict=True)):
        reference = cited.get(n, reference)
        passages.append(Passage(text, reference, roles[stretch.role], n in walk.closing))
    content = Content(tokeniser.words(passages))
    if walk.tokens:
        content.words = with_analyses(content.words, walk.tokens, source)
    if walk.unknown:
        content.warnings.append(
            say(
                "Entities that were not resolved, and so left out: {names}.",
                names=", ".join(list(walk.unknown)[:5]),
            )
        )
    return content


class _Walk:
    def __init__(self, root: Element) -> None:
        self.stretches = [_Stretch([], (), "")]
        self.closing: set[int] = set()
        """The stretches whose end ends a sentence."""
        self.tokens: list[Element] = []
        self.unknown: dict[str, None] = {}
        self.numbered = False
        self._position: Position = ()
        self._role, self._quoting = "", 0
        self._counts: Counter[str] = Counter()
        self._divisions: list[str] = []
        self._has_edition = root.find(".//{*}div[@type='edition']") is not None
        self._has_verses = any(
            not any(name_of(above) in _QUOTING for above in line.iterancestors())
            for line in root.iter("{*}l")
        )
        dtd = root.getroottree().docinfo.internalDTD
        declared = dtd.iterentities() if dtd is not None else ()  # type: ignore[attr-defined]
        self._entities = {entity.name: entity.content or "" for entity in declared}
        self._children(root)

    def texts(self) -> list[str]:
        texts = ["".join(stretch.pieces) for stretch in self.stretches]
        last = 0
        for n, text in enumerate(texts):  # a word that runs over a line belongs to the first
            if n and text.lstrip().startswith(_GLUE):
                rest = text.lstrip()[1:]
                cut = len(_FIRST_WORD.findall(rest)[0])
                texts[last], texts[n] = texts[last] + _GLUE + rest[:cut], rest[cut:]
            last = n if texts[n].strip() else last
        plain = (_GLUED.sub("", _SPACES.sub(" ", _BROKEN.sub("", text))) for text in texts)
        return [without_editors_signs(clean(text.replace(_LINE_END, "\n"))) for text in plain]

    def _say(self, text: str | None) -> None:
        if text:
            if self.stretches[-1][1:] != (self._position, self._role):
                self.stretches.append(_Stretch([], self._position, self._role))
            self.stretches[-1].pieces.append(text)

    def _close(self, ending: str = _LINE_END) -> None:
        self.closing.add(len(self.stretches) - 1)
        self.stretches[-1].pieces.append(ending)
        self.stretches.append(_Stretch([], self._position, self._role))

    def _enter(self, unit: str, written: str | None) -> None:
        """A unit begins: those below it end. Without a number, it is counted."""
        if unit not in self._counts and len(self._counts) >= _MOST_UNITS:
            return
        self.numbered = self.numbered or bool(written)
        units = [name for name, _ in self._position]
        cut = units.index(unit) if unit in units else len(units) - (units[-1:] == [PARAGRAPH])
        self._counts[unit] = citation.number_of(written) if written else self._counts[unit] + 1
        if unit not in (LINE, PARAGRAPH):
            self._counts[LINE] = self._counts[PARAGRAPH] = 0
            for lower in units[cut + 1 :]:
                self._counts[lower] = 0
        self._position = (*self._position[:cut], (unit, self._counts[unit]))

    def _children(self, element: Element) -> None:
        self._say(element.text)
        for child in element:
            self._element(child, name_of(child), name_of(element))
            self._say(child.tail)

    def _element(self, element: Element, name: str, parent: str) -> None:
        if not name:
            self._entity(element.text or "")
        elif name == "speaker" or (name == "label" and parent == "said"):
            self._speaks("".join(map(str, element.itertext())), element.getparent())
        elif name in _NOT_TEXT or (name == "expan" and parent == "abbr"):
            self._say(" " if name in ("head", "stage") else "")
        elif name in ("choice", "subst", "app"):
            options = {name_of(child): child for child in reversed(element)}
            kinds = [*_PREFERRED, *reversed(options if name == "choice" else ())]
            if kind := next((kind for kind in kinds if kind in options), ""):
                self._children(options[kind])
        elif name.startswith("div"):
            self._division(element)
        elif name in ("milestone", "lb", "pb", "cb", "gap", "space"):
            self._milestone(element, name)
        elif name == "l":
            if not self._quoting and (element.get("n") or element.get("part") not in ("M", "F")):
                self._enter(LINE, element.get("n"))
            self._children(element)
            self._say(_LINE_END)
        elif name in _BLOCKS:
            self._block(element, name)
        else:
            self._inline(element, name)

    def _entity(self, reference: str) -> None:
        """HTML's names and the file's own short ones stand for letters. No other is looked up."""
        text = html.unescape(self._entities.get(reference[1:-1]) or reference)
        if len(text) > 200 or "&" in text[:-1] or "<" in text[:-1]:
            self.unknown[reference[:40]], text = None, " "
        self._say(text)

    def _speaks(self, name: str, speech: Element | None) -> None:
        names = clean(name).replace("#", "").split()
        if speech is not None and " " in speech.get("who", "").strip():
            del names[1:]  # a scene's heading names all who are present, the speaker first
        if name := " ".join(names).rstrip(" :")[:60]:
            self._role = name[0].upper() + name[1:]

    def _division(self, element: Element) -> None:
        if self._has_edition and element.get("type") in _NOT_EDITION:
            return
        outer = self._position
        kind = element.get("subtype") or element.get("type") or (element.get("n") and "part")
        unit = citation.unit_name(kind or "")
        if unit:
            unit += "'" * self._divisions.count(unit)
            self._enter(unit, element.get("n"))
        self._divisions.append(unit.rstrip("'"))
        self._children(element)
        self._divisions.pop()
        if unit in ("book", "poem", "letter"):
            self._close()
        self._say(" ")
        if unit:
            for lower, _ in self._position[len(outer) + 1 :]:
                self._counts[lower] = 0
            self._position = tuple(each for each in outer if each[0] != unit)

    def _milestone(self, element: Element, name: str) -> None:
        unit, written = citation.unit_name(element.get("unit", "")), element.get("n")
        if name == "milestone" and unit == WRITTEN:
            self.numbered = True
            numbers = re.findall("[0-9]{1,6}", written or "")
            self._position = tuple((WRITTEN, int(number)) for number in numbers)
        elif name == "milestone" and unit and written:
            self._enter(unit, written)
        elif name == "lb" and not self._has_verses and not self._quoting:
            above = name_of(next(element.iterancestors("{*}p", "{*}ab"), element))
            if above != "p" and (written or LINE in dict(self._position)):
                self._enter(LINE, written)
        if element.get("break") == "no" or element.get("type") == "inWord":
            self._say(_GLUE)
        else:
            self._say({"gap": " * ", "lb": "\n" + _LINE_END, "space": " "}.get(name, ""))

    def _block(self, element: Element, name: str) -> None:
        outer = self._role
        if name == "sp" and element.find("{*}speaker") is None:
            self._speaks(element.get("who", ""), element)
        uncited = all(unit in ("book", PARAGRAPH) for unit, _ in self._position)
        if name == "p" and uncited and not self._quoting:
            self._enter(PARAGRAPH, element.get("n"))
        self._children(element)
        if name == "s":
            self._close(" ")
        elif name in ("sp", "opener", "closer"):
            self._close()
        else:
            self._say(_LINE_END)
        self._role = outer if name == "sp" else self._role

    def _inline(self, element: Element, name: str) -> None:
        greek = (element.get(_LANGUAGE) or element.get("lang")) in ("grc", "greek")
        if greek and not len(element) and (element.text or "").isascii():
            self._say(from_beta_code(element.text or ""))
            return
        if name == "w" and element.find(".//{*}w") is None:
            self.tokens.append(element)
        self._quoting += name in _QUOTING
        self._children(element)
        self._quoting -= name in _QUOTING
        if name == "w" and element.get("join") in ("right", "both"):
            self._say(_GLUE)

"""Which parts of a TEI file are the edited text, and what each of the others is."""

import re
from collections.abc import Iterator

from workbench.formats.markup import Element, name_of
from workbench.messages import say

OTHER_LANGUAGE, APPARATUS = say("another language"), say("apparatus")
_NOTES, _HEADINGS = say("notes"), say("headings")
_SECOND_EDITION, _BESIDE = say("a second edition"), say("translation and commentary")
_NOT_TEXT = {
    name: reason
    for reason, names in {
        "": "teiHeader facsimile sourceDoc standOff desc certainty precision am fw index interp"
        " interpGrp spanGrp fs metamark",
        _NOTES: "note noteGrp bibl biblStruct listBibl figure",
        APPARATUS: "rdg rdgGrp wit witDetail listApp listWit surplus",
        _HEADINGS: "head label argument trailer titlePage docTitle docAuthor byline",
        say("stage directions and lists of persons"): "stage castList listPerson listPlace",
        say("front and back matter"): "front back",
    }.items()
    for name in names.split()
}
NOT_EDITION = (
    "translation", "commentary", "apparatus", "bibliography", "introduction", "notes", "comment",
)  # fmt: skip
_DERIVED = re.compile("diplomatic|translit|lemma|transcription", re.I)
_PREFERRED = ("corr", "reg", "expan", "add", "lem")
_MENDED_BY = {"sic": "corr", "abbr": "expan", "orig": "reg"}
_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
GREEK = "grc"
_CODES = {
    name: code
    for code, names in {
        "la": "lat latin latina",
        "en": "eng english",
        "fr": "fra fre french",
        "de": "deu ger german",
        "it": "ita italian",
        "es": "spa",
        "ru": "rus",
        "ar": "ara",
        GREEK: "greek gr el ell gre",
        "": "und mul zxx xx unknown",
    }.items()
    for name in names.split()
}
EDITORS_LANGUAGES = ("en", "fr", "de", "it", "es")


def language_of(element: Element) -> str:
    """The one that the element itself declares, if any."""
    written = element.get(_LANGUAGE) or element.get("lang")
    if not written:
        return ""
    code = written.lower().replace("_", "-").partition("-")[0].strip()
    return _CODES.get(code, code)


def text_in(element: Element) -> str:
    return "".join(map(str, element.itertext()))


def reading_of(element: Element, name: str) -> Element | None:
    """The child of a `choice`, `subst` or `app` that is read."""
    if name == "app" and (element.get("from") or element.get("to")):
        return None  # it points at words that stand in the text already
    options = list(_options(element))
    first = {name_of(child): child for child in reversed(options)}
    for kind in _PREFERRED:
        if kind in first:
            return first[kind]
    if name == "app":  # one variant alone is an addition to the text
        options = [child for child in options if name_of(child) == "rdg"]
        return options[0] if len(options) > 1 and not element.get("loc") else None
    return options[0] if options and name == "choice" else None


def _options(element: Element) -> Iterator[Element]:
    for child in element:
        if name_of(child) == "rdgGrp":
            yield from _options(child)
        elif name_of(child):
            yield child


class EditedText:
    def __init__(self, root: Element, language: str) -> None:
        self._others: dict[Element, str] = {}
        self.lemmatised: list[Element] = []
        """Second editions, which may have the lemmas of the first one's words."""
        for body in root.iter("{*}body"):
            self._choose_among(body, language)

    def reason_to_skip(self, element: Element, name: str, parent: str) -> str | None:
        """None for what is read; empty for what nobody would miss."""
        if name in _NOT_TEXT:
            return _NOT_TEXT[name]
        if name == "expan" and parent == "abbr":
            return ""
        if name in _MENDED_BY and not element.tail:
            following = element.getnext()
            mended = following is not None and name_of(following) == _MENDED_BY[name]
            return "" if mended else None
        if name == "ref" and element.get("type") in ("note", "noteAnchor", "footnote"):
            return ""
        return self._others.get(element)

    def _choose_among(self, body: Element, language: str) -> None:
        divisions = list(body.iter("{*}div", "{*}div1", "{*}div2"))
        editions = [div for div in divisions if div.get("type") == "edition"]
        holding = {above for div in editions for above in div.iterancestors()}
        beside = [div for div in divisions if div.get("type") in NOT_EDITION]
        # A commentary that stands alone, such as Servius's, is itself the text.
        if editions or any(
            name_of(child) not in ("", "head") and child.get("type") not in NOT_EDITION
            for child in body
        ):
            self._others |= {div: _BESIDE for div in beside if div not in holding}
        else:
            kinds = [div.get("type") for div in beside]
            main = next((kind for kind in NOT_EDITION[:2] if kind in kinds), "")
            self._others |= {div: _BESIDE for div in beside if div.get("type") != main}
        if innermost := [div for div in editions if div not in holding]:
            self._choose_edition(innermost, language)

    def _choose_edition(self, editions: list[Element], language: str) -> None:
        def demerits(edition: Element) -> tuple[bool, ...]:
            kind = edition.get("subtype", "")
            foreign = language_of(edition) not in ("", language)
            return (
                not text_in(edition).strip(),
                foreign,
                bool(_DERIVED.search(kind)),
                kind != "primary",
            )

        if len(editions) == 1:
            return
        chosen = min(editions, key=demerits)
        vocabulary = _vocabulary(chosen)
        for other in editions:
            if other is chosen:
                continue
            own = _vocabulary(other)
            same_part = other.get("n") == chosen.get("n") and other.get("subtype") != chosen.get(
                "subtype"
            )
            derived = any(_DERIVED.search(each.get("subtype", "")) for each in (other, chosen))
            if same_part or derived or len(own & vocabulary) * 2 > len(own):
                self._others[other] = _SECOND_EDITION
                self.lemmatised.append(other)


def _vocabulary(edition: Element) -> set[str]:
    return set(re.findall(r"[^\W\d_]+", text_in(edition).lower().replace("v", "u")))

"""Giving a TEI file back with the analyses in it. Only `w` tags are added or changed."""

import re
from collections.abc import Sequence
from typing import TextIO

from workbench.errors import ExportRefused
from workbench.formats import losses as lost
from workbench.formats.base import Export, ReadOptions, Source
from workbench.formats.choices import Choice, choices
from workbench.formats.markup import Element
from workbench.formats.tei import kept_source, reader
from workbench.formats.tei.analysed import PARTS, SUGGESTED, WordTags
from workbench.formats.tei.letters import BareLetters, located
from workbench.formats.tei.offsets import Extent, Offsets
from workbench.formats.tei.wrapping import Wrapping
from workbench.formats.tei.writer import ANALYSIS, WordAttributes
from workbench.messages import say
from workbench.morphology.values import analyses_of
from workbench.text.alignment import aligned
from workbench.text.model import Text, Word

_ENCODING = re.compile(r"""\A(\ufeff?\s*<\?xml[^>]*?encoding\s*=\s*["'])(?!(?i:utf-8)["'])[^"']*""")
_OWN_CODE = re.compile(r"[A-U#0][_0-9]{8}(?:\+.*)?")
_SHOWN = 10


def write(export: Export, stream: TextIO) -> list[str]:
    text, losses = export.text, lost.Losses()
    written = _ENCODING.sub(r"\1UTF-8", kept_source.file_of(text).lstrip())
    source = Source(
        say("The TEI file"),
        b"",
        written.removeprefix("\ufeff"),
        export.language,
        export.lexicon,
        ReadOptions(),
    )
    if not reader.recognises(source.text):
        raise ExportRefused(say("The file that was named holds no TEI."))
    root = reader.parsed(source)
    content, walk = reader.read_tree(root, source)
    bare = BareLetters(export.language, content.words)
    offsets = Offsets(written, root, walk, bare)
    spans = list(located([bare(word.form) for word in content.words], offsets.letters))
    places = _places(text, content.words, bare)
    tagger, unplaced = _EditionTagger(export, Wrapping(offsets), bare), []
    for sentence in choices(export, losses):
        losses.drop_from((choice.word for choice in sentence), lost.JOINS)
        for choice in sentence:
            place = places.get(choice.word.id)
            if place is None or not tagger.tag(choice, content.words[place], spans[place]):
                unplaced.append(choice.word)
    stream.writelines(tagger.wrapping.pieces())
    losses.drop_from(text.words, lost.SUBORDINATION, lost.NOTES)
    placed = set(places.values())
    return [
        *_listed(
            say("Words that differ from the edition, and whose analyses were not written"),
            unplaced,
        ),
        *_listed(
            say("Words of the edition that the text no longer has, and that are left as they were"),
            [word for place, word in enumerate(content.words) if place not in placed],
        ),
        *losses.warnings(),
    ]


def _listed(what: str, words: Sequence[Word]) -> list[str]:
    named = [f"{word.form} ({word.reference})" for word in words[:_SHOWN]]
    examples = ", ".join(named + ["…"] * (len(words) > _SHOWN))
    return (
        [say("{what} ({count}): {examples}.", what=what, count=len(words), examples=examples)]
        if words
        else []
    )


def _places(text: Text, edition: Sequence[Word], bare: BareLetters) -> dict[int, int]:
    """By its id, the place in the edition of each word that is still as it was."""
    words = text.words
    if kept_source.has_ids_of(text, edition):
        places, following = {}, len(edition) + 1
        for word in reversed(words):  # an inserted word may have the id of a deleted last one
            if word.id < following and word.form == edition[word.id - 1].form:
                places[word.id], following = word.id - 1, word.id
        return places
    ours, theirs = ([bare(word.form) for word in each] for each in (words, edition))
    pairs = [(words[here].id, there) for here, there in aligned(ours, theirs)]
    if len(pairs) * 2 < min(len(words), len(edition)) or not pairs:
        raise ExportRefused(
            say(
                "The TEI file is not the edition of “{title}”: it has only {count} of its"
                " {total} words.",
                title=text.title,
                count=len(pairs),
                total=len(words),
            )
        )
    # A word that was edited may look like its neighbour. One in its own place keeps step with one.
    steps = [word_id - there for word_id, there in pairs]
    return {
        word_id: there
        for n, (word_id, there) in enumerate(pairs)
        if steps[max(0, n - 1) : n + 2].count(steps[n]) > 1 or ours == theirs
    }


class _EditionTagger:
    def __init__(self, export: Export, wrapping: Wrapping, bare: BareLetters) -> None:
        self.wrapping, self._bare, self._attributes = wrapping, bare, WordAttributes(export)
        self._categories = export.lexicon.grammar.features["category"]

    def tag(self, choice: Choice, as_read: Word, letters: range) -> bool:
        """Returns whether the word could be placed."""
        wrapping = self.wrapping
        if not wrapping.can_wrap(letters):
            return False
        parts, start = [], letters.start
        for piece, attributes in self._attributes.of(choice):
            parts.append((range(start, start := start + len(self._bare(piece))), piece, attributes))
        if start != letters.stop or not all(wrapping.can_wrap(span) for span, _, _ in parts):
            parts = [(letters, choice.word.form, _together([each for _, _, each in parts]))]
        retagged: dict[Extent, list[dict[str, str]]] = {}
        for span, piece, attributes in parts:
            runs = wrapping.runs(span, letters)
            for n, (run, word) in enumerate(runs):
                last = n == len(runs) - 1
                own = (
                    {"part": "F" if last else "M"} if n else attributes | {"part": "I" * (not last)}
                )
                if word:
                    retagged.setdefault(word, []).append(own)
                else:
                    wrapping.wrap(run, own, piece[-1] if last and not self._bare(piece[-1]) else "")
        editors = any(
            w.element.get("lemma") and w.element.get("cert") != SUGGESTED for w in retagged
        )
        for word, found in retagged.items():
            new = self._changes(word.element, found)
            if editors and not _overrules(choice, as_read):
                agreed = choice.word.decision or set(choice.readings) & set(as_read.offered)
                fills = agreed and not WordTags.of(word.element).pos
                new = {name: new[name] for name in new if fills and not word.element.get(name)}
            wrapping.retag(word, new)
        return True

    def _changes(self, element: Element, found: Sequence[dict[str, str]]) -> dict[str, str]:
        """For a `w` that is there. A `type` that is no analysis is the editor's, and stays."""
        new = dict.fromkeys(ANALYSIS, "") | _together(found)
        kind = element.get("type", "")
        analysis = _OWN_CODE.fullmatch(kind) or kind in self._categories
        if kind and not analysis and (element.get("pos") or not WordTags.of(element).are_pyrrhas):
            del new["type"], new["subtype"]
        if not new.get("cert") and element.get("cert") == SUGGESTED:
            return new | {"cert": ""}
        return {name: value for name, value in new.items() if value or name in ANALYSIS}


def _together(parts: Sequence[dict[str, str]]) -> dict[str, str]:
    """The attributes of one `w` for a word and its clitics."""
    values = {name: [part.get(name, "") for part in parts] for name in ANALYSIS}
    joined = {name: PARTS.join(each) if any(each) else "" for name, each in values.items()}
    return {**parts[0], **joined, "join": ""}


def _overrules(choice: Choice, as_read: Word) -> bool:
    """Whether the user has gone against the file. A suggestion never replaces an editor's lemma."""
    now, then = (
        word.decision and analyses_of(word.decision.reading) for word in (choice.word, as_read)
    )
    return now != then

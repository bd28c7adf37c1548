"""The analyses that a TEI text has on its `w` elements, in whatever tags."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from workbench.formats.base import Source
from workbench.formats.completion import Completion
from workbench.formats.conllu.columns import mapping_for
from workbench.formats.lasla.entries import written_pieces
from workbench.formats.markup import Element, name_of
from workbench.formats.tei.letters import BareLetters, located
from workbench.formats.tei.selection import text_in
from workbench.formats.tei.walk import TaggedWord, TeiWalk
from workbench.formats.tsv.columns import enclitic_as_written
from workbench.languages.latin import Latin, pyrrha
from workbench.languages.latin.ud import FOREIGN
from workbench.languages.treebank_tags import in_universal_tags, without_number
from workbench.languages.ud import UdToken, features_of
from workbench.messages import say
from workbench.morphology.values import Analysis
from workbench.text.alignment import aligned
from workbench.text.model import FROM_FILE, Decision, Word, sentences

SUGGESTED = "unknown"
"""The `cert` of an analysis that nobody has reviewed."""
PARTS = "+"
"""Between the values of a word and its clitic, where one `w` holds both."""


class WordTags(NamedTuple):
    lemma: str
    pos: str
    msd: str
    code: str = ""
    index: str = ""  # type: ignore[assignment]

    @staticmethod
    def of(element: Element) -> "WordTags":
        lemma, pos, msd, kind = (
            element.get(name, "").strip() for name in ("lemma", "pos", "msd", "type")
        )
        msd = "|".join(msd.split())
        if pos:
            return WordTags(lemma, pos, msd, kind, element.get("subtype", "") if kind else "")
        pos, _, features = kind.removeprefix("POS=").partition("|")  # as Pyrrha exports it
        named = features_of(msd).get("UPosTag") or element.get("ana", "").strip("#")
        return WordTags(lemma, pos or named, msd or features)

    @property
    def are_pyrrhas(self) -> bool:
        return pyrrha.is_pos(self.pos) and (self.pos != "ADV" or "Deg=" in self.msd)

    def parted(self) -> list["WordTags"]:
        count = self.pos.count(PARTS) + 1
        if count == 1 or self.lemma.count(PARTS) + 1 != count:
            return [self]
        columns = [(value.split(PARTS) + [""] * count)[:count] for value in self]
        return list(map(WordTags._make, zip(*columns, strict=True)))


def add_analyses(words: list[Word], walk: TeiWalk, source: Source) -> list[str]:
    """Gives warnings. A word gets what the elements that spell it say."""
    copies = [w for other in walk.edited.lemmatised for w in other.iter("{*}w") if w.get("lemma")]
    stated = sum(bool(each.element.get("lemma")) for each in walk.tagged)
    if not stated and not copies and all(name_of(each.element) == "w" for each in walk.tagged):
        return []
    letters, reader = BareLetters(source.language, words), _TagReader(source)
    bare = [letters(word.form) for word in words]
    tagging = list(_tagging(bare, walk, letters))
    if not stated:
        theirs = [letters(text_in(element)).lower() for element in copies]
        for here, there in aligned([form.lower() for form in bare], theirs):
            tagging[here] = [(copies[there], words[here].form)]
    for sentence in sentences(words):
        reader.read_sentence(words, {place: tagging[place] for place in sentence if tagging[place]})
    lemmatised = sum(bool(w.decision or w.offered) for w in words)
    missed = sum(
        any(element.get("lemma") for element, _ in own) and not (word.decision or word.offered)
        for word, own in zip(words, tagging, strict=True)
    )
    if not missed:
        return []
    return [
        say(
            "Words whose lemma or tags in the file could not be understood: {count} of {total}."
            " They are left undecided.",
            count=missed,
            total=missed + lemmatised,
        )
    ]


Tagging = list[tuple[Element, str]]
"""A word's elements, each with its letters. An echo has none."""


def _tagging(words: Sequence[str], walk: TeiWalk, letters: BareLetters) -> Iterator[Tagging]:
    pieces = list(map(letters, walk.running.said))
    stream, offsets = "".join(pieces), [0, *accumulate(map(len, pieces))]
    starting: dict[int, list[tuple[TaggedWord, int]]] = {}
    foreign: dict[int, Element] = {}
    last: list[tuple[TaggedWord, int]] = []
    for each in walk.tagged:
        start, end = offsets[each.pieces.start], offsets[each.pieces.stop]
        if name_of(each.element) != "w":
            foreign |= dict.fromkeys(range(start, end), each.element)
        elif start < end:
            last = starting[start] = [(each, end)]
        elif not each.pieces.stop and last:
            last.append((each, last[0][1]))
    for span in located(words, stream):
        own: Tagging = []
        start = span.start
        while start < span.stop and start in starting:
            for each, end in starting[start]:
                own.append((each.element, stream[start:end]))
                start = end
        if span and span.start in foreign:
            yield [(foreign[span.start], "")]
        else:
            yield own if start == span.stop else []


class _TagReader:
    def __init__(self, source: Source) -> None:
        self._language, self._latin = source.language, isinstance(source.language, Latin)
        self._mapping, self._completion = (
            mapping_for(source.language, source.lexicon),
            Completion(source),
        )

    def read_sentence(self, words: list[Word], tagging: dict[int, Tagging]) -> None:
        parts = {place: self._parts(words[place].form, own) for place, own in tagging.items()}
        analyses = [self._analysis(*part) for own in parts.values() for part in own]
        self._mapping.complete(analyses, ["_"] * len(analyses), {})
        completed = iter(analyses)
        for place, own in parts.items():
            word, (element, _) = words[place], tagging[place][0]
            reading = tuple((form, a) for form, _ in own if (a := next(completed)))
            readings = [reading] if len(reading) == len(own) else []
            sure = element.get("cert") not in (SUGGESTED, "low")
            if name_of(element) != "w":
                readings = [((word.form, FOREIGN),)] if self._latin else []
            elif (tags := own[0][1]).lemma and not (
                readings and (tags.msd or tags.code or len(tags.pos) == 9)
            ):
                found = self._completion.with_lemma(word.form, without_number(tags.lemma))
                readings = list(dict.fromkeys(c.reading for c in found)) or readings
                sure = sure and not any(candidate.guess for candidate in found)
            if sure and len(readings) == 1:
                words[place] = word._replace(decision=Decision(readings[0], FROM_FILE))
            elif readings:
                words[place] = word._replace(offered=tuple(readings))

    def _parts(self, form: str, tagging: Tagging) -> list[tuple[str, WordTags]]:
        """The word's own form and those of its clitics, with their tags."""
        found: list[tuple[str, WordTags]] = []
        for element, letters in tagging:
            tags = WordTags.of(element)
            goes_on = found and letters and element.get("part") in ("M", "F")
            if goes_on and tags.lemma in ("", found[-1][1].lemma):
                found[-1] = found[-1][0] + letters, found[-1][1]
            elif found and not letters:
                if found[-1][1].are_pyrrhas:
                    found.append((enclitic_as_written(form, tags.lemma), tags))
            elif len(parted := tags.parted()) > 1:
                found += zip(self._forms(form, parted), parted, strict=True)
            else:
                found.append((letters, tags))
        pieces = written_pieces(form, [letters for letters, _ in found])
        return [(piece, tags) for piece, (_, tags) in zip(pieces, found, strict=True)]

    def _forms(self, form: str, parted: Sequence[WordTags]) -> list[str]:
        for candidate in self._completion.with_lemma(form, parted[0].lemma):
            if len(candidate.parts) == len(parted):
                return [part.form for part in candidate.parts]
        return [self._language.spell_form(tags.lemma) for tags in parted]

    def _analysis(self, form: str, tags: WordTags) -> Analysis | None:
        if self._latin and tags.are_pyrrhas:
            analysis = pyrrha.from_columns(form, tags.lemma, tags.pos, tags.msd)
            return analysis and self._completion.in_our_terms(form, analysis)
        lemma, pos, msd, code = (value or "_" for value in tags[:4])
        index = tags.index if len(tags.index) < 3 else ""
        token = in_universal_tags(UdToken(form, lemma, pos, code[:2].strip("_") or "_", msd, index))
        analysis = self._mapping.read(token)
        return analysis and self._completion.of_token(self._mapping, token, analysis)

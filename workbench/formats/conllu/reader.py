"""Reading CoNLL-U, fast enough for a whole corpus: each distinct token is interpreted once."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from workbench.errors import InvalidValue
from workbench.formats import round_trip
from workbench.formats.base import Content, Source, first_lines, wrong_width
from workbench.formats.completion import Completion
from workbench.formats.conllu.columns import (
    HEADER,
    STANDARD,
    ConlluColumns,
    is_punctuation,
    mapping_for,
    read_tag,
    unescaped,
)
from workbench.formats.conllu.details import details_in
from workbench.languages.treebank_tags import in_universal_tags
from workbench.languages.ud import UdToken, features_of
from workbench.messages import say
from workbench.morphology.values import Analysis
from workbench.text.cleaning import composed
from workbench.text.model import FROM_FILE, LOCUTION, TENSE, Decision, Join, Word
from workbench.text.references import written_reference

_SENTENCE = re.compile(r"\n(?:[ \t]*+\n)+")
_RANGE = re.compile(r"(\d{1,9})([-.])(\d{1,9})")
_TOKEN = re.compile(r"\d+(?:[-.]\d+)?\t(?:[^\t\n]*\t){6}")
_WORK_CODE = re.compile("# work_code = (.+)")
_COMMENT = re.compile(r"\s*#\s*(?:sent_id|newdoc|text|work_code)\b.*(?:=|\n#)")


class BadLine(Exception):
    """With the line's place in its sentence, and the cause."""


class _Misc(NamedTuple):
    index: str  # type: ignore[assignment]
    reference: str
    verse: bool
    space: str
    rare: dict[str, str]
    """All of them, if any is one that few tokens have."""


@dataclass(slots=True)
class _WrittenWord:
    """A written word, while its sentence is being read."""

    form: str
    line: int
    first_token: int
    before: str
    after: str
    tokens: int = 0


@dataclass
class _SentenceRows:
    words: list[_WrittenWord] = field(default_factory=list)
    tokens: list[Sequence[str]] = field(default_factory=list)


def recognises(text: str) -> bool:
    lines = first_lines(text, "#")
    tokens = sum(bool(_TOKEN.match(line)) for line in lines)
    return text.startswith(HEADER) or tokens * 2 >= len(lines) > 0 or bool(_COMMENT.match(text))


def read(source: Source) -> Content:
    text = source.text
    header = text[: text.find("\n") + 1] if text.startswith(HEADER) else ""
    columns = ConlluColumns(header)
    if "FORM" not in columns.names or "ID" not in columns.names:
        raise source.damaged(1, say("The columns ID and FORM are needed."))
    reader = ConlluReader(source, columns)
    work = _WORK_CODE.match(text)
    content = Content(
        [], work[1] if work else "", extra={"header": header}, details=details_in(text)
    )
    for start, block in blocks(text, len(header)):
        try:
            reader.add(block, content.words)
        except BadLine as bad:
            place, cause = bad.args
            raise source.damaged(text.count("\n", 0, start) + place + 1, cause) from None
        if reader.sentences % 500 == 0:
            source.progress(say("Reading"), start, len(text))
    if source.options.keep_extra:
        content.extra |= {"tail": "".join(reader.waiting), "shape": round_trip.shape(content.words)}
    return content


def blocks(text: str, start: int = 0) -> Iterator[tuple[int, str]]:
    """Each sentence with its offset, and with the blank lines after it."""
    for gap in _SENTENCE.finditer(text, start):
        yield start, text[start : gap.end()]
        start = gap.end()
    if start < len(text):
        yield start, text[start:]


@lru_cache(maxsize=4096)
def _misc(column: str) -> _Misc:
    items = features_of(column)
    hierarchy = items.get("CitationHierarchy", "")
    numbers = re.findall(r"\d+", items.get("Ref", "")) or re.findall(r"_[^,\d]*(\d+)", hierarchy)
    rare = items.keys() - {"CitationHierarchy", "Ref", "LASLAVariant", "SpaceAfter"}
    return _Misc(
        unescaped(items.get("LASLAVariant", "")),
        written_reference(numbers),
        "Versus" in hierarchy,
        "" if items.get("SpaceAfter") == "No" else unescaped(items.get("SpacesAfter", " ")),
        {name: unescaped(value) for name, value in items.items()} if rare else {},
    )


def reference_in(misc: str) -> str:
    return _misc(misc).reference


class ConlluReader:
    def __init__(self, source: Source, columns: ConlluColumns) -> None:
        self._mapping = mapping_for(source.language, source.lexicon)
        self._columns, self._keep_extra = columns, source.options.keep_extra
        # Learning, which keeps no extras, must see what the file itself says and what it does not.
        self._completion = Completion(source) if self._keep_extra else None
        self._decisions: dict[tuple[str, Analysis], Decision] = {}
        self.sentences = 0
        self.waiting: list[str] = []
        """Lines that hold no word, and so go with the next."""

    def add(self, block: str, words: list[Word]) -> None:
        """Add one sentence's words to those before."""
        lines = block.split("\n")
        sentence = self._cut(lines)
        if not sentence.words:
            self.waiting.append(block)
            return
        self.sentences += 1
        try:
            made = self._words(sentence, self._extras(lines, sentence.words), len(words) + 1)
        except InvalidValue as error:
            raise BadLine(sentence.words[0].line, error.message) from None
        if words and "\n" not in words[-1].after:
            in_verse = _misc(sentence.tokens[0][9]).verse
            if not in_verse or words[-1].reference != made[0].reference:
                words[-1] = words[-1]._replace(after=words[-1].after.rstrip(" ") + "\n")
        words += made

    def _cut(self, lines: Sequence[str]) -> _SentenceRows:
        sentence = _SentenceRows()
        words, tokens = sentence.words, sentence.tokens
        width, standard = len(self._columns.names), self._columns.standard
        plus = self._columns.names != STANDARD
        before, owed, opened = "", 0, 0
        for place, line in enumerate(lines):
            if not line or line[0] == "#" or line.isspace():
                continue
            row = composed(line).split("\t")
            # LiLa's files have two columns more than their header names.
            if (len(row) != width and (len(row) < width or not plus)) or "" in row:
                raise BadLine(place, _wrong_columns(row, width))
            cells = standard(row)
            if not cells[0].isdecimal():
                span = _RANGE.fullmatch(cells[0])
                if not span or (span[2] == "-" and (owed or int(span[3]) <= int(span[1]))):
                    raise BadLine(place, say("“{id}” is no token number here.", id=cells[0][:20]))
                if span[2] == "-":
                    owed, opened = int(span[3]) - int(span[1]) + 1, place
                    words.append(_WrittenWord(cells[1], place, len(tokens), before, "", owed))
                    words[-1].after, before = _misc(cells[9]).space, ""
            elif owed:
                tokens.append(cells)
                owed -= 1
            elif not is_punctuation(cells[1], cells[3]):
                words.append(
                    _WrittenWord(cells[1], place, len(tokens), before, _misc(cells[9]).space, 1)
                )
                tokens.append(cells)
                before = ""
            else:
                mark = cells[1] + _misc(cells[9]).space
                if before or not words or (words[-1].after[-1:].isspace() and mark == cells[1]):
                    before += mark
                else:
                    words[-1].after += mark
        if owed:
            raise BadLine(opened, say("The sentence ends before the tokens of this word."))
        if words:
            words[-1].after += before
        return sentence

    def _extras(self, lines: Sequence[str], words: Sequence[_WrittenWord]) -> list[str]:
        if not self._keep_extra:
            return [""] * len(words)
        starts = [0, *(word.line for word in words[1:]), len(lines) - (not lines[-1])]
        extras = ["\n".join(lines[a:b]) + "\n" for a, b in pairwise(starts)]
        extras[0], self.waiting = "".join(self.waiting) + extras[0], []
        return extras

    def _words(self, sentence: _SentenceRows, extras: Sequence[str], first_id: int) -> list[Word]:
        tokens = sentence.tokens
        miscs = [_misc(cells[9]) for cells in tokens]
        analyses = list(map(self._analysis, tokens, miscs))
        joins = self._joins(sentence, miscs, analyses, first_id)
        words: list[Word] = []
        for place, written in enumerate(sentence.words):
            start, end = written.first_token, written.first_token + written.tokens
            misc, after = miscs[start], written.after
            last = end == len(tokens)
            if misc.verse and not last and miscs[end].reference != misc.reference:
                after = after.rstrip(" ") + "\n"
            decision = self._decision(tokens[start:end], analyses[start:end])
            word = Word(
                written.form, first_id + place, written.before, after,
                misc.reference or str(self.sentences), last, "", decision, "",
                joins.get(place) if decision else None, "", "", False, (), extras[place],
            )  # fmt: skip
            if rare := misc.rare:
                if decision and rare.get("Suggested") == "Yes":
                    word = word._replace(decision=None, join=None, offered=(decision.reading,))
                word = word._replace(
                    role=rare.get("Role", ""),
                    subordination=rare.get("Subordination", ""),
                    function=rare.get("Function", ""),
                    group=rare.get("Group", ""),
                    note=rare.get("Note", ""),
                    flagged=rare.get("Flagged") == "Yes",
                )
            words.append(word)
        return words

    def _analysis(self, cells: Sequence[str], misc: _Misc) -> Analysis | None:
        """What the columns say, or else the exact analysis that MISC holds if they could not."""
        token = UdToken(cells[1], cells[2], cells[3], cells[4], cells[5], misc.index)
        token = in_universal_tags(token)
        analysis = self._mapping.read(token)
        if "Tag" in misc.rare:
            lemma = misc.rare.get("Lemma") or (analysis.lemma if analysis else cells[2])
            return Analysis(lemma, misc.index, read_tag(misc.rare["Tag"]))
        if analysis and self._completion:
            return self._completion.of_token(self._mapping, token, analysis)
        return analysis

    def _decision(
        self, tokens: Sequence[Sequence[str]], analyses: Sequence[Analysis | None]
    ) -> Decision | None:
        if len(tokens) == 1 and (analysis := analyses[0]):
            part = tokens[0][1], analysis
            if part not in self._decisions:
                self._decisions[part] = Decision((part,), FROM_FILE)
            return self._decisions[part]
        reading = tuple((cells[1], a) for cells, a in zip(tokens, analyses, strict=True) if a)
        return Decision(reading, FROM_FILE) if len(reading) == len(tokens) else None

    def _joins(
        self,
        sentence: _SentenceRows,
        miscs: Sequence[_Misc],
        analyses: list[Analysis | None],
        first_id: int,
    ) -> dict[int, Join]:
        """By the place of each word that is in one."""
        rare = {place: misc.rare for place, misc in enumerate(miscs) if misc.rare}
        unsaid = {place: items["Tac"] for place, items in rare.items() if "Tac" in items}
        pairs = self._mapping.complete(analyses, [cells[4] for cells in sentence.tokens], unsaid)
        if not pairs and not rare:
            return {}
        owner = [place for place, word in enumerate(sentence.words) for _ in range(word.tokens)]
        joins = {}
        for participle, auxiliary, whole in pairs:
            join = Join(TENSE, first_id + owner[participle], whole, unsaid.get(participle, ""))
            joins[owner[participle]] = join
            if auxiliary is not None:
                joins.setdefault(owner[auxiliary], join)
        locutions: dict[tuple[str, str], Join] = {}
        for place, items in rare.items():
            if "Locution" in items:
                key = items["Locution"], items.get("LocutionIndex", "")
                if "LocutionTag" in items:
                    whole = Analysis(*key, read_tag(items["LocutionTag"]))
                    locutions[key] = Join(LOCUTION, first_id + owner[place], whole)
                if key in locutions:
                    joins[owner[place]] = locutions[key]
        return joins


def _wrong_columns(row: Sequence[str], width: int) -> str:
    if len(row) >= width and "" in row:
        return say("Column {number} is empty.", number=row.index("") + 1)
    return wrong_width(len(row), width)

"""Cut running text into words and sentences. What it knows of a language, it is told."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from workbench.morphology.values import make
from workbench.text.model import Word
from workbench.text.numerals import roman

_APOSTROPHES = "'’ʼ"
_STOPS = re.compile("[.!?…؟۔。]")
_BLANKS = re.compile(r"[^\S\n]+")
_USUALLY = 0.9
_SMALL_NUMERAL = re.compile(
    r"(?=.*[xj]|.+ii)m{0,4}(cm|cd|d?c{0,4})(xc|xl|l?x{0,4})(ix|i[uv]|[uv]?(i{0,3}[ij])?)"
)
"""A Roman numeral in small letters that cannot be a word, as vi and di can."""
_SPEECH_ENDS = re.compile(r"""[?!][\s?!]*(?:["”“'’»«›]\S*\s|\S*\s*[—–])""")
_UNANALYSED = Word("")[Word._fields.index("role") + 1 :]
"""The fields of a new word that follow those which the text gives."""


class Passage(NamedTuple):
    """A stretch of text whose words share their reference and role."""

    text: str
    reference: str = ""
    role: str = ""
    closes: bool = False
    """Whether its end ends a sentence, whatever the punctuation."""


class _Gap(NamedTuple):
    """What stands between two words."""

    after: str
    before: str
    stops: bool
    """Whether it holds a mark that can end a sentence."""
    only_dot: bool


@lru_cache(maxsize=4096)
def _gap(written: str) -> _Gap:
    text = _BLANKS.sub(" ", written).replace(" \n", "\n").replace("\n ", "\n")
    cut = max(text.rfind(" "), text.rfind("\n")) + 1 or len(text)
    if (line_end := text.rfind("\n") + 1) and line_end < cut:
        cut = line_end
    elif (quote := text.rfind("« ")) >= 0:
        cut = quote
    marks = _STOPS.findall(text)
    stops = bool(marks) and not text[max(map(text.rfind, marks)) + 1 :].startswith((",", ";", ":"))
    return _Gap(text[:cut], text[cut:], stops, marks == ["."])


@dataclass(frozen=True)
class Tokeniser:
    abbreviations: frozenset[str] = frozenset()
    """Without their last full stop. One that is found keeps it, and seldom ends its sentence."""
    joiners: str = ""
    numbers_are_words: bool = False
    split_word: Callable[[str], Sequence[str]] | None = None
    """Parts a word that holds a joiner, as French does l'homme."""
    mend: Callable[[list[Word]], list[Word]] = list
    """The language's last word on the result."""
    only_before: Mapping[str, Sequence[re.Pattern[str]]] = field(default_factory=dict)
    """For an abbreviation that is also a word, how the next word must begin."""
    final_signs: frozenset[str] = frozenset()
    """Last letters with a mark that belongs to the word, such as q; for que."""
    speech_verbs: frozenset[str] = frozenset()
    """Words that are put into a speech, so that a sentence goes on with them after ? or !."""

    def cut(self, text: str) -> list[Word]:
        """The words of a string, spelled exactly as they are there."""
        return self.words([Passage(text)], verbatim=True)

    def forms(self, text: str) -> Iterator[str]:
        """A quick first cut, for counting: no word is parted or mended."""
        return (match[0] for match in self._pattern(text).finditer(text))

    def words(self, passages: Sequence[Passage], verbatim: bool = False) -> list[Word]:
        """Numbered from 1. Unless `verbatim`, apostrophes and white space are made plain."""
        whole = "".join(passage.text for passage in passages)
        capitals = _Capitals(whole)
        words: list[Word] = []
        before, quoted, in_brackets = "", False, False
        shared = dict[str, str]().setdefault  # a long text repeats its forms
        splits = frozenset(self.joiners) if self.split_word else frozenset()
        for form, written, following, passage, closes in _tokens(passages, self._pattern(whole)):
            if not form:
                before = written if verbatim else _BLANKS.sub(" ", written).lstrip()
                quoted = before.endswith(("'", "‘"))
                continue
            if written == " " and not closes:
                after, next_before, ends = " ", "", False
            else:
                if written[:1] in _APOSTROPHES and not quoted:  # an elision: meu', ill'
                    form, written = form + written[:1], written[1:]
                ends = _gap(written).stops
                if ends and _gap(written).only_dot:
                    shortened = written[0] == "." and self._is_shortened(form, following, capitals)
                    ends = self._dot_ends(form, written, following, shortened, capitals)
                    if shortened:
                        form, written = form + ".", written[1:]
                elif written[:2] in (".,", ".;", ".:") and self._is_listed(form, following):
                    form, written = form + ".", written[1:]
                elif ends and following and "." not in written:
                    ends = not in_brackets and not self._goes_on(written, following, capitals)
                in_brackets = not (ends or closes) and _in_brackets(written, in_brackets)
                after, next_before = (written, "") if verbatim else _gap(written)[:2]
                if not following:
                    after, next_before = after + next_before, ""
                if closes or any(mark in written for mark in "'‘’"):
                    quoted = written.endswith(("'", "‘")) and len(written) > 1
                ends = ends or closes
            if not verbatim and not form.isascii():
                form = form.replace("’", "'")
            reference, role = passage.reference, passage.role
            if splits and self.split_word and not splits.isdisjoint(form):
                *pieces, form = self.split_word(form)
                for piece in pieces:
                    words.append(Word(piece, len(words) + 1, before, "", reference, False, role))
                    before = ""
            own = shared(form, form), len(words) + 1, before, after, reference, ends, role
            words.append(make(Word, own + _UNANALYSED))
            before = next_before
        return self.mend(words)

    def _pattern(self, text: str) -> re.Pattern[str]:
        """Built from the text's own characters, as `\\w` leaves out vowel signs and accents."""
        kinds = {character: unicodedata.category(character) for character in {*text, "a"}}
        letters = "".join(c for c, kind in kinds.items() if kind[0] == "L" and c != "ʼ")
        letters += "".join(c for c, kind in kinds.items() if kind == "Nl")  # numerals such as ↀ
        letters += r"\d" if self.numbers_are_words else ""
        marks = "".join(c for c, kind in kinds.items() if kind[0] == "M") + "\u200c\u200d"
        run = f"[{letters}][{letters}{marks}]*"
        joiner = f"[{re.escape(self.joiners + _APOSTROPHES)}]"
        if self.numbers_are_words:
            joiner = rf"(?:{joiner}|(?<=\d)[.,:٫٬](?=\d))"
        signs = [a for a in self.abbreviations if "." in a or not a[:1].isalnum()]
        signs.sort(key=len, reverse=True)
        listed = "".join(f"{re.escape(form)}(?![{letters}])|" for form in signs if form in text)
        ends = "".join(
            f"(?:(?<={s[:-1]})|(?<={s[:-1]}[{marks}])){re.escape(s[-1])}|"
            for s in self.final_signs
            if s[-1] in text
        )
        return re.compile(f"({listed}{run}(?:{joiner}{run})*(?i:{ends}))")

    def _is_listed(self, form: str, following: str) -> bool:
        wanted = self.only_before.get(form)
        return form in self.abbreviations and (
            not wanted or any(w.match(following) for w in wanted)
        )

    def _goes_on(self, gap: str, following: str, capitals: "_Capitals") -> bool:
        """Whether the sentence outlasts a question or a cry: "Quid agis?" inquit."""
        if following in self.speech_verbs:
            return True
        return following.islower() and not capitals.seldom and bool(_SPEECH_ENDS.search(gap))

    def _is_shortened(self, form: str, following: str, capitals: "_Capitals") -> bool:
        if self._is_listed(form.replace("’", "'"), following):
            return True
        initial = len(form) == 1 and form.isupper() and following[:1].isupper()
        return initial and not roman(form) and not capitals.begins_sentence(following)

    def _dot_ends(
        self, form: str, gap: str, following: str, shortened: bool, capitals: "_Capitals"
    ) -> bool:
        if not following:
            return True
        if shortened:  # after a first name or a title, a capital is only to be expected
            return form.islower() and capitals.begins_sentence(following)
        if gap == ".":
            return len(form) > 2 and following.istitle()
        if roman(form) and (len(form) == 1 or following.islower()):
            return capitals.begins_sentence(following)
        if following.islower() and _SMALL_NUMERAL.fullmatch(form):
            return False
        return not (following.islower() and capitals.usual)


def _in_brackets(gap: str, before: bool) -> bool:
    """Whether a bracket is open after this gap."""
    opened, closed = max(map(gap.rfind, "([")), max(map(gap.rfind, ")]"))
    return before if opened == closed else opened > closed


class _Capitals:
    """How this text uses capitals, which tells a sentence's end from an abbreviation's."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._chunks: set[str] | None = None
        starts = re.findall(r"\.\s+([^\W\d_])", text)
        capitals = sum(map(str.isupper, starts))
        self.usual = len(starts) >= 20 and capitals >= _USUALLY * len(starts)
        self.seldom = len(starts) >= 5 and capitals < len(starts) / 2

    def begins_sentence(self, word: str) -> bool:
        """Whether the word has a capital here, and none elsewhere."""
        if not word.istitle() or len(word) < 2:
            return False
        if self._chunks is None:
            self._chunks = set(self._text.split())
        return word.lower() in self._chunks


def _tokens(
    passages: Iterable[Passage], pattern: re.Pattern[str]
) -> Iterator[tuple[str, str, str, Passage, bool]]:
    """Each word with the gap and the word after it. First comes no word, with the leading gap."""
    form, gap, home, closes = "", [""], Passage(""), False
    for passage in passages:
        pieces = pattern.split(passage.text)
        gap.append(pieces[0])
        if len(pieces) > 1:
            yield form, "".join(gap), pieces[1], home, closes
            for place in range(1, len(pieces) - 2, 2):
                yield pieces[place], pieces[place + 1], pieces[place + 2], passage, False
            form, gap, home, closes = pieces[-2], [pieces[-1]], passage, False
        closes = closes or passage.closes
    yield form, "".join(gap), "", home, True

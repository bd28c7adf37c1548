"""A sentence as it is spoken: expressions, rhythmic groups, liaisons and unstable e."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from workbench.languages.french.accents import unaccented
from workbench.languages.french.choice.classes import ClassColumn, Names, classes_of, row_numbers
from workbench.languages.french.choice.hints import OWN_SOUND, expressions_of
from workbench.languages.french.choice.tables import WORD_CLASSES
from workbench.languages.french.speech.contexts import EDGE, LetterContext
from workbench.languages.french.speech.sounds import NUMBER, Sounds, Spoken, sounds_of
from workbench.languages.french.speech.tables import (
    ASPIRATES,
    BREAK,
    FINAL_E,
    INNER_E,
    JUNCTIONS,
    LIAISON,
    LINKING_SOUNDS,
    NO_BREAK,
    NO_LIAISON,
    UNSTABLE_E,
)
from workbench.languages.transcriber import TranscribedWord
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Candidate
from workbench.text.model import Word

_VOWELS, _GLIDES, _CONSONANTS = "aɑeɛəiœøoɔuy", "jwɥ", "bdfɡgklmnɲŋpʁrsʃtvzʒx"
_NASAL, _SCHWA, _ASPIRATE, _BETWEEN_WORDS = "\u0303", "ə", "h", "_"
_PAUSE = re.compile(r"[,;:.!?…()\[\]—–]|\s-+\s")
_MUTE_E = re.compile(r"e(?:s|nt)?$")
_LONGEST_LOOK = 4
_GROUP_MARK = " | "


@dataclass(slots=True)
class _UtteredWord:
    """A word as it is said in its sentence."""

    place: int
    """That of the written word which it comes from."""
    word: Spoken
    sound: str
    after: str = " "
    """Nothing, a space or the mark of a group's end."""
    fixed: bool = False
    """An expression gave its sound."""
    bound: bool = False
    """It is in one expression with the next."""
    aspirate: bool = False


def speak(
    lexicon: Lexicon, words: Sequence[Word], chosen: Sequence[Candidate]
) -> list[TranscribedWord]:
    said = list(_said(lexicon, words, chosen))
    lexicon.derived(_Joiner, JUNCTIONS, LINKING_SOUNDS, ASPIRATES, WORD_CLASSES).join(said)
    unstable = lexicon.derived(_UnstableERules, UNSTABLE_E)
    start = 0
    for end, each in enumerate(said, 1):
        if each.after == _GROUP_MARK or end == len(said):
            unstable.settle(said[start:end])
            start = end
    written = [TranscribedWord("", "", "")] * len(words)
    for each in said:
        after = "" if each is said[-1] else each.after
        written[each.place] = TranscribedWord("", "".join(written[each.place]) + each.sound, after)
    return [*written[:-1], written[-1]._replace(after="\n")] if said else written


def _said(
    lexicon: Lexicon, words: Sequence[Word], chosen: Sequence[Candidate]
) -> Iterator[_UtteredWord]:
    sounds, expressions = sounds_of(lexicon), expressions_of(lexicon)
    keys = [lexicon.spelling.key(word.form.rstrip(".")) for word in words]
    members = {
        place: member
        for place, member in expressions.find(words, keys)
        if expressions.hint(member)(chosen[place])
    }
    last = None
    for place, (word, spoken) in enumerate(zip(words, _spoken(sounds, words, chosen), strict=True)):
        own = [_UtteredWord(place, each, each.sound) for each in spoken if each.sound]
        if own and (member := members.get(place)):
            if member.sound != OWN_SOUND:
                own = [_UtteredWord(place, own[-1].word, member.sound, fixed=True)]
            own[-1].bound = not member.last and place + 1 in members
        for each in own:
            each.after = "" if each.word.spelling.endswith("'") else " "
        last = own[-1] if own else last
        gap = word.after + (words[place + 1].before if place + 1 < len(words) else "")
        signs = [sound for character in gap.strip() if (sound := sounds.sign(character))]
        for sound in signs:
            own.append(last := _UtteredWord(place, Spoken("", sound, (NUMBER,)), sound, fixed=True))
        if last and not last.bound and (_PAUSE.search(gap) or not gap):
            last.after = _GROUP_MARK if gap else ""
        yield from own


def _spoken(
    sounds: Sounds, words: Sequence[Word], chosen: Sequence[Candidate]
) -> list[list[Spoken]]:
    """The spoken words for each written one.

    Figures are read with their neighbours: 12 000 is one number, and 1 may be une.
    """
    spoken = [sounds.spoken(candidate) for candidate in chosen]
    start = 0
    for place, word in enumerate(words):
        if not word.form[:1].isdecimal():
            continue
        if place and _continues_number(words[place - 1], word):
            figures = "".join(each.form for each in words[start : place + 1])
            part = chosen[place].parts[0]._replace(form=figures)
            spoken[place - 1], spoken[place] = [], sounds.spoken(Candidate((part,)))
        else:
            start = place
        counted = chosen[place + 1].analyses[0].tag if place + 1 < len(words) else None
        feminine = counted and counted.category == "noun" and counted.get("gender") == "f"
        if feminine and spoken[place] and spoken[place][-1].spelling.endswith("un"):
            spelled, _, analyses = spoken[place][-1]
            spoken[place][-1] = Spoken(spelled + "e", sounds.of(spelled + "e", NUMBER), analyses)
    return spoken


def _continues_number(previous: Word, word: Word) -> bool:
    grouped = re.fullmatch(r"\d{1,3} \d{3}(?:,\d+)?", previous.form + previous.after + word.form)
    return bool(grouped) and not word.before


class _Joiner:
    """Decides, between each two words, on a liaison and on the end of a rhythmic group."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._classes = classes_of(lexicon)
        self._rows = lexicon.rows(JUNCTIONS)
        self._first = ClassColumn(row.first for row in self._rows)
        self._second = ClassColumn(row.second for row in self._rows)
        self._links = [
            (re.compile(f"(?:{row.written})$"), row) for row in sorted(lexicon.rows(LINKING_SOUNDS))
        ]
        self._aspirates = {unaccented(row.written): not row.mute for row in lexicon.rows(ASPIRATES)}

    def join(self, said: Sequence[_UtteredWord]) -> None:
        syllables = 0
        for first, second in pairwise(said):
            syllables += sum(map(first.sound.count, _VOWELS))
            second.aspirate = self._is_aspirate(second.word)
            if first.after != _GROUP_MARK:
                kinds = self._kinds(first, second, syllables)
                if LIAISON in kinds and NO_LIAISON not in kinds:
                    self._link(first, second)
                elif BREAK in kinds and NO_BREAK not in kinds and first.after and not first.bound:
                    first.after = _GROUP_MARK
            if first.after == _GROUP_MARK:
                syllables = 0

    def _kinds(self, first: _UtteredWord, second: _UtteredWord, syllables: int) -> set[str]:
        before: Names = self._classes.of(first.word.analyses[-1])
        bits = self._first[before] & self._second[self._classes.of(second.word.analyses[0])]
        rows = (self._rows[number] for number in row_numbers(bits))
        return {row.kind for row in rows if syllables >= row.syllables}

    def _is_aspirate(self, word: Spoken) -> bool:
        letters = unaccented(word.spelling) + EDGE
        beginnings = (letters[:length] for length in range(len(letters), 0, -1))
        return next((self._aspirates[b] for b in beginnings if b in self._aspirates), False)

    def _link(self, first: _UtteredWord, second: _UtteredWord) -> None:
        vowel = second.sound[0] in _VOWELS + _GLIDES and not second.aspirate
        for written, row in () if first.fixed else self._links:
            if written.search(first.word.spelling) and first.sound.endswith(row.alone):
                end = row.before_vowel if vowel else row.before_consonant
                first.sound = first.sound.removesuffix(row.alone) + end
                return


class _UnstableERules:
    def __init__(self, lexicon: Lexicon) -> None:
        self._rules: dict[str, list[tuple[LetterContext, bool]]] = {INNER_E: [], FINAL_E: []}
        for row in sorted(lexicon.rows(UNSTABLE_E)):
            context = LetterContext(row.before, row.after, _VOWELS + _NASAL, _CONSONANTS + _GLIDES)
            self._rules[row.kind].append((context, row.sounded))

    def settle(self, group: Sequence[_UtteredWord]) -> None:
        """Decide which unstable e of a rhythmic group are sounded.

        It goes from left to right, so that an e which falls makes the next one stay.
        """
        heard = EDGE
        for place, each in enumerate(group):
            ahead = "".join(
                _BETWEEN_WORDS + _ASPIRATE * other.aspirate + other.sound
                for other in group[place + 1 : place + _LONGEST_LOOK]
            )
            ahead += EDGE * (place + _LONGEST_LOOK >= len(group))
            keeps_all = each.fixed or each.word.analyses[-1].tag.get("kind") == "proper"
            sound, *pieces = each.sound.split(_SCHWA)
            for number, piece in enumerate(pieces):
                rest = _SCHWA.join(pieces[number:]) + ahead
                kept = keeps_all or self._sounded(INNER_E, heard + sound, rest, True)
                sound += _SCHWA * kept + piece
            mute = _MUTE_E.search(each.word.spelling) and each.sound == each.word.sound
            if mute and sound[-1:] in _CONSONANTS and not each.sound.endswith(_SCHWA):
                sound += _SCHWA * self._sounded(FINAL_E, heard + sound, ahead, False)
            each.sound = sound
            heard += sound + _BETWEEN_WORDS

    def _sounded(self, kind: str, before: str, after: str, otherwise: bool) -> bool:
        fitting = (sounded for where, sounded in self._rules[kind] if where.fits(before, after))
        return next(fitting, otherwise)

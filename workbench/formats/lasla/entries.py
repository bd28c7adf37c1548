"""From a sentence's readings to LASLA's entries, each of which is one card or one line."""

import os
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from workbench.formats.choices import Choice
from workbench.formats.lasla.greek import punched
from workbench.languages.latin.tenses import AUXILIARY, compound_tense
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Reading, make
from workbench.text.model import LOCUTION, Join

WORD, ENCLITIC, FUSED = "&", "=", "#"
ENCLITICS = {"que": "QVE", "ue": "VE", "ve": "VE", "ne": "NE", "n": "NE", "ine": "NE", "cum": "CVM"}
MERE_AUXILIARY = Analysis(*AUXILIARY, Tag.parse("auxiliary"))


class CardEntry(NamedTuple):
    sign: str
    form: str
    analysis: Analysis | None
    subordination: str = ""


Entries = list[list[CardEntry]]
"""A word's entries, by candidate."""


class SentenceEntries:
    """`entries` runs beside the choices. A word that went onto another's card has none."""

    def __init__(self, choices: Sequence[Choice], pairs_on_one_card: bool) -> None:
        self._choices, self._one_card = choices, pairs_on_one_card
        self.entries: list[Entries] = [
            [_entries(word.form, readings[0], word.subordination)]
            if len(readings) == 1
            else [_entries(word.form, reading, word.subordination) for reading in readings]
            or [[CardEntry(WORD, punched(word.form), None, word.subordination)]]
            for word, readings, _, _, _ in choices
        ]
        self.as_read = [choice.as_read for choice in choices]
        self.moved = 0
        """How many words went onto the card or line of another that is not their neighbour."""
        for join, head, members in list(self._joins()):
            if not all(self.as_read[place] for place in members):
                for place in members:
                    self.as_read[place] = False
            (self._join_locution if join.kind == LOCUTION else self._join_pair)(join, head, members)
            if members[-1] - members[0] >= len(members):
                self.moved += sum(not self.entries[place] for place in members)

    def _joins(self) -> Iterator[tuple[Join, int, list[int]]]:
        groups: dict[int, list[int]] = {}
        for place, choice in enumerate(self._choices):
            if choice.word.join:
                groups.setdefault(choice.word.join.head, []).append(place)
        for head_id, members in groups.items():
            heads = [place for place in members if self._choices[place].word.id == head_id]
            if heads and all(len(self.entries[place]) == 1 for place in members):
                join = self._choices[heads[0]].word.join
                assert join
                yield join, heads[0], members

    def _join_locution(self, join: Join, head: int, members: list[int]) -> None:
        own = [entry for place in members for entry in self.entries[place][0]]
        form = " ".join(bare(entry.form) for entry in own if entry.sign != ENCLITIC)
        code = next((entry.subordination for entry in own if entry.subordination), "")
        for place in members:
            self.entries[place] = []
        enclitics = [entry for entry in own if entry.sign == ENCLITIC]
        self.entries[head] = [[CardEntry(WORD, form, join.analysis, code), *enclitics]]

    def _join_pair(self, join: Join, head: int, members: list[int]) -> None:
        verbs = [
            (place, number, entry.analysis)
            for place in sorted(members, key=lambda place: place != head)
            for own in self.entries[place]
            for number, entry in enumerate(own)
            if entry.analysis and entry.analysis.tag.category in ("verb", "auxiliary")
        ]
        if not verbs or verbs[0][0] != head or (len(verbs) == 1 and not join.unsaid):
            return
        (_, here, analysis), (other, there, helper) = verbs[0], verbs[-1]
        own, others = self.entries[head][0], self.entries[other][0]
        participle, auxiliary = own[here], others[there]
        joined = participle._replace(
            analysis=compound_tense(analysis, helper) or join.analysis,
            subordination=participle.subordination or auxiliary.subordination,
        )
        first, second = bare(participle.form), bare(auxiliary.form)
        if len(verbs) == 1:
            own[here] = joined._replace(form=f"{participle.form} ({join.unsaid})")
        elif self._one_card and other == head:
            own[here] = joined._replace(form=first + second)
            del own[there]
        elif self._one_card:
            own[here] = joined._replace(
                form=" ".join((first, second)[:: 1 if head < other else -1])
            )
            del others[there]
            if all(entry.sign == ENCLITIC for entry in others):
                own += others
                self.entries[other] = []
        else:
            forms = participle.form, auxiliary.form
            if head < other:
                forms = f"{forms[0]} <{second}>", f"<{first}> {forms[1]}"
            elif other < head:
                forms = f"<{second}> {forms[0]}", f"{forms[1]} <{first}>"
            own[here] = joined._replace(form=forms[0])
            others[there] = CardEntry(
                auxiliary.sign, forms[1], helper._replace(tag=MERE_AUXILIARY.tag)
            )


def bare(form: str) -> str:
    """Without the rest of a fused word: `factum<st>` and `<factum>st` give factum and st."""
    if form.startswith("<") and not form.endswith(">") and ">" in form:
        return form.partition(">")[2]
    if form.endswith(">") and (own := form.rpartition("<")[0]):
        return bare(own)
    return form


def _entries(form: str, reading: Reading, subordination: str) -> list[CardEntry]:
    if len(reading) == 1:
        return [make(CardEntry, (WORD, punched(form), reading[0][1], subordination))]
    pieces = written_pieces(form, [part for part, _ in reading])
    leaning = [n > 0 and a.lemma in ENCLITICS.values() for n, (_, a) in enumerate(reading)]
    fused = ["" if leans else piece for piece, leans in zip(pieces, leaning, strict=True)]
    verb = next((n for n, (_, a) in enumerate(reading) if a.tag.category == "verb"), 0)
    entries = []
    for n, (piece, (_, analysis)) in enumerate(zip(pieces, reading, strict=True)):
        if not leaning[n]:
            before, after = "".join(fused[:n]), "".join(fused[n + 1 :])
            piece = (before and f"<{before}>") + piece + (after and f"<{after}>")
        sign = ENCLITIC if leaning[n] else FUSED if n else WORD
        entries.append(CardEntry(sign, piece, analysis, subordination if n == verb else ""))
    return entries


def written_pieces(form: str, parts: Sequence[str]) -> list[str]:
    """The word cut as its parts are, though they be spelled in full: Mercurio + est gives st."""
    pieces: list[str] = []
    for place in range(len(parts) - 1, 0, -1):
        shared = os.path.commonprefix([form.lower()[::-1], parts[place].lower()[::-1]])
        cut = max(place, len(form) - max(1, len(shared)))
        cut -= cut > place and form[cut - 1 : cut] in ("'", "’")
        form, pieces = form[:cut], [form[cut:] or parts[place], *pieces]
    return [form, *pieces]

"""A word's CoNLL-U columns. What they have no place for goes into MISC, so nothing is lost."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from workbench.formats.base import MARK
from workbench.formats.choices import Choice
from workbench.formats.conllu.columns import escaped, written_tag
from workbench.languages.ud import UdMapping, UdToken
from workbench.morphology.values import Analysis
from workbench.text.model import LOCUTION, TENSE

Row = list[str]
OWN_MISC = frozenset((
    "LASLAVariant", "Tag", "Lemma", "Tac", "Locution", "LocutionIndex", "LocutionTag", "Role",
    "Subordination", "Function", "Group", "Note", "Flagged", "SpaceAfter", "Suggested",
))  # fmt: skip
_MARK = re.compile(rf"({MARK.pattern})(\s*)")


def _row(token: UdToken, misc: dict[str, str]) -> Row:
    cells = [" ".join(cell.split()) or "_" for cell in token[:5]]
    items = "|".join([f"{name}={escaped(value)}" for name, value in misc.items() if value])
    return ["", *cells, "_", "_", "_", items or "_"]


def marks(punctuation: str) -> list[Row]:
    return [
        _row(UdToken(mark, mark, "PUNCT"), {"SpaceAfter": "" if space else "No"})
        for mark, space in _MARK.findall(punctuation)
    ]


class RowMaker:
    def __init__(self, mapping: UdMapping) -> None:
        self._mapping = mapping
        self._token = lru_cache(maxsize=100_000)(self._exact_token)

    def _exact_token(self, form: str, analysis: Analysis) -> tuple[UdToken, dict[str, str]]:
        token = self._mapping.write(form, analysis)
        if token.upos == "PUNCT":
            token = token._replace(upos="SYM")
        again = self._mapping.read(token)
        misc = {"LASLAVariant": analysis.index}
        if again != analysis:
            misc["Tag"] = written_tag(analysis.tag) or ";"
            misc["Lemma"] = "" if again and again.lemma == analysis.lemma else analysis.lemma
        return token, misc

    def rows(self, sentence: Sequence[Choice]) -> Iterator[list[Row]]:
        """For each word its one token, or its range and then its tokens."""
        for choice in sentence:
            word = choice.word
            tokens = list(self._tokens(choice))
            for _, misc in tokens:
                misc["Ref"] = word.reference
                misc["Suggested"] = "Yes" if choice.readings and not word.decision else ""
            tokens[0][1].update(
                Role=word.role,
                Subordination=word.subordination,
                Function=choice.function,
                Group=word.group,
                Note=word.note,
                Flagged="Yes" if word.flagged else "",
            )
            if len(tokens) > 1:
                tokens.insert(0, (UdToken(word.form, "_", "_"), {}))
            tokens[0][1]["SpaceAfter"] = "" if word.after[:1].isspace() else "No"
            yield [_row(*token) for token in tokens]

    def _tokens(self, choice: Choice) -> Iterator[tuple[UdToken, dict[str, str]]]:
        word, join = choice.word, choice.word.join
        if not choice.readings:
            yield UdToken(word.form, "_", "_"), {}
            return
        reading = choice.readings[0]
        verbs = [n for n, (_, a) in enumerate(reading) if a.tag.category in ("verb", "auxiliary")]
        for n, (form, analysis) in enumerate(reading):
            token, shared = self._token(form if reading[1:] else word.form, analysis)
            misc = dict(shared)
            if join and join.kind == TENSE and n in verbs:
                auxiliary = join.head != word.id or n != verbs[0]
                token = self._mapping.in_pair(token, join.analysis, auxiliary)
                misc["Tac"] = "" if auxiliary else join.unsaid
            elif join and join.kind == LOCUTION and not n:
                misc["Locution"], misc["LocutionIndex"] = join.analysis[:2]
                misc["LocutionTag"] = written_tag(join.analysis.tag) if join.head == word.id else ""
            yield token, misc

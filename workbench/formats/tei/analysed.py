"""The analyses on a TEI text's `w` elements, where their `pos` is Universal Dependencies'."""

from collections.abc import Sequence

from workbench.formats.base import Source
from workbench.formats.conllu.columns import mapping_for
from workbench.formats.markup import Element
from workbench.languages.ud import UdToken
from workbench.text.model import FROM_FILE, Decision, Word, sentences

_REACH = 8
"""How many elements may be passed over in search of a word's own."""


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text))


def with_analyses(words: list[Word], elements: Sequence[Element], source: Source) -> list[Word]:
    """A word gets a decision where one element, or several in a row, spell it."""
    mapping = mapping_for(source.language, source.lexicon)
    forms = ["".join(map(str, element.itertext())).strip() for element in elements]
    letters = list(map(_letters, forms))
    start = 0
    for sentence in sentences(words):
        spans = []
        for place in sentence:
            spans.append(_spelling(letters, start, _letters(words[place].form)))
            start = spans[-1].stop or start
        tokens = [_token(forms[n], elements[n]) for span in spans for n in span]
        analyses = [mapping.read(token) for token in tokens]
        mapping.complete(analyses, ["_"] * len(tokens), {})
        parts = iter(zip(tokens, analyses, strict=True))
        for place, span in zip(sentence, spans, strict=True):
            own = [next(parts) for _ in span]
            reading = tuple((token.form, analysis) for token, analysis in own if analysis)
            if reading and len(reading) == len(own):
                words[place] = words[place]._replace(decision=Decision(reading, FROM_FILE))
    return words


def _spelling(letters: Sequence[str], start: int, word: str) -> range:
    for first in range(start, min(start + _REACH, len(letters))):
        spelled = ""
        for last in range(first, min(first + _REACH, len(letters))):
            spelled += letters[last]
            if spelled == word and letters[first]:
                return range(first, last + 1)
            if not word.startswith(spelled):
                break
    return range(0)


def _token(form: str, element: Element) -> UdToken:
    lemma, pos, msd = (element.get(name) or "_" for name in ("lemma", "pos", "msd"))
    xpos = element.get("type", "")[:2].strip("_") or "_"
    index = element.get("subtype", "") if element.get("type") else ""
    return UdToken(form, lemma, pos, xpos, "|".join(msd.split()), index)

"""The listing that Denooz printed: every word with all its candidates, for checking on paper."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import TextIO

from workbench.formats.base import Export
from workbench.formats.choices import Choice, choices
from workbench.formats.lasla.entries import SentenceEntries
from workbench.formats.lasla.places import Places
from workbench.formats.losses import Losses
from workbench.morphology.values import Analysis, Candidate, analyses_of
from workbench.text.model import written_together

KEY = (
    "* decided   ? guessed   x set aside by a rule   + a further part of the same word"
    "   = joined   ~ joined by suggestion"
)


def _placed(export: Export) -> Iterator[tuple[Choice, list[Choice], Places | None]]:
    """Each word with its sentence and the places of its card, unless it is on another's card."""
    places, reference = Places.first(export.text), None
    for sentence in choices(export, Losses(), ranked=True):
        cards = SentenceEntries(sentence, pairs_on_one_card=True).entries
        for choice, entries in zip(sentence, cards, strict=True):
            if entries:
                if reference not in (None, choice.word.reference):
                    places = places._replace(in_paragraph=1)
                reference = choice.word.reference
            yield choice, sentence, places if entries else None
            places = places.after(entries, False, choice is sentence[-1])


def write(export: Export, stream: TextIO) -> list[str]:
    text, grammar = export.text, export.lexicon.grammar

    @lru_cache(maxsize=100_000)
    def described(analysis: Analysis) -> str:
        codes = "".join(f"{code}  " for code in reversed(export.language.codes(analysis).values()))
        return f"{analysis.lemma:<17} {analysis.index:1}  {codes}{grammar.describe(analysis.tag)}"

    role_width = max((len(word.role) + 1 for word in text.words if word.role), default=0)
    role_width = role_width and max(role_width, len("Role "))

    def columns(places: Sequence[object], reference: str, role: str, form: str) -> str:
        in_paragraph, in_sentence, in_work = places
        numbers = f"{in_work:>6}  {reference:<10} {in_paragraph:>4} {in_sentence:>5}"
        return f"{numbers}  {role:<{role_width}}{form:<20}"

    heads = columns(("Par.", "Sent.", "Work"), "Reference", "Role" if role_width else "", "Form")
    stream.write(f"{text.work_code}  {text.title}\n")
    for name, value in text.details._asdict().items():
        stream.write(f"{name.capitalize()}: {value}\n" if value else "")
    stream.write(f"{KEY}\n\n{heads}   Lemma and analysis\n")
    for choice, sentence, places in _placed(export):
        word, ranking = choice.word, choice.ranking
        listed = [
            ("x" if rule else "?" if candidate.guess else " ", candidate)
            for candidate, rule in zip(ranking.candidates, ranking.ruled_out, strict=True)
        ]
        if word.decision:
            decided = analyses_of(word.decision.reading)
            others = [each for each in listed if each[1].analyses != decided]
            listed = [("*", Candidate.given(word.decision.reading)), *others]
        margin = columns(places or ("", "", ""), word.reference, word.role, word.form)
        lines = [
            f"{'+' if number else sign} {described(part.analysis)}"
            for sign, candidate in listed
            for number, part in enumerate(candidate.parts)
        ]
        if join := word.join:
            members = [n for n, each in enumerate(sentence) if each.word.join == join]
            forms = written_together([each.word for each in sentence], members, join.unsaid)
            lines.append(f"{'=' if word.decision else '~'} {described(join.analysis)}  [{forms}]")
        for line in lines or ["? no analysis"]:
            stream.write(f"{margin} {line}\n")
            margin = " " * len(margin)
        stream.write("\n" if word.ends_sentence else "")
    return []

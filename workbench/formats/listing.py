"""The listing that Denooz printed: every word with all its candidates, for checking on paper."""

from functools import lru_cache
from typing import TextIO

from workbench.formats.base import Export
from workbench.formats.choices import choices
from workbench.formats.losses import Losses
from workbench.morphology.values import Analysis, Candidate, analyses_of
from workbench.text.model import written_together

KEY = (
    "* decided   ? guessed   x set aside by a rule   + a further part of the same word"
    "   = joined   ~ joined by suggestion"
)


def write(export: Export, stream: TextIO) -> list[str]:
    text, grammar = export.text, export.lexicon.grammar

    @lru_cache(maxsize=100_000)
    def described(analysis: Analysis) -> str:
        codes = "".join(f"{code}  " for code in reversed(export.language.codes(analysis).values()))
        return f"{analysis.lemma:<17} {analysis.index:1}  {codes}{grammar.describe(analysis.tag)}"

    stream.write(f"{text.work_code}  {text.title}\n{KEY}\n\n")
    words = (
        (choice.word, choice.ranking, sentence)
        for sentence in choices(export, Losses(), ranked=True)
        for choice in sentence
    )
    for place, (word, ranking, sentence) in enumerate(words, text.first_place):
        listed = [
            ("x" if rule else "?" if candidate.guess else " ", candidate)
            for candidate, rule in zip(ranking.candidates, ranking.ruled_out, strict=True)
        ]
        if word.decision:
            decided = analyses_of(word.decision.reading)
            others = [each for each in listed if each[1].analyses != decided]
            listed = [("*", Candidate.given(word.decision.reading)), *others]
        margin = f"{place:>6}  {word.reference:<10} {word.form:<20}"
        lines = [
            f"{'+' if number else sign} {described(part.analysis)}"
            for sign, candidate in listed
            for number, part in enumerate(candidate.parts)
        ]
        if join := word.join:
            members = [n for n, choice in enumerate(sentence) if choice.word.join == join]
            forms = written_together([choice.word for choice in sentence], members, join.unsaid)
            lines.append(f"{'=' if word.decision else '~'} {described(join.analysis)}  [{forms}]")
        for line in lines or ["? no analysis"]:
            stream.write(f"{margin} {line}\n")
            margin = " " * len(margin)
        stream.write("\n" if word.ends_sentence else "")
    return []

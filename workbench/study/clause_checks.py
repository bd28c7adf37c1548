"""The part of the check before export that holds subordination codes against their sentences."""

from collections.abc import Iterator, Sequence

from workbench.context.subordination import ClauseCodes, codes_on_heads, decided_analyses
from workbench.messages import say
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.values import Analysis
from workbench.text.model import Word, sentences

NO_VERB, NO_SUBORDINATOR, NO_CODE = "no verb", "no subordinator", "no code"
CLAUSE_KINDS = {
    NO_VERB: say("Subordinating words with no verb"),
    NO_SUBORDINATOR: say("Subordination codes that name no word of their sentence"),
    NO_CODE: say("Verbs with no subordination code"),
}


def clause_findings(
    codes: ClauseCodes, lexicon: Lexicon, words: Sequence[Word]
) -> Iterator[tuple[int, str, str]]:
    """Places, kinds and messages. In a text with no code at all, none is missed."""
    own = codes_on_heads(words)
    coded = any(own)
    for span in sentences(words):
        analyses = {place: decided_analyses(words[place]) for place in span}
        uncoded = [n for n in span if not own[n] and codes.is_finite(analyses[n])]
        for place in uncoded if coded else ():
            yield place, NO_CODE, say("Enter confirms the suggested code, and S gives another.")
        if not all(words[place].decision for place in span):
            continue
        named = {
            (place, analysis): found
            for place in span
            for analysis in analyses[place]
            if (found := codes.codes_named_by(lexicon, analysis))
        }
        possible, used = {code for each in named.values() for code in each}, {own[n] for n in span}
        for place in span:
            if own[place] not in possible and codes.names_a_word(lexicon, own[place]):
                message = say("No word of this sentence gives the code {code}.", code=own[place])
                yield place, NO_SUBORDINATOR, message
        for (place, analysis), its_codes in () if uncoded else named.items():
            if used.isdisjoint(its_codes) and _needs_a_verb(
                analysis, place - span.start, words[place - 1]
            ):
                message = say(
                    "No verb of this sentence has {code}, the code of {lemma}.",
                    code=its_codes[0],
                    lemma=analysis.headword,
                )
                yield place, NO_VERB, message


def _needs_a_verb(analysis: Analysis, words_before: int, previous: Word) -> bool:
    """A question may be a main clause, and a relative adverb may compare two nouns. A relative
    pronoun may only link a sentence to the last: it then opens it, perhaps after a preposition."""
    kind = analysis.tag.get("kind")
    if analysis.tag.category == "pronoun" and kind == "relative":
        governed = any(each.tag.category == "preposition" for each in decided_analyses(previous))
        return words_before > governed and not set(previous.after) & set(":;")
    return kind == "subordinating"

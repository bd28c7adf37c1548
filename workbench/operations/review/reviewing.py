"""What a philologist does to a word in the grid. Each function is one step of history."""

from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from workbench.context.hosts import host_finder
from workbench.context.joins import Joins, Proposal
from workbench.context.subordination import check_code, codes_on_heads, decided_analyses
from workbench.errors import NotFound
from workbench.messages import say
from workbench.morphology.tables.core import CLITICS
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import HOST
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis, Candidate, Reading, analyses_of
from workbench.operations.open_text import OpenText
from workbench.operations.review.subordination import with_codes
from workbench.text.model import (
    INSIDE,
    LONGEST_SEGMENT,
    NONE,
    TENSE,
    Decision,
    Word,
    written_together,
)


def lexicon_of(text: OpenText) -> Lexicon:
    return text.engine.analyser(text.id).lexicon


def place_of(text: OpenText, word_id: int) -> int:
    place = text.place_of(word_id)
    if place is None:
        raise NotFound(say("That word is no longer in the text."))
    return place


def decide(text: OpenText, place: int, reading: Reading) -> None:
    """Give a word a reading, as the user's own decision.

    A join that the word is in follows the new reading, or is parted if it cannot. A verb that has
    no subordination code gets the suggested one.
    """
    word = text.words[place]
    decided = word._replace(decision=Decision(reading))
    lemmas = " + ".join(analysis.headword for _, analysis in reading)
    description = say("Decide {form}: {lemma}", form=word.form, lemma=lemmas)
    same = word.decision and analyses_of(word.decision.reading) == analyses_of(reading)
    if same or not word.join:
        others = [text.words[each] for each in members(text.words, place) if each != place]
        own, *coded = with_codes(text, [decided, *others])
        text.update(description, [own, *(each for each in coded if each not in others)])
        return
    places = members(text.words, place)
    start = places[0]
    words = [each._replace(join=None) for each in text.words[start : places[-1] + 1]]
    words[place - start] = decided._replace(join=None)
    join = next(
        (
            word.join._replace(analysis=proposal.analysis)
            for proposal in Joins(lexicon_of(text), text.engine.language.tenses, words).possible(0)
            if sorted(start + each for each in proposal.places) == places
            and (proposal.kind, proposal.unsaid) == (word.join.kind, word.join.unsaid)
        ),
        None,
    )
    places.sort(key=lambda each: each != place)
    changed = [words[each - start]._replace(join=join) for each in places]
    if not join:
        codes = {each.id: each.subordination for each in parted(text.words, [place])}
        changed = [each._replace(subordination=codes[each.id]) for each in changed]
    text.update(description, with_codes(text, changed))


class Cut(NamedTuple):
    """A way to cut a word into clitics and the word proper, which is still to be analysed."""

    before: Reading
    host: str
    after: Reading

    @property
    def written(self) -> str:
        return " + ".join([*(f for f, _ in self.before), self.host, *(f for f, _ in self.after)])

    def reading(self, analysis: Analysis) -> Reading:
        return (*self.before, (self.host, analysis), *self.after)


def cuts_of(text: OpenText, word: Word, first: Candidate | None = None) -> list[Cut]:
    """The cut of `first`, the uncut word, its candidates' cuts, and any that a clitic allows."""
    lexicon, form = lexicon_of(text), word.form
    host_of, key = host_finder(lexicon), lexicon.spelling.key

    def cut(reading: Reading) -> Cut:
        host = host_of(analyses_of(reading))
        return Cut(reading[:host], reading[host][0], reading[host + 1 :])

    cuts = [cut(first.reading)] if first else []
    cuts += [Cut((), form, ()), *(cut(c.reading) for c in text.engine.candidates(word, text.id))]
    for row in lexicon.rows(CLITICS):
        clitic, size = Analysis(row.lemma or row.form, row.index, Tag.parse(row.tag)), len(row.form)
        if row.form == HOST or not row.tag or size >= len(form):
            continue
        if host_of([clitic, clitic]):
            if key(form[:size]) == key(row.form):
                cuts.append(Cut(((form[:size], clitic),), form[size:], ()))
        elif key(form[-size:]) == key(row.form):
            cuts.append(Cut((), form[:-size], ((form[-size:], clitic),)))
    distinct: dict[str, Cut] = {}
    for each in cuts:
        distinct.setdefault(each.written, each)
    return list(distinct.values())


def take_back(text: OpenText, place: int) -> None:
    word = text.words[place]
    alone = {each.id: each for each in parted(text.words, [place])}
    word, others = alone.pop(word.id, word), alone.values()
    description = say("Take back the decision on {form}", form=word.form)
    own = with_codes(text, [word._replace(decision=None, join=None)])
    text.update(description, [*own, *others])


def members(words: Sequence[Word], place: int) -> list[int]:
    """The places of the words that share a card with this one, itself included."""
    join = words[place].join
    if not join:
        return [place]
    near = range(max(place - LONGEST_SEGMENT, 0), min(place + LONGEST_SEGMENT + 1, len(words)))
    return [n for n in near if (other := words[n].join) and other[:2] == join[:2]]


def parted(words: Sequence[Word], places: Sequence[int]) -> list[Word]:
    """The words of the joins that these places are in, each on its own again. The
    subordination code of a compound tense goes to its auxiliary, which is now the verb."""
    alone: dict[int, Word] = {}
    for place in places:
        if join := words[place].join:
            group = members(words, place)
            code = "".join(codes_on_heads([words[each] for each in group]))
            for each in group:
                alone[each] = word = words[each]._replace(join=None)
                if join.kind == TENSE and len(group) == 2:
                    alone[each] = word._replace(subordination="" if word.id == join.head else code)
    return [alone[place] for place in sorted(alone)]


def _joins(text: OpenText, place: int) -> tuple[int, Joins]:
    span = text.rankings.segment(place)
    words, rankings = text.words[span.start : span.stop], text.rankings[span.start : span.stop]
    return span.start, Joins(lexicon_of(text), text.engine.language.tenses, words, rankings)


def proposed_joins(text: OpenText, place: int) -> list[Proposal]:
    """Those of the sentence that this word is in, with places in the text."""
    start, joins = _joins(text, place)
    return [each.shifted(start) for each in joins.proposed()]


def possible_joins(text: OpenText, place: int) -> list[Proposal]:
    start, joins = _joins(text, place)
    return [each.shifted(start) for each in joins.possible(place - start)]


def revised(words: Sequence[Word], proposal: Proposal) -> list[Word]:
    """The words whose decisions the proposal would change."""
    return [
        words[place]
        for place, reading in zip(proposal.places, proposal.readings, strict=True)
        if (decision := words[place].decision) and decision.reading != reading
    ]


def joined(words: Sequence[Word], proposal: Proposal) -> list[Word]:
    """The proposal's words, decided and joined."""
    join = proposal.as_join(words)
    made = []
    for place, reading in zip(proposal.places, proposal.readings, strict=True):
        old = words[place].decision
        decision = old if old and old.reading == reading else Decision(reading)
        made.append(words[place]._replace(join=join, decision=decision, apart=False))
    return made


def join(text: OpenText, proposal: Proposal) -> None:
    forms = written_together(text.words, proposal.places, proposal.unsaid)
    text.update(say("Join {forms}", forms=forms), with_codes(text, joined(text.words, proposal)))


def part(text: OpenText, place: int) -> None:
    """Undo the join that a word is in.

    The words keep their decisions, and the join is not proposed again.
    """
    if whole := text.words[place].join:
        forms = written_together(text.words, members(text.words, place), whole.unsaid)
        words = [word._replace(apart=word.id == whole.head) for word in parted(text.words, [place])]
        text.update(say("Part {forms}", forms=forms), words)


def refuse_join(text: OpenText, proposal: Proposal) -> None:
    """Refuse a proposed join.

    Its head gets no more proposals; an auxiliary stays free for another participle. No word is
    decided.
    """
    forms = written_together(text.words, proposal.places, proposal.unsaid)
    head = text.words[proposal.places[0]]
    text.update(say("Keep {forms} apart", forms=forms), [head._replace(apart=True)])


def allow_join(text: OpenText, place: int) -> None:
    word = text.words[place]
    text.update(say("Propose joins for {form} again", form=word.form), [word._replace(apart=False)])


def set_subordination(text: OpenText, place: int, code: str) -> None:
    """Give a verb its subordination code.

    Any code of two characters is kept, as the table of them is open. A compound tense has its code
    on its head. With none, a finite verb has its suggestion again, and another form refuses the one
    that it had.
    """
    head, codes = head_of(text, place), text.engine.language.subordination
    word, ranking = text.words[head], text.rankings[head]
    if code := code.strip().upper():
        check_code(code)
    elif codes and ranking.subordination and ranking.candidates:
        finite = codes.is_finite(decided_analyses(word) or ranking.candidates[0].analyses)
        code = "" if finite else NONE
    others = [text.words[each] for each in members(text.words, head) if each != head]
    cleared = [each._replace(subordination="") for each in others if each.subordination]
    description = say("Set the subordination code of {form}", form=word.form)
    text.update(description, [word._replace(subordination=code), *cleared])


def head_of(text: OpenText, place: int) -> int:
    whole = text.words[place].join
    head = text.place_of(whole.head) if whole else None
    return place if head is None else head


def set_syntax(text: OpenText, place: int, function: str, group: str, length: int = 0) -> None:
    """Correct a word's function and group.

    An empty function or group follows the proposal. With `length`, the group that begins here has
    so many words and no more.
    """
    word = text.words[place]
    following = text.words[place + 1 : text.rankings.segment(place).stop]
    changed = [word._replace(function=function, group=group)]
    if length:
        changed += [each._replace(group=INSIDE) for each in following[: length - 1]]
        following = following[length - 1 :]
    if length or (group != word.group and group != INSIDE):
        left_over = takewhile(lambda each: each.group == INSIDE, following)
        changed += [each._replace(group="") for each in left_over]
    if length and following and following[0].group in ("", INSIDE):
        # Else the group could be carried on into the next word.
        proposed = text.rankings[place + length].group
        if proposed and proposed.before:
            changed.append(following[0]._replace(group=proposed.kind))
    changed = list({each.id: each for each in changed}.values())
    text.update(say("Set the function and group of {form}", form=word.form), changed)


def set_note(text: OpenText, place: int, note: str) -> None:
    word = text.words[place]
    text.update(say("Note on {form}", form=word.form), [word._replace(note=note.strip())])


def toggle_flag(text: OpenText, place: int) -> None:
    word = text.words[place]
    description = (
        say("Take the flag off {form}", form=word.form)
        if word.flagged
        else say("Flag {form} to come back to", form=word.form)
    )
    text.update(description, [word._replace(flagged=not word.flagged)])

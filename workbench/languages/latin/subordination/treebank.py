"""What the trees of a Universal Dependencies treebank say about each verb's clause."""

import gzip
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from workbench.context.subordination import MAIN
from workbench.languages.latin.subordination.subordinators import PARATACTIC
from workbench.text.model import Word

_ENCLITICS = ("que", "ue", "ve")
_RESPELLED = {"que": "quae", "Que": "Quae"}
"""So that what is learned about relatives does not depend on the rules for medieval spelling."""
_RELATIVE = ("QV", "VB", "VN", "VT", "CV", "AN", "NV")
"""How the relative and interrogative words begin."""


class ClauseLabel(NamedTuple):
    """What a tree says of a verb. Places count from the tree's first word."""

    introducers: tuple[int, ...] = ()
    """Any of them is right, as both words of `nisi quod` are."""
    code: str = ""
    """Where no word introduces the clause; empty for a form that is the verb of no clause."""
    finite: bool = True


@dataclass(eq=False)
class _Node:
    place: int
    lemma: str
    features: str
    deprel: str
    head: "_Node | None" = None
    children: list["_Node"] = field(default_factory=list)

    @property
    def relation(self) -> str:
        return self.deprel.partition(":")[0]

    @property
    def is_auxiliary(self) -> bool:
        return self.relation in ("aux", "cop")

    def has(self, *features: str) -> bool:
        return all(feature in self.features for feature in features)

    def dependents(self, relation: str) -> list["_Node"]:
        return [child for child in self.children if child.relation == relation]

    @property
    def finite_verb(self) -> "_Node | None":
        """That of the clause which this word heads."""
        verbs = (self, *(child for child in self.children if child.is_auxiliary))
        return next((verb for verb in verbs if verb.has("VerbForm=Fin")), None)

    def clause(self) -> Iterator["_Node"]:
        """Its words, without those of the finite clauses below."""
        yield self
        for child in self.children:
            if not child.finite_verb:
                yield from child.clause()


class LabelledSentence(NamedTuple):
    words: list[Word]
    labels: dict[int, ClauseLabel]


def read_treebank(path: Path, subordinators: frozenset[str]) -> Iterator[LabelledSentence]:
    """`subordinators` are lemmas: some treebanks do not mark relative adverbs as such."""
    text = gzip.decompress(path.read_bytes()).decode()
    marks_absolutes = "advcl:abs" in text
    for block in text.strip().split("\n\n"):
        words, nodes = _read_tree(
            [line.split("\t") for line in block.splitlines() if line[0] != "#"]
        )
        labels = {}
        for node in nodes:
            head = node.head if node.is_auxiliary and node.head else node
            label = None
            if node.has("VerbForm=Fin"):
                label = _finite_label(head, subordinators)
            elif node.has("VerbForm=Inf"):
                label = _infinitive_label(head)
            elif node.has("VerbForm=Part", "Case=Abl"):
                label = _participle_label(head, marks_absolutes)
            if label:
                labels[node.place] = label
        if words:
            yield LabelledSentence(words, labels)


def _read_tree(rows: list[list[str]]) -> tuple[list[Word], list[_Node]]:
    words: list[Word] = []
    nodes: dict[str, _Node] = {}
    written_until = 0
    for number, form, lemma, _, _, features, _, deprel, *_ in rows:
        if "." in number:
            continue
        first, _, last = number.partition("-")
        if int(first) > written_until:
            if not any(map(str.isalpha, form)):
                words[-1:] = [word._replace(after=word.after + form) for word in words[-1:]]
            elif lemma in _ENCLITICS and words:
                words[-1] = words[-1]._replace(form=words[-1].form + form.lstrip("-"))
            else:
                words.append(Word(_RESPELLED.get(form, form)))
        if last:
            written_until = int(last)
        else:
            lemma = lemma.upper().replace("U", "V").replace("J", "I")
            nodes[number] = _Node(len(words) - 1, lemma, features, deprel)
    for row in rows:
        if row[0] in nodes and (head := nodes.get(row[6])):
            nodes[row[0]].head = head
            head.children.append(nodes[row[0]])
    return words, list(nodes.values())


def _finite_label(head: _Node, subordinators: frozenset[str]) -> ClauseLabel | None:
    if marks := head.dependents("mark"):
        named = tuple(mark.place for mark in marks if mark.lemma in subordinators)
        return ClauseLabel(named) if named and head.head else None
    if head.has("VerbForm=Fin") and head.dependents("cop"):
        return None  # in “est qui uenit”, the relative clause stands in the main one's place
    if head.relation in ("root", "parataxis") or head.deprel == "ccomp:reported":
        return ClauseLabel(code=MAIN)
    shared = None
    if head.relation == "conj" and head.head:
        shared = _finite_label(head.head, subordinators)
        if shared and shared.code == MAIN:
            return shared
    own = sorted(head.clause(), key=lambda node: node.place)
    pronouns = [node for node in own if node.has("PronType=") and _asks_or_relates(node)]
    pronouns = pronouns or [n for n in own if n.lemma in subordinators and n.lemma[:2] in _RELATIVE]
    if pronouns:
        return ClauseLabel((pronouns[0].place,))
    if head.relation == "conj":
        return shared if head.head and head.head.finite_verb else None
    if head.relation in ("ccomp", "csubj") and (verb := head.finite_verb):
        return ClauseLabel(code=PARATACTIC if verb.has("Mood=Sub") else MAIN)
    return None


def _asks_or_relates(node: _Node) -> bool:
    kinds = node.features.partition("PronType=")[2].partition("|")[0]
    return "Rel" in kinds or "Int" in kinds


def _infinitive_label(head: _Node) -> ClauseLabel | None:
    subjects = head.dependents("nsubj")
    if any(subject.has("Case=Acc") for subject in subjects):
        return ClauseLabel(code="AG", finite=False)
    if head.relation == "conj" and head.head:
        return _infinitive_label(head.head)
    if head.relation == "root":
        return None
    return ClauseLabel(code="AG" if head.relation == "ccomp" else "", finite=False)


def _participle_label(head: _Node, marks_absolutes: bool) -> ClauseLabel:
    if head.relation == "conj" and head.head:
        head = head.head
    absolute = head.deprel == "advcl:abs" if marks_absolutes else head.relation == "advcl"
    return ClauseLabel(code="AD" if absolute else "", finite=False)

"""LASLA's conventions: how a lemma is spelled, and which index and class it has.

What is regular is here; what is a fact about one word is in `lexicons/latin/conventions/`.
"""

import csv
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from workbench.languages.latin import paradigms
from workbench.languages.latin.dictionary.variants import SpellingVariants, spelled_like
from workbench.languages.latin.dictionary.whitaker import DictionaryWord

_ASSIMILATIONS = [
    (re.compile(written), lemma)
    for written, lemma in (
        ("^AD(?=S[CPT]|GN)", "A"), ("^AD([CFGLNPRST])", r"A\1\1"), ("^ADQ", "ACQ"),
        ("^IN([LMR])", r"I\1\1"), ("^IN(?=[BP])", "IM"), ("^CON([LMR])", r"CO\1\1"),
        ("^CON(?=[BP])", "COM"), ("^OB([CFGP])", r"O\1\1"), ("^SVB([CFGP])", r"SV\1\1"),
        ("^ECF", "EFF"),
    )
]  # fmt: skip
_UNASSIMILATED = re.compile("|".join(pattern.pattern for pattern, _ in _ASSIMILATIONS))
_PLURAL = re.compile(r"[^;]*\(pl\.\)")
_PREVERB = (
    "(?:AB|ABS|A|AD|A[CFGLNPRST]|AMB|ANTE|CIRCVM|CO[LMNR]?|DE|DI[FS]?|E[FX]?|I[LMNR]|INTER|INTRO"
    "|O[BCFP]|PER|PRAE|PRAETER|PROD?|RED?|SE|SV[BCFPS]|SVBTER|SVPER|TRANS|TRA|DISPER)"
)


def assimilated(word: str) -> str:
    if _UNASSIMILATED.match(word):
        for written, lemma in _ASSIMILATIONS:
            word = written.sub(lemma, word)
    return word


def _category(entry: DictionaryWord) -> str:
    return "name" if entry.index == "N" else entry.category


def _rows(path: Path) -> list[dict[str, str]]:
    lines = [line for line in path.read_text("utf-8").splitlines() if not line.startswith("# ")]
    return list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE, restval=""))


class Conventions:
    """Turns the dictionaries' entries into words with LASLA's lemmas, indices and classes."""

    def __init__(
        self, folder: Path, headwords: set[str], articles: set[str], listed: Iterable[str]
    ) -> None:
        """The words are Lewis and Short's, and `listed` the lemmas of the project's own tables."""
        self._spellings = [
            (re.compile(row["dictionary"]), row["lemma"]) for row in _rows(folder / "spellings.tsv")
        ]
        self._any_spelling = re.compile("|".join(rule.pattern for rule, _ in self._spellings))
        self._lemmas: dict[tuple[str, str], list[dict[str, str]]] = {}
        for row in _rows(folder / "lemmas.tsv"):
            self._lemmas.setdefault((row["dictionary"], row["category"]), []).append(row)
        self._omitted: dict[tuple[str, str], list[str]] = {}
        for row in _rows(folder / "omitted.tsv"):
            self._omitted.setdefault((row["dictionary"], row["category"]), []).append(row["class"])
        preferred = {row["lemma"] for rows in self._lemmas.values() for row in rows}
        self._indices: dict[tuple[str, str], list[dict[str, str]]] = {}
        simple = set()
        for row in _rows(folder / "indices.tsv"):
            self._indices.setdefault((row["lemma"], row["category"]), []).append(row)
            if row["compounds"]:
                simple.add(row["lemma"])
        preferred.update(listed, (lemma for lemma, _ in self._indices))
        self.attested = {row["lemma"] for row in _rows(folder / "attested.tsv")}
        """Lemmas of LASLA's that the dictionaries take for by-forms or for very rare words."""
        self._variants = SpellingVariants(headwords, articles, preferred | self.attested)
        self._compound = re.compile(f"{_PREVERB}({'|'.join(sorted(simple))})")

    def applied(self, entries: list[DictionaryWord]) -> Iterator[DictionaryWord]:
        for entry in entries:
            if not entry.index:
                _assimilate(entry)
            if entry.category == "noun" and _PLURAL.match(entry.gloss) and not entry.plural_only:
                self._make_plural(entry)
            if self._any_spelling.search(entry.lemma):
                self._respell(entry)
        self._variants.unite(entries)
        for entry in entries:
            omitted = self._omitted.get((entry.lemma, _category(entry)), ())
            if "" not in omitted and not (omitted and entry.model in omitted):
                for respelled in self.respelled(entry):
                    yield from self._indexed(respelled)

    def _respell(self, entry: DictionaryWord) -> None:
        """The word keeps the dictionary's stems, and gains those of LASLA's spelling."""
        old = entry.lemma
        for written, lemma in self._spellings:
            entry.lemma = written.sub(lemma, entry.lemma)
        if not entry.index:
            entry.stems = entry.stems + spelled_like(entry.stems, old, entry.lemma)

    def _make_plural(self, entry: DictionaryWord) -> None:
        """Whitaker lists arma under armum, and says "(pl.)" in its first meaning."""
        if plural := paradigms.plural_of(entry.stems):
            entry.lemma, entry.plural_only = plural, True

    def respelled(self, entry: DictionaryWord) -> Iterator[DictionaryWord]:
        rows = self._lemmas.get((entry.lemma, _category(entry)))
        if not rows:
            yield entry
            return
        for row in rows:
            stems = entry.stems
            if row["class"] and entry.category == "adjective" and stems[0].selector == "25":
                stems = paradigms.second_class(entry.lemma, stems[0].stem, row["class"])
            elif row["class"]:
                tag = f"class={row['class']}"
                stems = [stem._replace(tag=tag) if stem.selector else stem for stem in stems]
            plural = {"pl": True, "sg": False}.get(row["number"], entry.plural_only)
            yield replace(entry, lemma=row["lemma"], stems=stems, plural_only=plural)

    def _indexed(self, entry: DictionaryWord) -> Iterator[DictionaryWord]:
        """A homograph whose clue fits; else each of those that have no clue."""
        rows = self._indices.get((entry.lemma, entry.category))
        inherited = False
        if not rows and entry.category == "verb" and (m := self._compound.fullmatch(entry.lemma)):
            rows = [row for row in self._indices[m[1], "verb"] if row["compounds"]]
            inherited = True
        if entry.index or not rows:
            yield entry
            return
        rows = [row for row in rows if row["class"] in ("", entry.model)]
        evidence = " ".join([*(f"{stem.stem}-" for stem in entry.stems), entry.gloss])
        fitting = [row for row in rows if row["clue"] and re.search(row["clue"], evidence)][:1]
        for row in fitting or [row for row in rows if not row["clue"]] or [{}]:
            gloss = entry.gloss if inherited else row.get("gloss") or entry.gloss
            yield replace(entry, index=row.get("index", ""), gloss=gloss)


def _assimilate(entry: DictionaryWord) -> None:
    """The spelling rules read adf- as aff-, so the stems need only the lemma's spelling."""
    entry.lemma = assimilated(entry.lemma)
    if any(_UNASSIMILATED.match(stem.stem) for stem in entry.stems):
        entry.stems = [stem._replace(stem=assimilated(stem.stem)) for stem in entry.stems]

"""The units that could explain a form, judged by how the lexicon's own lemmas are built."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from workbench.morphology.affixes import differing_ends
from workbench.morphology.tables.core import UNITS
from workbench.morphology.tables.lexicon import GENERATED, Lexicon
from workbench.morphology.tables.rows import FORM, GENERATOR, STEM, Unit, name_mark
from workbench.morphology.tags import Tag
from workbench.morphology.upkeep.evidence import (
    CLASS,
    GENDER,
    Sighting,
    inflects_alike,
    same_class,
)

_USUAL_SHARE = 0.7
_LEAST_GENDER_SHARE = 0.01
_FEWEST_MODELS = 10
_ENOUGH_TO_EXCLUDE = 50
_SAME_MARK_WEIGHT = 100


class Build(NamedTuple):
    """How a unit is made from its lemma: VOCO loses O and gains AV for selector 514."""

    kind: str
    selector: str
    generator: int
    plural_only: bool
    name_mark: str
    lost: str
    gained: str


class Proposer:
    """Proposes units for the forms of a corpus, and counts their precedents in the lexicon."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon, self._key = lexicon, lexicon.spelling.key
        self._endings: dict[str, list[tuple[str, int, Tag]]] = defaultdict(list)
        for selector, series in sorted(lexicon.series.items()):
            for key, endings in series.items():
                self._endings[key] += [
                    (selector, e.generator, t) for e, t in endings if not e.derives
                ]
        self._builds: Counter[Build] = Counter()
        self._together: dict[Build, Counter[Build]] = defaultdict(Counter)
        self._selectors: Counter[tuple[str, str]] = Counter()
        self._finals: Counter[tuple[str, str, str]] = Counter()
        self._letters = self._read(lexicon.rows(UNITS))
        self._in_capitals = "".join(self._letters.values()).isupper()

    def _read(self, units: Sequence[Unit]) -> dict[int, str]:
        """Count the builds, and return how the lexicon writes each letter of a key."""
        keys = self._lexicon.spelling.keys
        stems, lemmas = keys([u.stem for u in units]), keys([u.lemma for u in units])
        words: dict[tuple[str, ...], set[Build]] = defaultdict(set)
        letters: Counter[tuple[str, str]] = Counter()
        for unit, stem, lemma in zip(units, stems, lemmas, strict=True):
            if len(stem) == len(unit.stem):
                letters.update(zip(stem, unit.stem, strict=True))
            if unit.selector:
                word = unit.lemma, unit.index, self._lexicon.category_of(unit)
                words[word].add(_build(unit, stem, lemma))
                for final in {stem[-1:], ""}:
                    self._finals[unit.kind, unit.selector, final] += 1
                for gender in ("", *Tag.parse(unit.tag).values(GENDER)):
                    self._selectors[unit.selector, gender] += 1
        for builds in words.values():
            for build in builds:
                self._builds[build] += 1
                self._together[build].update(builds)
        by_count = sorted(letters, key=lambda pair: (letters[pair], pair))
        return {ord(letter): written for letter, written in by_count}

    def spelled(self, key: str) -> str:
        written = key.translate(self._letters)
        return written.upper() if self._in_capitals else written

    def form_unit(self, seen: Sighting) -> Unit:
        lemma, index, tag = seen.analysis
        return Unit(FORM, lemma, index, self.spelled(self._key(seen.form)), tag=tag.text)

    def inflecting_units(self, seen: Sighting) -> Iterator[Unit]:
        """Each stem or generator unit that gives the form this analysis."""
        key = self._key(seen.form)
        lemma, index, wanted = seen.analysis
        cuts = [(key[:cut], key[cut:]) for cut in range(len(key), 0, -1)] + [(key, GENERATED)]
        for stem, ending in cuts:
            for selector, generator, tag in self._endings.get(ending, ()):
                suits = tag.get(GENDER) or self._suits_gender(selector, wanted)
                if suits and inflects_alike(wanted, tag):
                    kind = GENERATOR if generator else STEM
                    overlay = "" if same_class(wanted, tag) else f"{CLASS}={wanted.get(CLASS)}"
                    unit = Unit(
                        kind, lemma, index, self.spelled(stem), selector, overlay, generator
                    )
                    yield unit
                    if wanted.get("number") == "pl" and self.precedents(
                        plural := unit._replace(plural_only=True)
                    ):
                        yield plural

    def precedents(self, unit: Unit) -> int:
        """Counts the lemmas that have a unit built like this one, names weighing most for names."""
        build = self._build_of(unit)
        return _SAME_MARK_WEIGHT * self._builds[build] + self._builds[build._replace(name_mark="")]

    def ends_as_others_do(self, unit: Unit) -> bool:
        """Whether the stem's last letter is plausible: not if the selector has many units, and none
        with that letter."""
        kind = unit.kind, unit.selector
        many = self._finals[*kind, ""] >= _ENOUGH_TO_EXCLUDE
        return not many or self._finals[*kind, self._key(unit.stem)[-1:]] > 0

    def popularity(self, unit: Unit) -> int:
        return self._selectors[unit.selector, ""]

    def _suits_gender(self, selector: str, wanted: Tag) -> bool:
        """Whether the selector suits the gender: not if its units have a gender, but hardly ever
        this one."""
        genders = wanted.values(GENDER)
        fitting = sum(self._selectors[selector, gender] for gender in genders)
        return not genders or fitting >= _LEAST_GENDER_SHARE * self._selectors[selector, ""]

    def companions(self, unit: Unit) -> Iterator[Unit]:
        """The other units that a lemma with this one nearly always has."""
        build = self._build_of(unit)
        lemma = self._key(unit.lemma)
        models = self._builds[build]
        for other, times in sorted(self._together.get(build, {}).items()):
            usual = models >= _FEWEST_MODELS and times >= _USUAL_SHARE * models
            if usual and other != build and lemma.endswith(other.lost):
                stem = lemma[: len(lemma) - len(other.lost)] + other.gained
                yield unit._replace(
                    kind=other.kind,
                    stem=self.spelled(stem),
                    selector=other.selector,
                    generator=other.generator,
                )

    def with_gender(self, unit: Unit, seen: Sequence[Sighting]) -> Unit:
        """The unit with the gender that was seen most often, if its endings give none."""
        series = self._lexicon.series.get(unit.selector)
        if not series or any(t.get(GENDER) for endings in series.values() for _, t in endings):
            return unit
        genders: Counter[str] = Counter()
        for sighting in seen:
            genders[sighting.analysis.tag.get(GENDER)] += sighting.times
        gender = genders.most_common(1)[0][0]
        return unit._replace(tag=Tag.parse(unit.tag).updated({GENDER: gender}).text)

    def _build_of(self, unit: Unit) -> Build:
        return _build(unit, self._key(unit.stem), self._key(unit.lemma))


def _build(unit: Unit, stem: str, lemma: str) -> Build:
    lost, gained = differing_ends(lemma, stem)
    generator = unit.generator if unit.kind == GENERATOR else 0
    mark = name_mark(unit.index)
    return Build(unit.kind, unit.selector, generator, unit.plural_only, mark, lost, gained)

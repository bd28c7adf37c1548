"""The analyser: runs the ways of finding candidates, once for each distinct form."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from operator import attrgetter

from workbench.morphology.methods import by_list, whole_word
from workbench.morphology.methods.search import Search, SearchStep
from workbench.morphology.tables.lexicon import Lexicon
from workbench.morphology.tables.rows import Ending, Unit
from workbench.morphology.values import Candidate, Part

Method = Callable[[Search, str, str], Iterable[Candidate]]
Candidates = tuple[Candidate, ...]

STAGES: tuple[tuple[Method, ...], ...] = (
    (
        by_list.by_shape,
        by_list.as_abbreviation,
        by_list.as_fusion,
        whole_word.as_word,
        whole_word.with_clitics(whole_word.as_word),
    ),
    (whole_word.in_fallback_spelling, whole_word.with_clitics(whole_word.in_fallback_spelling)),
    (whole_word.as_guess, whole_word.with_clitics(whole_word.as_guess)),
)


def _unchanged(lexicon: Lexicon, form: str, found: list[Candidate]) -> list[Candidate]:
    return found


@dataclass(frozen=True)
class Methods:
    """The ways in which a language finds candidates, in stages.

    Every method of a stage runs; a later stage runs only if nothing was found yet.
    """

    stages: tuple[tuple[Method, ...], ...] = STAGES
    finish: Callable[[Lexicon, str, list[Candidate]], list[Candidate]] = _unchanged
    """A language's final changes to a form's candidates, such as how it spells guessed lemmas."""


_DEFAULT_METHODS = Methods()
_RARITY = attrgetter("rarity")
_MOST_FORMS = 50_000


class Analyser:
    """Gives the candidates of any form from one lexicon, and caches them."""

    def __init__(self, lexicon: Lexicon, methods: Methods = _DEFAULT_METHODS) -> None:
        self.lexicon = lexicon
        self.methods = methods
        self._known: dict[str, Candidates] = {}
        self._keys: dict[str, str] = {}
        """For each known form, what was looked up, a key to a line."""

    def analyse(self, form: str) -> Candidates:
        """Every formally possible candidate, the commonest first."""
        found = self._known.get(form)
        if found is None:
            search = Search(self.lexicon, None, None, [], [])
            found = self._find(search, form)
            self._keys[form] = "\n".join(search.keys)
            self._known[form] = found
        return found

    def analyse_all(self, forms: Sequence[str]) -> list[Candidates]:
        known, analyse = self._known.get, self.analyse
        return [known(form) or analyse(form) for form in forms]

    def trim(self) -> None:
        """Bound the cache, in a pass over a long text. The forms met first are the commonest."""
        if len(self._known) > _MOST_FORMS:
            for form in list(self._known)[_MOST_FORMS // 2 :]:
                del self._known[form], self._keys[form]

    def find(self, form: str) -> Candidates:
        """`analyse` without keeping the result, for one pass over a large vocabulary."""
        return self._find(Search(self.lexicon), form)

    def explain(self, form: str) -> list[SearchStep]:
        """Each cut, look-up and note on the way to the form's candidates."""
        steps: list[SearchStep] = []
        self._find(Search(self.lexicon, steps), form)
        return steps

    def without_notes(self, form: str, unit: Unit) -> Candidates:
        """The candidates that the form would have if this unit had no notes."""
        return self._find(Search(self.lexicon, ignore_notes_of=unit), form)

    def after_edit(
        self, lexicon: Lexicon, units: Sequence[Unit], endings: Sequence[Ending] = ()
    ) -> "Analyser":
        """An analyser for a lexicon that differs from ours in these units and endings alone.

        It keeps the results that they cannot affect.
        """
        stems = tuple(self.lexicon.spelling.keys([unit.stem for unit in units]))
        tails = tuple(self.lexicon.spelling.keys([ending.ending for ending in endings]))
        analyser = Analyser(lexicon, self.methods)
        for form, found in list(self._known.items()):
            keys = self._keys[form]
            indirect = not found or any(
                c.guess or c.method in ("compound", "abbreviation") for c in found
            )
            touched = (k.startswith(stems) or k.endswith(tails) for k in keys.split("\n"))
            if not indirect and not any(touched):
                analyser._known[form], analyser._keys[form] = found, keys
        return analyser

    def _find(self, search: Search, form: str) -> Candidates:
        spelling = self.lexicon.spelling
        key = spelling.key(form)
        found = search.found
        for stage in self.methods.stages:
            for method in stage:
                found += method(search, form, key)
                if search.stopped:
                    break
            if found:
                break
        if spelling.has_optional_marks and spelling.marked(form) != key:
            found = self._narrowed(found)
        found = self.methods.finish(self.lexicon, form, found)
        return _distinct(found) if len(found) > 1 else tuple(found)

    def _narrowed(self, found: list[Candidate]) -> list[Candidate]:
        """Keep the candidates that agree with the accents or vowels that are written, if any do."""
        spelling = self.lexicon.spelling

        def agrees(part: Part) -> bool:
            if not part.unit or not spelling.is_marked(part.form):
                return True
            ending = part.ending.ending if part.ending else ""
            return spelling.allows(part.form, part.preverb + part.unit.stem + ending)

        return [c for c in found if c.guess or all(map(agrees, c.parts))] or found


def _distinct(found: list[Candidate]) -> Candidates:
    """Sort the candidates by rarity, and keep each analysis once.

    A derived adverb is dropped for the listed one, which has the right index.
    """
    found.sort(key=_RARITY)
    seen: dict[object, Candidate] = {}
    any_derived = False
    for candidate in found:
        parts = candidate.parts
        seen.setdefault(parts[0].analysis if len(parts) == 1 else candidate.analyses, candidate)
        ending = parts[0].ending
        if ending and ending.derives:
            any_derived = True
    if not any_derived:
        return tuple(seen.values())
    listed_too = {_without_index(c) for c in seen.values() if not _is_derived(c)}
    return tuple(
        [c for c in seen.values() if not _is_derived(c) or _without_index(c) not in listed_too]
    )


def _is_derived(candidate: Candidate) -> bool:
    ending = candidate.parts[0].ending
    return bool(ending and ending.derives)


def _without_index(candidate: Candidate) -> tuple[object, ...]:
    return tuple((part.analysis.lemma, part.analysis.tag) for part in candidate.parts)

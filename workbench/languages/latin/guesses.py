"""Latin's last word on a form's candidates: capitals, and LASLA's spelling of new lemmas."""

from workbench.languages.latin.paradigms import spelled
from workbench.morphology.lexicon import Lexicon
from workbench.morphology.values import Candidate

_NAME_INDICES = {"noun": "N", "adjective": "A"}
_UNCAPITALISED_RARITY = 6
_OBSCURE_NAME = 4


def finish(lexicon: Lexicon, form: str, found: list[Candidate]) -> list[Candidate]:
    capital = form[:1].isupper()
    finished, obscure = [], []
    for candidate in found:
        host = candidate.parts[0]
        if candidate.guess or candidate.method == "shape":
            candidate = _respelled(candidate, capital)
        elif not capital and host.analysis.index in ("N", "A") and host.unit:
            candidate = candidate._replace(rarity=candidate.rarity + _UNCAPITALISED_RARITY)
            if host.unit.rarity >= _OBSCURE_NAME:
                obscure.append(candidate)
                continue
        finished.append(candidate)
    # Thousands of minor names are spelled like common words. Without a capital, they count only
    # where there is nothing else.
    return finished or obscure


def _respelled(candidate: Candidate, capital: bool) -> Candidate:
    host, *clitics = candidate.parts
    lemma, index, tag = host.analysis
    lemma = spelled(lemma.rstrip("."))
    if capital and candidate.guess:
        index = _NAME_INDICES.get(tag.category, "")
    unit = host.unit and host.unit._replace(lemma=lemma, index=index, stem=spelled(host.unit.stem))
    host = host._replace(analysis=host.analysis._replace(lemma=lemma, index=index), unit=unit)
    return candidate._replace(parts=(host, *clitics))

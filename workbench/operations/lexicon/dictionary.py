"""Looking words up in a language's reference dictionary, and glossing them oneself."""

from typing import NamedTuple

from workbench.errors import NotFound
from workbench.languages.articles import Lookup, ReferenceDictionary
from workbench.messages import say
from workbench.morphology.tables.glosses import GLOSSES, OwnGloss
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis
from workbench.operations.language_engine import LanguageEngine
from workbench.operations.lexicon.plans import tidy
from workbench.operations.open_workspace import OpenWorkspace
from workbench.store.layers import Edit

_LONGEST_QUERY = 60


class Definition(NamedTuple):
    """All that is known of a lemma's meaning."""

    analysis: Analysis
    principal_parts: str
    own_gloss: str
    found: Lookup


def define(engine: LanguageEngine, analysis: Analysis, text_id: int = 0) -> Definition:
    """Look one lemma up. The first call reads the dictionary, which takes a second or two."""
    analyser = engine.analyser(text_id)
    lexicon, found = analyser.lexicon, _dictionary(engine).look_up(analyser, analysis)
    if not found.full_glosses and (listed := lexicon.listed_gloss(analysis)):
        found = found._replace(full_glosses=[listed])
    parts = engine.language.principal_parts(lexicon, analysis)
    return Definition(analysis, parts, lexicon.own_gloss(analysis), found)


def search(engine: LanguageEngine, typed: str) -> list[Definition]:
    """Look up a lemma with or without its index (`dico`, `dico 2`), or else an inflected form."""
    word, _, index = tidy(typed)[:_LONGEST_QUERY].partition(" ")
    if word[-1:].isdecimal():
        word, index = word[:-1], word[-1]
    lexicon, lemma = engine.lexicon, engine.language.spell_lemma(word)
    units = sorted(lexicon.lemmas.get(lemma, ()), key=lambda unit: unit.rarity)
    analyses = [Analysis(lemma, u.index, Tag.of(lexicon.category_of(u), {})) for u in units]
    if not analyses:
        # A headword that the lexicon lacks comes before the lemmas of which it could be a form.
        bare = define(engine, Analysis(lemma, "", Tag.of("", {})))
        if bare.found.entries and not bare.found.related:
            return [bare]
        candidates = engine.analyser().analyse(word) if word else ()
        analyses = [c.analyses[0] for c in candidates if not c.guess]
    distinct: dict[str, Analysis] = {}
    for analysis in analyses:
        if index.upper() in ("", analysis.index):
            distinct.setdefault(analysis.headword, analysis)
    if not distinct:
        raise NotFound(say("The dictionary has nothing for “{word}”.", word=tidy(typed)))
    return [define(engine, analysis) for analysis in distinct.values()]


def set_own_gloss(
    workspace: OpenWorkspace, engine: LanguageEngine, analysis: Analysis, gloss: str
) -> None:
    """Show this gloss for a lemma from now on. An empty one brings the lexicon's back."""
    old, new = (
        OwnGloss(analysis.lemma, analysis.index, each) if each else None
        for each in (engine.lexicon.own_gloss(analysis), tidy(gloss))
    )
    with workspace.action(say("Gloss {lemma}", lemma=analysis.headword)) as action:
        workspace.store.tables.apply(action, engine.language.code, [Edit(GLOSSES, old, new)])


def _dictionary(engine: LanguageEngine) -> ReferenceDictionary:
    if engine.language.reference_dictionary is None:
        raise NotFound(say("{language} has no dictionary to read.", language=engine.language.name))
    return engine.language.reference_dictionary

"""Making a vocabulary list: its dictionary entries, and the words that are known already."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from workbench.errors import InvalidValue, NotFound
from workbench.formats.base import ReadOptions
from workbench.formats.word_list import read_word_list
from workbench.messages import Progress, say
from workbench.morphology.values import Analysis
from workbench.operations.files.streams import read_text
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.review.selections import between_references
from workbench.operations.study.corpora import Study, one_language
from workbench.store.texts import TextInfo
from workbench.study.alphabet import sort_keys
from workbench.study.corpus import Corpus
from workbench.study.query import Query
from workbench.study.vocabulary import IN_TEXT, KnownWords, VocabularyList, lemmas_of


class VocabularyOptions(NamedTuple):
    order: str = IN_TEXT
    passage: tuple[str, str] = ("", "")
    """A first and a last reference."""
    known_texts: Sequence[TextInfo] = ()
    known_files: Sequence[Path] = ()
    commonest: int = 0
    """So many lemmas are known: the commonest in all the workspace's texts of the language."""


def texts_and_files(
    workspace: OpenWorkspace, names: Sequence[str]
) -> tuple[list[TextInfo], list[Path]]:
    """Tell the titles of stored texts from the names of files."""
    stored = {info.title: info for info in workspace.texts()}
    for name in names:
        if name not in stored and not Path(name).exists():
            raise NotFound(say("There is no text and no file “{name}”.", name=name))
    return [stored[n] for n in names if n in stored], [Path(n) for n in names if n not in stored]


def vocabulary_list(
    study: Study,
    texts: Sequence[TextInfo],
    suggestions: bool,
    query: Query,
    progress: Progress,
    options: VocabularyOptions,
) -> VocabularyList:
    language = one_language([*texts, *options.known_texts])
    engine = study.workspace.engine(language, progress)
    passage = None
    if any(options.passage):
        if len(texts) > 1:
            raise InvalidValue(say("A passage belongs to one text. Choose that text alone."))
        passage = between_references(
            study.workspace.store.texts.words(texts[0].id), *options.passage
        )
    known = []
    if options.known_texts:
        titles = ", ".join(info.title for info in options.known_texts)
        lemmas = lemmas_of(study.corpus(options.known_texts, suggestions, progress))
        known.append(KnownWords(say("the lemmas of {titles}", titles=titles), lemmas))
    if count := options.commonest:
        lemmas = lemmas_of(study.corpus(study.texts(language), suggestions, progress), count)
        source = say("the {count} commonest lemmas of the workspace's texts", count=count)
        known.append(KnownWords(source, lemmas))
    corpus = study.corpus(texts, suggestions, progress)
    known += [_in_file(study, corpus, language, path, progress) for path in options.known_files]

    def glossary(text_id: int, analysis: Analysis) -> tuple[str, str]:
        lexicon = engine.analyser(text_id).lexicon
        parts = engine.language.principal_parts(lexicon, analysis)
        return parts or engine.language.spell_form(analysis.lemma), lexicon.gloss(analysis)

    return VocabularyList(corpus, query, glossary, options.order, known, passage)


def _in_file(
    study: Study, corpus: Corpus, language: str, path: Path, progress: Progress
) -> KnownWords:
    entries = read_word_list(path)
    if entries is not None:
        source = say("the list {name} (entries: {count})", name=path.name, count=len(entries))
        return KnownWords(source, _listed(corpus, entries))
    words = read_text(study.workspace, path, language, ReadOptions(), progress).text.words
    readings = [word.decision.reading for word in words if word.decision]
    readings += study.suggestions(language, words, 0, progress).values()
    headwords = {analysis.headword for reading in readings for _, analysis in reading}
    headwords |= {word.join.analysis.headword for word in words if word.join}
    return KnownWords(say("the lemmas of {titles}", titles=path.name), frozenset(headwords))


def _listed(corpus: Corpus, entries: Sequence[str]) -> frozenset[str]:
    """The corpus's headwords that a list names. An entry with no index names all homographs."""
    lemmas = [value.partition("\t")[::2] for value in corpus.column("lemma").values]
    named: dict[str, list[tuple[str, str]]] = {}
    for key, pair in zip(sort_keys([x for x, _ in lemmas], corpus.spelling), lemmas, strict=True):
        named.setdefault(key, []).append(pair)
    found = set()
    for words in map(str.split, sort_keys(entries, corpus.spelling)):
        # The longest lemma that the entry begins with, as a translation may follow it.
        size = next((n for n in range(len(words), 0, -1) if " ".join(words[:n]) in named), 0)
        index = "".join(filter(str.isdecimal, words[size : size + 1]))
        for lemma, own in named[" ".join(words[:size])] if size else ():
            if index in ("", own) or not own:
                found.add(f"{lemma} {own}".strip())
    return frozenset(found)

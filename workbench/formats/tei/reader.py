"""Reading TEI: the edition's words, without header, headings, notes or apparatus."""

import re
from collections.abc import Sequence

from workbench.errors import UnreadableFile
from workbench.formats.base import Content, Source, tokeniser_for
from workbench.formats.limits import check_running_text
from workbench.formats.markup import Element, name_of, parse_xml
from workbench.formats.tei import kept_source
from workbench.formats.tei.analysed import add_analyses
from workbench.formats.tei.citation import Citation, declared_units
from workbench.formats.tei.header import details_in
from workbench.formats.tei.numbering import UnitNumbering
from workbench.formats.tei.walk import TeiWalk
from workbench.languages.latin import Latin
from workbench.messages import say
from workbench.text.references import parse_reference, starting_at, written_reference
from workbench.text.speakers import full_names
from workbench.text.tokeniser import Passage

_NAMESPACE = "http://www.tei-c.org/ns/1.0"
_XML = re.compile(rf"\s*<(?:\?xml|!DOCTYPE|!--|(?:\w+:)?(?:TEI|teiCorpus)|[^<>]*{_NAMESPACE})")
_SHOWN = 5


def recognises(text: str) -> bool:
    return bool(_XML.match(text, 0, 4000))


def read(source: Source) -> Content:
    content, _ = read_tree(parsed(source), source)
    if source.options.keep_extra:
        content.extra |= kept_source.of_file(source.data, source.name, source.options.encoding)
        content.extra |= kept_source.of_words(content.words)
    return content


def parsed(source: Source) -> Element:
    root = parse_xml(source.text.lstrip().encode(errors="replace"), source, "utf-8")
    if name_of(root) not in ("TEI", "TEI.2", "teiCorpus") and _NAMESPACE not in str(root.tag):
        raise UnreadableFile(
            say(
                "{name} is XML, but no TEI: it begins with <{root}>.",
                name=source.name,
                root=name_of(root),
            )
        )
    return root


def read_tree(root: Element, source: Source) -> tuple[Content, TeiWalk]:
    content = Content([], details=details_in(root))
    walk = _walked(root, source, content)
    stretches, closing = walk.running.stretches, walk.running.closing
    texts = [stretch.text for stretch in stretches]
    tokeniser = tokeniser_for(source.language, source.lexicon)
    check_running_text(source.name, "".join(texts), tokeniser)
    references = _references(root, walk, texts, source, content)
    roles = full_names({stretch.role for stretch in stretches})
    content.words = tokeniser.words(
        [
            Passage(text, reference, roles[stretch.role], n in closing)
            for n, (text, reference, stretch) in enumerate(
                zip(texts, references, stretches, strict=True)
            )
        ]
    )
    content.left_out = dict(walk.left_out)
    content.warnings += add_analyses(content.words, walk, source)
    if unknown := list(walk.entities.unknown):
        content.warnings.append(
            say(
                "Entities that were not resolved, and so left out: {names}.",
                names=", ".join(unknown[:_SHOWN]),
            )
        )
    return content, walk


def _walked(root: Element, source: Source, content: Content) -> TeiWalk:
    """Pyrrha calls every text Old French, so a file that is all in another language is read."""
    language, latin = source.language.code, isinstance(source.language, Latin)
    walk = TeiWalk(root, [language], latin)
    if walk.has_own_text or not walk.other_languages:
        return walk
    ((main, _),) = walk.other_languages.most_common(1)
    content.warnings.append(
        say(
            "The file says that its language is “{code}”. It was read as {language} all the same.",
            code=main[:20],
            language=source.language.name,
        )
    )
    return TeiWalk(root, [language, main], latin)


def _references(
    root: Element, walk: TeiWalk, texts: Sequence[str], source: Source, content: Content
) -> list[str]:
    """That of each stretch. The units that were found go into `content`."""
    stretches, numbering = walk.running.stretches, UnitNumbering(walk.running.boundaries)
    spoken = [n for n, text in enumerate(texts) if any(map(str.isalpha, text))]
    citation = Citation(numbering, [(stretches[n].boundaries, len(texts[n])) for n in spoken])
    if (wanted := source.options.units) is None:
        wanted = citation.proposed(declared_units(root))
    units = [unit for unit in numbering.units if unit in wanted]
    content.units = citation.units(units)
    if invented := [each for unit in units for each in numbering.invented[unit]]:
        content.warnings.append(
            say(
                "Divisions that have no number in their series were counted on: {examples}.",
                examples=", ".join(invented[:_SHOWN]) + ", …" * (len(invented) > _SHOWN),
            )
        )
    numbers = citation.references(units)
    numbered = any(map(numbering.is_numbered, units))
    marked = range(-max(map(len, numbers), default=0), 0) if numbered else ()
    moved = starting_at(numbers, parse_reference(source.options.first_reference), marked)
    cited = dict(zip(spoken, map(written_reference, moved), strict=True))
    references = [next(iter(cited.values()), "1")]
    for n in range(len(texts)):
        references.append(cited.get(n, references[-1]))
    return references[1:]

"""Reading and writing without a file, and building analysed texts by hand."""

import io

from workbench import formats
from workbench.formats.base import Export, ReadOptions
from workbench.morphology.tags import Tag
from workbench.morphology.values import Analysis
from workbench.operations.rankings import Rankings
from workbench.text.model import Decision, Text, Word


class Formats:
    def __init__(self, engine):
        self.engine, self.warnings = engine, []

    def open(self, content, name="sample.txt", **options):
        data = content.encode() if isinstance(content, str) else content
        engine = self.engine
        return formats.read_bytes(
            data, name, engine.language, engine.lexicon, ReadOptions(**options)
        )

    def read(self, content, **options):
        return self.open(content, **options).text

    def write(self, text, format, **options):
        engine, stream = self.engine, io.StringIO(newline="")
        rankings = Rankings(engine, text.words)
        export = Export(text, rankings, engine.language, engine.lexicon, **options)
        self.warnings = formats.write(format, export, stream)
        return stream.getvalue()

    def warned(self, words):
        return any(words in warning for warning in self.warnings)


def analysis(headword, tag):
    lemma, _, index = headword.partition(" ")
    return Analysis(lemma, index, Tag.parse(tag))


def word(form, *parts, **fields):
    """Each part is an analysis of the whole form, or a form and its analysis."""
    reading = tuple((form, part) if isinstance(part, Analysis) else part for part in parts)
    return Word(form, decision=Decision(reading) if reading else None, **fields)


def text_of(*words, **fields):
    numbered = [
        each._replace(
            id=place,
            reference=each.reference or "1,1",
            ends_sentence=each.ends_sentence or place == len(words),
        )
        for place, each in enumerate(words, 1)
    ]
    return Text("Sample", numbered, **{"work_code": "VG", **fields})


def forms(text):
    return [each.form for each in text.words]


def cited(text):
    return [(each.form, each.reference) for each in text.words]


def analyses(text):
    return [each.decision and [a for _, a in each.decision.reading] for each in text.words]


def tei(body, header="", doctype=""):
    return (
        f'{doctype}<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><title>Titulus</title>'
        f"{header}</teiHeader><text><body>{body}</body></text></TEI>"
    )


AMICITIAE = analysis("AMICITIA", "noun case=gen class=1 gender=f number=sg")
ULMIS = analysis("VLMVS", "noun case=dat class=2 gender=f number=pl")
QUE = analysis("QVE", "conjunction kind=coordinating")
QUOS = analysis("QVI 1", "pronoun kind=relative case=acc gender=m number=pl")
NON = analysis("NON", "adverb kind=negative")
_PARTICIPLE = "verb mood=part tense=perf voice=pass gender=m"
FACTUS = analysis("FACIO", f"{_PARTICIPLE} class=5 case=nom number=sg")
MONITOS = analysis("MONEO", f"{_PARTICIPLE} class=2 case=acc number=pl")
EST = analysis("SVM 2", "verb class=6 mood=ind tense=pres voice=act person=3 number=sg")
GREEK = analysis("#", "foreign")

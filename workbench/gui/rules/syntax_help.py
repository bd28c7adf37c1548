"""A short reminder of the rule language, with the terms and sets of the language at hand."""

from collections.abc import Iterable
from html import escape

from workbench.context.rules.tables import SETS
from workbench.gui.common import theme
from workbench.gui.i18n import tr
from workbench.morphology.grammar import CATEGORY
from workbench.morphology.tables.lexicon import Lexicon


def syntax_help(lexicon: Lexicon) -> str:
    """A reminder of the rule language. As HTML."""
    rule = (
        ("keep A if …", tr("set aside every candidate that is not A")),
        ("drop A if …", tr("set aside those that are A, but never the last")),
        ("and …   unless …", tr("a further context that must hold, or must not")),
        ("_", tr("the word itself, among its neighbours in square brackets")),
    )
    candidate = (
        ("noun,verb   !verb", tr("of one of these categories; not of that one")),
        (
            "case=acc,abl   number!=pl",
            tr("a space means “and”, a comma “one of”, a semicolon “or”"),
        ),
        ("lemma=…   form=…   $name", tr("by lemma, by form, or in a named set")),
    )
    neighbour = (
        ("[noun]   [not noun]", tr("all its remaining candidates are nouns; not all are")),
        ("[possibly noun]   [never noun]", tr("at least one is a noun; none is")),
        ("[adverb]?   [adverb]*   ...", tr("may be skipped: one such word, several, any words")),
        ("[noun agrees=case,number]", tr("agrees with the word in these features")),
        ('start   end   pause   ","', tr("the ends of the sentence, and punctuation")),
    )
    terms = [
        ("" if name == CATEGORY else f"{name}=") + ", ".join(values)
        for name, values in lexicon.grammar.features.items()
        if values
    ]
    sets = " ".join(f"${row.name}" for row in lexicon.rows(SETS))
    example = _code("keep case=abl if [preposition] [adverb]? _")
    reading = tr("Keep only the ablatives after a preposition, perhaps with an adverb between.")
    tables = (tr("A rule"), rule), (tr("A candidate"), candidate), (tr("A neighbour"), neighbour)
    lists = (tr("This language's terms"), terms), (tr("Its sets"), [sets] if sets else [])
    return (
        f"<p>{example}<br>{escape(reading)}</p><table cellspacing=0 cellpadding=2>"
        + "".join(_rows(heading, rows) for heading, rows in tables)
        + "</table>"
        + "".join(
            f"<p><b>{escape(heading)}</b><br>{'<br>'.join(map(_code, lines))}</p>"
            for heading, lines in lists
            if lines
        )
    )


def _rows(heading: str, rows: Iterable[tuple[str, str]]) -> str:
    return (
        f'<tr><td colspan=2 style="padding-top: 8px"><b>{escape(heading)}</b></td></tr>'
        + "".join(
            f'<tr><td style="padding-right: 14px">{_code(code)}</td><td>{escape(meaning)}</td></tr>'
            for code, meaning in rows
        )
    )


def _code(text: str) -> str:
    style = f"font-family: '{theme.code_font().family()}', monospace; white-space: pre-wrap"
    return f'<span style="{style}">{escape(text)}</span>'

"""Keeps the translations in step with the source: `python -m workbench.gui.catalogue`.

Qt's own `lupdate` cannot see the messages made outside the window, nor the grammatical terms.
"""

import ast
import subprocess
import sysconfig
from pathlib import Path

from lxml import etree

from workbench.bundled import bundled
from workbench.context.rules.tables import RULES
from workbench.gui.frame.manual import glossary
from workbench.gui.i18n import CONTEXT, INTERFACE_LANGUAGES
from workbench.languages.english.clauses.tables import GROUPS
from workbench.morphology.tables.core import HABITS, SELECTORS, SUBORDINATIONS, TERMS
from workbench.morphology.tables.table import read_shipped

FOLDER = bundled("resources", "translations")


def source_strings() -> list[str]:
    """Every literal given to `say` or `tr`, file by file, then the grammar's own words."""
    found: list[str] = []
    for path in sorted(Path(__file__).parents[1].rglob("*.py")):
        calls = [n for n in ast.walk(ast.parse(path.read_bytes())) if isinstance(n, ast.Call)]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            if isinstance(call.func, ast.Name) and call.func.id in ("say", "tr") and call.args:
                found += _literals(call.args[0])
    for folder in sorted(bundled("lexicons").iterdir()):
        for term in read_shipped(TERMS, folder):
            found += [term.label, term.short]
        found += [habit.label for habit in read_shipped(HABITS, folder)]
        for group in read_shipped(GROUPS, folder):
            found += [group.label, group.becomes]
    latin = bundled("lexicons", "latin")
    found += [selector.description for selector in read_shipped(SELECTORS, latin)]
    found += [rule.name for rule in read_shipped(RULES, latin)]
    found += [row.meaning for row in read_shipped(SUBORDINATIONS, latin)]
    found += glossary().values()
    return [text for text in dict.fromkeys(found) if any(map(str.isalpha, text))]


def _literals(node: ast.expr) -> list[str]:
    if isinstance(node, ast.IfExp):
        return _literals(node.body) + _literals(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []


def translations(code: str) -> dict[str, str]:
    path = FOLDER / f"{CONTEXT}_{code}.ts"
    messages = etree.parse(path).iter("message") if path.exists() else ()
    return {m.findtext("source") or "": m.findtext("translation") or "" for m in messages}


def update(code: str, known: dict[str, str]) -> list[str]:
    """Rewrite the `.ts` file, which Qt Linguist edits, and compile it. Returns what is missing."""
    root = etree.Element("TS", version="2.1", language=code, sourcelanguage="en")
    context = etree.SubElement(root, "context")
    etree.SubElement(context, "name").text = CONTEXT
    sources = source_strings()
    for source in sources:
        message = etree.SubElement(context, "message")
        etree.SubElement(message, "source").text = source
        translation = etree.SubElement(message, "translation")
        translation.text = known.get(source)
        if not translation.text:
            translation.set("type", "unfinished")
    path = FOLDER / f"{CONTEXT}_{code}.ts"
    path.write_bytes(
        etree.tostring(root, encoding="utf-8", xml_declaration=True, pretty_print=True)
    )
    lrelease = Path(sysconfig.get_path("scripts"), "pyside6-lrelease")
    subprocess.run([lrelease, "-silent", path], check=True)
    return [source for source in sources if not known.get(source)]


if __name__ == "__main__":
    for language in INTERFACE_LANGUAGES.keys() - {"en"}:
        for missing in update(language, translations(language)):
            print(f"{language}: {missing!r}")

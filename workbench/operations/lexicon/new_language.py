"""Starting a language whose tables are empty, or nearly."""

from workbench.languages import shipped_language
from workbench.messages import say
from workbench.morphology.tables.core import SPELLINGS, TERMS
from workbench.morphology.tables.rows import SpellingRule
from workbench.morphology.tables.table import read_shipped
from workbench.operations.open_workspace import OpenWorkspace
from workbench.store.layers import Edit

_CAPITALS = SpellingRule("capitals", "case")
_ACCENTS = SpellingRule("accents and breathings", "ignored", r"[\u0300-\u0344]")
"""Not the iota subscript, which is a letter."""


def start_language(
    workspace: OpenWorkspace,
    code: str,
    name: str,
    *,
    right_to_left: bool = False,
    terms_of: str = "",
    ignore_capitals: bool = False,
    ignore_accents: bool = False,
) -> None:
    """Add a language of the user's own.

    `terms_of` is the code of a shipped language whose grammatical terms are copied.
    """
    terms = read_shipped(TERMS, shipped_language(terms_of).path) if terms_of else []
    edits = [Edit(TERMS, None, term) for term in terms]
    for rule, wanted in ((_CAPITALS, ignore_capitals), (_ACCENTS, ignore_accents)):
        edits += [Edit(SPELLINGS, None, rule)] * wanted
    with workspace.action(say("Start the language {name}", name=name.strip())) as action:
        workspace.add_language(action, code, name, right_to_left)
        workspace.store.tables.apply(action, code, edits)

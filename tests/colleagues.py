"""Other people's workspaces, in the small language."""

from contextlib import ExitStack, closing

import pytest

from tests.small_latin import analysis, install
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.project.handing_over import hand_over


@pytest.fixture
def sign(monkeypatch):
    """`sign("Anna")` makes her the one who decides from now on."""
    return lambda name: monkeypatch.setenv("WORKBENCH_NAME", name)


@pytest.fixture
def colleague(small, tmp_path):
    """`colleague("anna", "Draft")` is an open workspace to which that text was handed over.
    Without a title, it has only the language."""
    with ExitStack() as stack:

        def make(name, title=None):
            path = tmp_path / f"{name}.sqlite"
            if title:
                hand_over(small, small.find_text(title).id, path)
            workspace = stack.enter_context(closing(OpenWorkspace(path)))
            if not title:
                install(workspace)
            return workspace

        yield make


def opened(workspace, title):
    return workspace.open_text(workspace.find_text(title).id)


def decide(workspace, title, place, key):
    text = opened(workspace, title)
    text.decide(place, ((text.words[place].form, analysis(key)),))


def content(workspace):
    """All that a merge may change."""
    store = workspace.store
    return [
        (store.texts.header(info.id), store.texts.words(info.id), store.opinions.of_text(info.id))
        for info in workspace.texts()
    ]

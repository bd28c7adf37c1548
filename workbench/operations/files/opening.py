"""A text on its way into the workspace: read again at each change of options, then added."""

import re
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from workbench import formats
from workbench.bundled import bundled
from workbench.formats.base import Opened, ReadOptions
from workbench.formats.files import file_bytes
from workbench.languages import SHIPPED
from workbench.memory import collection_paused
from workbench.messages import Progress, say
from workbench.operations.habits import with_habits
from workbench.operations.open_workspace import OpenWorkspace
from workbench.text.model import Text

_TITLE_WORDS, _TITLE_LENGTH = 4, 40
_COMPARED_WORDS = 1000


@dataclass(frozen=True)
class Incoming:
    name: str
    data: bytes = field(repr=False)
    path: str = ""

    @staticmethod
    def of(given: Path | str) -> "Incoming":
        """A file, or pasted text, which is named by its first words."""
        if isinstance(given, Path):
            return Incoming(given.name, file_bytes(given), str(given.resolve()))
        words = ("".join(filter(str.isalpha, word)) for word in given[:1000].split())
        name = " ".join([word for word in words if word][:_TITLE_WORDS])[:_TITLE_LENGTH]
        return Incoming(name or say("Pasted text"), given.encode(errors="replace"))

    def read(
        self, workspace: OpenWorkspace, language: str, options: ReadOptions, progress: Progress
    ) -> Opened:
        engine = workspace.engine(language, progress)
        with collection_paused():
            opened = formats.read_bytes(
                self.data, self.name, engine.language, engine.lexicon, options, progress, self.path
            )
            return replace(opened, text=with_habits(engine, opened.text, options.habits))


def analyse_and_add(workspace: OpenWorkspace, text: Text, progress: Progress) -> int:
    """Analyse a text's forms, and store it.

    Storing comes last, so that Cancel leaves nothing behind.
    """
    analyse = (
        workspace.engine(text.language, progress).analyser(0, text.habits or frozenset()).analyse
    )
    forms = list({word.form for word in text.words})
    with collection_paused():
        for done, form in enumerate(forms):
            if done % 200 == 0:
                progress(say("Analysing"), done, len(forms))
            analyse(form)
    return workspace.add_texts([text], progress)[0]


def samples() -> dict[Path, str]:
    """The shipped samples with their languages' codes."""
    return {
        path: code
        for code, (folder, _) in SHIPPED.items()
        for path in sorted(bundled("corpora").resolve().glob(f"{folder}-*.txt"))
    }


def likelier_language(text: Text) -> str:
    """Another language, if its samples share far more words with the text than its own do."""
    forms = [word.form.lower() for word in text.words[:_COMPARED_WORDS]]
    shared = {code: sum(form in own for form in forms) for code, own in _sample_words().items()}
    if text.language not in shared:
        return ""
    best = max(shared, key=shared.__getitem__)
    return best if shared[best] > max(3 * shared[text.language], len(forms) / 10, 2) else ""


def doubt_of_language(text: Text) -> str:
    """What to tell a command's user, if the text seems to be in another language."""
    other = likelier_language(text)
    return other and say(
        "The text seems to be in another language: try --language {code}.", code=other
    )


@cache
def _sample_words() -> dict[str, set[str]]:
    words: dict[str, set[str]] = {}
    for path, code in samples().items():
        words.setdefault(code, set()).update(re.findall(r"\w+", path.read_text("utf-8").lower()))
    return words

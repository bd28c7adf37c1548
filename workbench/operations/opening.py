"""A text on its way into the workspace: read again at each change of options, then added."""

from dataclasses import dataclass, field
from pathlib import Path

from workbench import formats
from workbench.bundled import bundled
from workbench.formats.base import Opened, ReadOptions
from workbench.formats.files import file_bytes
from workbench.languages import SHIPPED
from workbench.memory import collection_paused
from workbench.messages import Progress, say
from workbench.operations.bench import Bench
from workbench.text.model import Text

_TITLE_WORDS, _TITLE_LENGTH = 4, 40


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

    def read(self, bench: Bench, language: str, options: ReadOptions, progress: Progress) -> Opened:
        engine = bench.engine(language, progress)
        with collection_paused():
            return formats.read_bytes(
                self.data, self.name, engine.language, engine.lexicon, options, progress, self.path
            )


def analyse_and_add(bench: Bench, text: Text, progress: Progress) -> int:
    """Storing comes last, so that Cancel leaves nothing behind."""
    analyse = bench.engine(text.language, progress).analyser().analyse
    forms = list({word.form for word in text.words})
    with collection_paused():
        for done, form in enumerate(forms):
            if done % 200 == 0:
                progress(say("Analysing"), done, len(forms))
            analyse(form)
    return bench.add_texts([text], progress)[0]


def samples() -> dict[Path, str]:
    """The shipped samples with their languages' codes."""
    return {
        path: code
        for code, (folder, _) in SHIPPED.items()
        for path in sorted(bundled("corpora").resolve().glob(f"{folder}-*.txt"))
    }

"""The façade, and the public Python API. `docs/reference/api.md` describes it."""

import io
import json
import warnings
from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any, Self

from workbench import formats
from workbench.errors import memory_shortage_refused
from workbench.formats.base import ReadOptions
from workbench.formats.tei.kept_source import with_file
from workbench.operations.files.streams import read_text, text_file, write_text
from workbench.operations.open_workspace import OpenWorkspace
from workbench.operations.review.deciding import ScriptedTexts
from workbench.text.model import Text
from workbench.text.references import parse_units

File = str | PathLike[str]


def _issue(doubts: Sequence[str]) -> None:
    for doubt in doubts:
        warnings.warn(str(doubt), stacklevel=4)  # past the method and its decorator


class Workspace:
    """A workspace file, made on first use. Without a path, the user's default one."""

    def __init__(self, path: File | None = None) -> None:
        self._workspace = OpenWorkspace(None if path is None else Path(path))
        self._texts = ScriptedTexts(self._workspace)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        self._workspace.close()

    @memory_shortage_refused()
    def analyse(self, text: str, *, language: str = "la") -> list[dict[str, Any]]:
        """A record for each word of this string, as `--to jsonl` prints them. Stores nothing."""
        engine = self._workspace.engine(language)
        options = ReadOptions(encoding="utf-8", left_out=frozenset())
        data = text.encode(errors="replace")
        read = formats.read_bytes(data, "The text", engine.language, engine.lexicon, options)
        _issue(read.warnings)
        return self._records(read.text)

    @memory_shortage_refused()
    def add(
        self,
        file: File,
        *,
        language: str = "la",
        title: str = "",
        units: Sequence[str] | None = None,
        as_suggestions: bool = False,
    ) -> str:
        """Store a text or an analysed file. Returns its title, numbered if that was taken.

        `units` names those that make the reference. With `as_suggestions`, the file's analyses are
        no decisions. What was left out, and doubts of references or encoding, are `UserWarning`s.
        """
        chosen = None if units is None else parse_units(units)
        options = ReadOptions(title=title.strip(), units=chosen, as_suggestions=as_suggestions)
        opened = read_text(self._workspace, Path(file), language, options)
        _issue(opened.warnings)
        (text_id,) = self._workspace.add_texts([opened.text])
        return self._workspace.text_info(text_id).title

    def titles(self) -> list[str]:
        return [info.title for info in self._workspace.texts()]

    @memory_shortage_refused()
    def words(self, title: str) -> list[dict[str, Any]]:
        """A stored text's records. A decided word has its decision as its first candidate."""
        return self._records(self._text(title))

    @memory_shortage_refused()
    def decide(self, title: str, word: int, candidate: Mapping[str, Any]) -> None:
        """Decide a word, counted from 0 in `words(title)`, as one step that can be undone.

        `candidate` is one of its record's, and is taken by value, however old the record is.
        """
        self._texts.decide(title, word, candidate)

    @memory_shortage_refused()
    def export(
        self,
        title: str,
        out: File,
        *,
        to: str,
        all_candidates: bool = False,
        tei_file: File | None = None,
    ) -> list[str]:
        """Write a stored text to a file. Returns warnings of what the format could not hold.

        `tei_file` is the edition for `to="tei-edition"`, if the workspace has not kept it.
        """
        if to == "workspace":
            from workbench.operations.project.handing_over import hand_over

            hand_over(self._workspace, self._workspace.find_text(title).id, Path(out))
            return []
        sources = [Path(tei_file)] if tei_file else []
        text = with_file(self._text(title), *sources)
        with text_file(self._workspace, Path(out), sources) as stream:
            return write_text(self._workspace, text, to, stream, all_candidates)

    @memory_shortage_refused()
    def learn(self, *paths: File, language: str = "la", keep_units: bool = False) -> list[str]:
        """Learn from analysed files, or folders of them. Returns warnings."""
        from workbench.operations.lexicon.learning import learn

        learned = learn(self._workspace, list(map(Path, paths)), language, keep_units=keep_units)
        return list(learned.warnings)

    def _text(self, title: str) -> Text:
        return self._texts.current(title).text

    def _records(self, text: Text) -> list[dict[str, Any]]:
        stream = io.StringIO(newline="\n")
        write_text(self._workspace, text, "jsonl", stream)
        stream.seek(0)
        return [json.loads(line) for line in stream]

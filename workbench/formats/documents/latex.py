"""LaTeX, with reledmac's editions and the author's own simple macros. Nothing is run or fetched."""

import re
from typing import NamedTuple

from workbench.errors import UnreadableFile
from workbench.formats import limits
from workbench.formats.base import DEEPEST_NESTING, Content, Source
from workbench.formats.documents import latex_commands as commands
from workbench.formats.documents.transcript import APPARATUS, HIDDEN, NOTES, Outline, Transcript
from workbench.messages import listed, say
from workbench.text.page import HEADING

FACING = say("facing page")
_SIGNS = re.compile(
    r"^[^%\n]{0,500}?\\(?:documentclass|begin\{\w+\}|beginnumbering|pstart|edtext\{|footnote\{"
    r"|(?:sub)?section\*?\{|chapter\*?\{)",
    re.M,
)
_COMMENT = re.compile(r"(\\[\\%])|%.*(?:\n[ \t]*+(?!\n))?")
_TOKEN = re.compile(
    r"\\(?P<word>[a-zA-Z]+)(?P<star>\*?)[ \t]*+(?:\n[ \t]*+(?!\n))?|\\(?P<sign>[\s\S])"
    r"|(?P<blank>\n[ \t]*\n\s*)|\$(?P<formula>[^$]{0,500})\$|[{}&]"
)
_BRACE = re.compile(r"\\[\s\S]|[{}]")
_SINGLE = re.compile(r"\s*(\{|\\[a-zA-Z@]+ ?|\\?[^\s}])")
_OPTIONAL = re.compile(r"\s{0,9}\[((?:[^\[\]{}]|\{[^{}]{0,500}\}){0,500}+)\]")
_LENGTH = re.compile(r"[*!>]?(?:\[-?[\d.]{0,9}\\?[a-z]{2,20}\])?\s*")
_DIMENSION = re.compile(r"=? ?-?[\d.]{1,9} ?(?:pt|em|ex|cm|mm|in)\b ?")
_PARAMETERS = re.compile(r"(?:#\d){0,9}|=")
_COMMAND = re.compile(r"\\(?:[a-zA-Z]+|.)")
_DEFINING = ("newcommand", "renewcommand", "providecommand", "DeclareRobustCommand", "def", "let")
_DEFINITION = re.compile(rf"\\({'|'.join(_DEFINING)})(?![a-zA-Z])\*?")
_CONDITION = re.compile(r"\\(if(?!thenelse)[a-zA-Z]*|fi|else)\b")
_TYPED = {
    "---": "—",
    "--": "–",
    "``": "“",
    "''": "”",
    "`": "‘",
    "~": " ",
    "\n": " ",
    '"-': "",
    '"|': "",
}
_LIGATURE = re.compile("|".join(map(re.escape, _TYPED)))
_LEFT_OUT = {"n": NOTES, "a": APPARATUS}


class _Macro(NamedTuple):
    body: str
    parameters: int = 0
    default: str | None = None
    """That of the first parameter, if it is optional."""


def recognises(text: str) -> bool:
    return "\\" in text and bool(_SIGNS.search(text, 0, 100_000))


def read(source: Source) -> Content:
    limits.check_control_words(source.name, source.data)
    text = _COMMENT.sub(lambda found: found[1] or "", source.text)
    preamble, _, body = (
        text.partition("\\begin{document}") if "\\begin{document}" in text else ("", "", text)
    )
    reader = _LatexReader(source.name, len(text))
    reader.define_all(_Input(preamble, source.name))
    reader.read(body.partition("\\end{document}")[0])
    return reader.finished().read(source)


class _Input:
    """Some LaTeX, and how far it has been read."""

    def __init__(self, text: str, name: str) -> None:
        self.text, self.place, self._name = text, 0, name

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if found := pattern.match(self.text, self.place):
            self.place = found.end()
        return found

    def optional(self) -> str | None:
        found = self.take(_OPTIONAL)
        return found[1] if found else None

    def argument(self) -> str:
        first = self.take(_SINGLE)
        if not first or first[1] != "{":
            return first[1] if first else ""
        depth, start = 1, self.place
        for brace in _BRACE.finditer(self.text, start):
            depth += (brace[0] == "{") - (brace[0] == "}")
            if not depth:
                self.place = brace.end()
                return self.text[start : brace.start()]
        near = " ".join(self.text[max(0, start - 20) : start + 30].split())
        raise UnreadableFile(
            say("{name}: a brace is never closed, in “{near}”.", name=self._name, near=near)
        )

    def up_to(self, end: str) -> str:
        found = self.text.find(end, self.place)
        start, stop = self.place, found if found >= 0 else len(self.text)
        self.place = stop + len(end)
        return self.text[start:stop]

    def false_branch(self) -> str:
        depth, start, self.place = 1, self.place, len(self.text)
        for word in _CONDITION.finditer(self.text, start):
            depth += word[1].startswith("if") - (word[1] == "fi")
            if not depth or (depth == 1 and word[1] == "else"):
                self.place = word.end()
                break
        return self.text[start : self.place]


class _LatexReader:
    def __init__(self, name: str, size: int) -> None:
        self._name, self._transcript, self._outline = name, Transcript(), Outline()
        self._macros: dict[str, _Macro] = {}
        self._unknown: dict[str, None] = {}
        self._included: dict[str, None] = {}
        self._room, self._depth = 20 * size + 100_000, 0
        """How much more may be read, since macros can multiply without end."""
        self._reason, self._raised, self._in_stanza = "", False, False
        self._items: list[Outline | None] = []

    def finished(self) -> Transcript:
        warnings = self._transcript.warnings
        if self._unknown:
            warnings.append(
                say(
                    "These commands are unknown, and what follows them in braces was read as text:"
                    " {commands}.",
                    commands=listed([f"\\{name}" for name in self._unknown]),
                )
            )
        if self._included:
            files = listed(list(self._included))
            warnings.append(say("Included files were not read: {files}.", files=files))
        return self._transcript

    def define_all(self, preamble: _Input) -> None:
        while found := _DEFINITION.search(preamble.text, preamble.place):
            preamble.place = found.end()
            self._define(found[1], preamble)

    def _define(self, how: str, latex: _Input) -> None:
        name = latex.argument().strip().removeprefix("\\")
        if how in ("def", "let"):
            count, default = (
                (found[0] if (found := latex.take(_PARAMETERS)) else "").count("#"),
                None,
            )
        else:
            written, default = (latex.optional() or "").strip(), latex.optional()
            count = int(written) if written in tuple("123456789") else 0
        body = latex.argument()
        # A command that we know keeps its meaning, however the author has it printed.
        if not commands.ARGUMENTS.get(name, "t").strip("t") and name not in commands.HEADINGS:
            self._macros[name] = _Macro(body, count, default)

    def read(self, text: str) -> None:
        self._depth, self._room = self._depth + 1, self._room - len(text) - 1
        if self._depth > DEEPEST_NESTING or self._room < 0:
            raise UnreadableFile(
                say("{name}: its commands are nested too deeply, or never end.", name=self._name)
            )
        latex = _Input(text, self._name)
        while token := _TOKEN.search(text, latex.place):
            self._write(text[latex.place : token.start()])
            latex.place = token.end()
            if name := token["word"] or token["sign"]:
                self._command(name, bool(token["star"]), latex)
            elif token["blank"]:
                self._end()
            elif token["formula"] is not None:
                self._formula(token["formula"])
            elif token[0] == "&":
                self._transcript.write("\n" if self._in_stanza else " ")
        self._write(text[latex.place :])
        self._depth -= 1

    def _write(self, text: str) -> None:
        self._transcript.write(_LIGATURE.sub(lambda typed: _TYPED[typed[0]], text), self._raised)

    def _end(self) -> None:
        self._transcript.end_paragraph(self._reason, apart=True)

    def _formula(self, formula: str) -> None:
        """Editors use formulas for raised marks and for angle brackets."""
        if formula.startswith("^"):
            self._arguments("r", _Input(formula[1:], self._name))
        else:
            sign = commands.CHARACTERS.get(formula.strip("\\ "), " ") if "\\" in formula else " "
            self._transcript.write(formula if formula in ("<", ">") else sign)

    def _command(self, name: str, starred: bool, latex: _Input) -> None:
        macro = self._macros.get(name)
        if macro and not macro.parameters and _COMMAND.fullmatch(macro.body.strip()):
            name = macro.body.strip()[1:]  # another name for a command, whose arguments follow
            macro = self._macros.get(name)
        if macro:
            self._expand(macro, latex)
        elif name in commands.ARGUMENTS:
            self._arguments(commands.ARGUMENTS[name], latex)
        elif name in commands.ACCENTS:
            letters = latex.argument().strip()
            letters = commands.CHARACTERS.get(letters[1:], "") if letters[:1] == "\\" else letters
            self._write(letters and letters[0] + commands.ACCENTS[name] + letters[1:])
        elif name == "&" and self._in_stanza:
            self._in_stanza = False
            self._end()
        elif name in commands.CHARACTERS:
            self._transcript.write(commands.CHARACTERS[name])
        elif name in commands.HEADINGS:
            self._heading(None if starred else commands.HEADINGS[name], latex)
        elif name in ("begin", "end"):
            self._environment(latex.argument(), name == "begin", latex)
        elif name in _DEFINING:
            self._define(name, latex)
        else:
            self._other(name, latex)

    def _other(self, name: str, latex: _Input) -> None:
        if name == "\\":
            latex.take(_LENGTH)
            self._transcript.write("\n")
        elif name in commands.PARAGRAPH_ENDS or name == "stanza":
            self._end()
            self._in_stanza = self._in_stanza or name == "stanza"
            if name == "item" and self._items and (items := self._items[-1]):
                self._transcript.number(items.advance(len(self._items) - 1))
            if name in ("pstart", "stanza") and "\\" in latex.text[latex.place : latex.place + 2]:
                self.read(latex.optional() or "")  # a heading that stands over it
        elif name == "hspace":
            latex.argument()
            self._transcript.write(" ")
        elif name == "iffalse":
            self._transcript.leave_out(HIDDEN, _COMMAND.sub(" ", latex.false_branch()))
        elif name in ("input", "include"):
            self._included[latex.argument()[:100]] = None
        elif name.isalpha() and latex.text.startswith("{", latex.place):
            if not latex.text.startswith(("{}", "{\\"), latex.place):
                self._unknown[name[:40]] = None
        else:
            latex.take(_DIMENSION)

    def _arguments(self, kinds: str, latex: _Input) -> None:
        for kind in kinds:
            argument = latex.optional() if kind == "o" else latex.argument()
            if argument and kind in _LEFT_OUT:
                self._transcript.leave_out(_LEFT_OUT[kind], _COMMAND.sub(" ", argument))
            elif argument and kind in "tr":
                before, self._raised = self._raised, self._raised or kind == "r"
                self.read(argument)
                self._raised = before

    def _expand(self, macro: _Macro, latex: _Input) -> None:
        given = []
        if macro.default is not None:
            given.append(macro.default if (own := latex.optional()) is None else own)
        given += [latex.argument() for _ in range(macro.parameters - len(given))]
        values = {f"#{n}": value for n, value in enumerate(given, 1)}
        pieces = [values.get(piece, piece) for piece in re.split(r"(#\d)", macro.body)]
        if sum(map(len, pieces)) > self._room:
            self._room, pieces = 0, []
        self.read("".join(pieces))

    def _heading(self, level: int | None, latex: _Input) -> None:
        self._end()
        if level is not None:
            self._transcript.number(self._outline.advance(level))
        self._arguments("ot", latex)
        self._transcript.end_paragraph(self._reason or HEADING, apart=True)

    def _environment(self, name: str, begins: bool, latex: _Input) -> None:
        if not name.startswith("otherlanguage"):
            self._end()
        if name == "Rightside":
            self._reason = FACING if begins else ""
        elif name == "astanza":
            self._in_stanza = begins
        elif name in ("enumerate", "itemize"):
            counted = Outline() if name == "enumerate" else None
            self._items = [*self._items[:8], counted] if begins else self._items[:-1]
        if begins and name in commands.UNREAD_ENVIRONMENTS:
            self._transcript.leave_out(HIDDEN, _COMMAND.sub(" ", latex.up_to(f"\\end{{{name}}}")))
        elif begins and (name not in ("verse",) or latex.text.startswith("[\\", latex.place)):
            self._arguments(commands.ENVIRONMENT_ARGUMENTS.get(name, ""), latex)

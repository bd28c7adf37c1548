"""What LaTeX's and reledmac's commands do to the text."""


def _each(names: str, value: str) -> dict[str, str]:
    return dict.fromkeys(names.split(), value)


ARGUMENTS = {
    **_each(
        "emph textit textbf textsc textsl textup textrm textsf texttt textmd textnormal underline"
        " uline mbox hbox text textlatin textgreek MakeUppercase MakeLowercase uppercase lowercase"
        " centerline so textls supplied surplus sic",
        "t",
    ),
    **_each("sameword enquote", "ot"),
    **_each("foreignlanguage textcolor href hyperlink hypertarget", "oxt"),
    **_each("lettrine", "ott"),
    **_each("texorpdfstring", "tx"),
    **_each("edtext critext", "ta"),
    **_each("footnote footnotetext endnote thanks sidenote todo marginpar marginnote", "on"),
    **_each("ledsidenote ledleftnote ledrightnote ledinnernote ledouternote caption", "on"),
    **{f"footnote{series}": "on" for series in "ABCDEFZ"},
    **{f"{series}{note}": "oa" for series in "ABCDEFZ" for note in ("footnote", "endnote")},
    **_each("textsuperscript up", "r"),
    **_each(
        "label edlabel ref pageref edpageref edlineref lineref index edindex sindex url lemma"
        " linenum setline setlinenum advanceline firstlinenum linenumincrement lineation"
        " linenummargin setstanzaindents selectlanguage pagestyle thispagestyle pagenumbering"
        " includegraphics color vspace phantom hphantom vphantom title author date markright"
        " usepackage documentclass bibliography bibliographystyle stepcounter"
        " poemlines flagstanza fontspec linespread graphicspath sidenotemargin",
        "ox",
    ),
    **_each("cite citep citet parencite footcite autocite textcite nocite", "oox"),
    **_each(
        "setlength addtolength setcounter addtocounter markboth fontsize rule settowidth", "oxx"
    ),
    **_each("addcontentsline", "xxx"),
    **_each("footnotemark pagebreak nopagebreak printbibliography printindex", "o"),
}
"""A letter for each argument: t is text, r raised text, n a note, a the apparatus, x anything else
that is not read, and o an optional argument, which is not read either."""

CHARACTERS = {
    "ae": "æ", "AE": "Æ", "oe": "œ", "OE": "Œ", "i": "i", "j": "j", "ss": "ß", "o": "ø", "S": "§",
    "P": "¶", "textsection": "§", "textendash": "–", "textemdash": "—", "textquotesingle": "'",
    "textquotedbl": '"', "textbar": "|", "lbrack": "[", "rbrack": "]", "og": "« ", "fg": " »",
    **_each("dag textdagger dagger crux", "†"),
    **_each("ldots dots textellipsis", "…"),
    **_each("textless langle textlangle", "<"),
    **_each("textgreater rangle textrangle", ">"),
    **_each("guillemotleft guillemetleft", "«"),
    **_each("guillemotright guillemetright", "»"),
    **_each("quad qquad hfill enspace space xspace vin , ; :", " "),
    **_each("newline linebreak", "\n"),
    **{sign: sign for sign in "%$#_{}& "},
    "\n": " ",
}  # fmt: skip

ACCENTS = {
    "'": "\u0301", "`": "\u0300", "^": "\u0302", '"': "\u0308", "~": "\u0303", "=": "\u0304",
    ".": "\u0307", "u": "\u0306", "v": "\u030c", "c": "\u0327", "k": "\u0328", "d": "\u0323",
    "H": "\u030b", "r": "\u030a",
}  # fmt: skip

_LEVELS = {"chapter": 0, "section": 1, "subsection": 2}
HEADINGS: dict[str, int | None] = {
    **{prefix + name: level for name, level in _LEVELS.items() for prefix in ("", "eled", "led")},
    **dict.fromkeys(("part", "subsubsection", "paragraph", "poemtitle", "addchap", "addsec")),
}
"""With the level at which each is numbered, if it is."""

PARAGRAPH_ENDS = frozenset(("par", "pstart", "pend", "item", "endnumbering", "bigskip", "medskip"))
ENVIRONMENT_ARGUMENTS = {
    **_each("otherlanguage otherlanguage* minipage tabular longtable multicols spacing", "ox"),
    **_each("verse enumerate itemize figure table", "o"),
}
UNREAD_ENVIRONMENTS = frozenset(("comment", "thebibliography", "tikzpicture", "equation"))

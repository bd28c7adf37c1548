"""A text's author, work, edition, date and genre, as comments above its first sentence."""

import re

from workbench.text.model import TextDetails

_COMMENTS = re.compile(r"(?:#[^\n]*+\n)*+")
_DETAIL = re.compile(rf"^# ?(?:meta::)?({'|'.join(TextDetails._fields)}) *= *(.*)\n", re.M)


def details_in(file: str) -> TextDetails:
    comments = _COMMENTS.findall(file[:20_000])[0]
    found = {name: " ".join(value.split()) for name, value in _DETAIL.findall(comments)}
    return TextDetails(**found)


def with_details(sentence: str, details: TextDetails) -> str:
    """A file's first sentence. A comment that says the same already stays as it is."""
    stated = details_in(sentence)._asdict()
    plain = {name: " ".join(value.split()) for name, value in details._asdict().items()}
    new = {name: value for name, value in plain.items() if value and value != stated[name]}
    rest = _DETAIL.sub(lambda comment: "" if comment[1] in new else comment[0], sentence)
    return "".join(f"# {name} = {value}\n" for name, value in new.items()) + rest

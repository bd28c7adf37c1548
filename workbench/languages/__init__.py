"""The shipped languages, one package each, imported only when used."""

from functools import cache
from importlib import import_module

from workbench.languages.base import Language
from workbench.messages import say

SHIPPED = {
    "la": ("latin", say("Latin")),
    "fr": ("french", say("French")),
    "ru": ("russian", say("Russian")),
    "en": ("english", say("English")),
    "ar": ("arabic", say("Arabic")),
}


@cache
def shipped_language(code: str) -> Language:
    """The class named after the package, such as `latin.Latin`."""
    package, name = SHIPPED[code]
    language: Language = getattr(import_module(f"{__name__}.{package}"), package.title())(
        code, name
    )
    return language

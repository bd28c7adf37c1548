"""Cuts what is written as one word at its apostrophes, and before its hyphenated pronouns."""

import re

_ELIDED = re.compile(
    r"(?:[cçdjlmnst]|(?:jus|lors|puis|quoi)?qu)['’](?!(?<=[lL].)on$|(?<=[cC].)est-[aà]-dire$)",
    re.IGNORECASE,
)
_PRONOUN = re.compile(
    r"(?<=\w)-(?:(?:t-)?(?:ils?|elles?|on)|je|tu|nous|vous|ce|les?|la|lui|leur|moi|toi|y|en|ci|là"
    r"|[mt]['’](?:en|y))$",
    re.IGNORECASE,
)
_WHOLE = re.compile(
    r"(?:cel(?:ui|les?)|ceux|par|de|jusque)-(?:ci|l[aà])|rendez-vous|chez-\w+|sur-moi"
    r"|qu['’]en-dira-t-on",
    re.IGNORECASE,
)


def split_word(form: str) -> list[str]:
    """The words in a written form: l'a-t-il gives l', a and -t-il.

    Aujourd'hui, l'on and rendez-vous stay whole.
    """
    before: list[str] = []
    after: list[str] = []
    while not _WHOLE.fullmatch(form):
        if (match := _ELIDED.match(form)) and match.end() < len(form):
            before.append(match.group())
            form = form[match.end() :]
        elif match := _PRONOUN.search(form):
            after[:0] = filter(None, re.split(r"(?<=['’])", match.group()))
            form = form[: match.start()]
        else:
            break
    return [*before, form, *after]

"""Cuts what is written as one word at its apostrophes, and before its hyphenated pronouns.

The patterns allow for old printers: i'ay, dis-ie, a-t'il, tres-humble. Their s matches ſ too.
"""

import re

_PROCLITIC = re.compile(
    r"(?:[cçdjlmnst]|(?:[ij]us|lors|pu[iy]s|quo[iy])?qu)['’]"
    r"(?!(?<=[lL].)on$|(?<=[cC].)est-[aà]-dire$)"
    r"|i['’](?=[aeéèêiouyh])|entr['’](?=eu|elle|a[uv]l?tre)|tr[eéè]s-(?!haut$)",
    re.IGNORECASE,
)
_PRONOUN = re.compile(
    r"(?<=\w)-(?:(?:t[-'’])?(?:il[sz]?|elles?|on)|[ij]e|tu|nous|vous|ce|les?|la|leur|y|en|là"
    r"|(?:lu|mo|to|c)[iy]|[mt]['’](?:en|y)|t-en)$",
    re.IGNORECASE,
)
_BETWEEN_PRONOUNS = re.compile(r"(?<=['’])(?=en|y)|(?<=-t)(?=-en)", re.IGNORECASE)
_WHOLE = re.compile(
    r"(?:celu[iy]|celles?|ceul?x|ce[st]tu[iy]|par|de|[ij]usque)-(?:c[iy]|l[aà])"
    r"|rendez-vous|chez-\w+|sur-moi|qu['’]en-dira-t-on",
    re.IGNORECASE,
)


def split_word(form: str) -> list[str]:
    """The words in a written form: l'a-t-il gives l', a and -t-il.

    Aujourd'hui, l'on and rendez-vous stay whole.
    """
    before: list[str] = []
    after: list[str] = []
    while not _WHOLE.fullmatch(form):
        if (match := _PROCLITIC.match(form)) and match.end() < len(form):
            before.append(match.group())
            form = form[match.end() :]
        elif match := _PRONOUN.search(form):
            after[:0] = _BETWEEN_PRONOUNS.split(match.group())
            form = form[: match.start()]
        else:
            break
    return [*before, form, *after]

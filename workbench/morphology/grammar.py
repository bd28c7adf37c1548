"""A language's categories, features and values, and how to say a tag in plain words."""

from collections.abc import Callable, Iterable

from workbench.errors import InvalidValue
from workbench.messages import say
from workbench.morphology.tables.rows import Term
from workbench.morphology.tags import Tag

CATEGORY = "category"


class Grammar:
    """Checks tags against the table of terms, and renders them in words or for UD.

    Features and values keep the order of the table, which is the order a grammar prints.
    """

    def __init__(self, terms: Iterable[Term]) -> None:
        self.features: dict[str, dict[str, Term]] = {CATEGORY: {}}
        self._names: dict[str, str] = {}
        for term in terms:
            values = self.features.setdefault(term.feature, {})
            if term.value:
                values[term.value] = term
            else:
                self._names[term.feature] = term.label

    def feature_label(self, feature: str) -> str:
        return self._names.get(feature) or feature

    def term(self, feature: str, value: str) -> Term:
        """The row that describes a feature's value.

        An unknown value stands for itself, so that any stored decision can be shown.
        """
        return self.features.get(feature, {}).get(value) or Term(feature, value, value, value)

    def check(self, tag: Tag) -> Tag:
        """Return the tag, or raise `InvalidValue` for a feature or value that is not listed."""
        for feature, value in self._pairs(tag):
            known = self.features.get(feature)
            if known is None:
                raise InvalidValue(say("There is no feature “{name}”.", name=feature))
            if value not in known:
                raise InvalidValue(
                    say(
                        "“{value}” is no {feature}. Choose from: {known}.",
                        value=value,
                        feature=feature,
                        known=", ".join(known),
                    )
                )
        return tag

    def describe(self, tag: Tag, short: bool = True, translate: Callable[[str], str] = str) -> str:
        """The tag in words, such as `noun 3, acc. pl.`: category, kind and class, then
        inflection."""
        return ", ".join(filter(None, self.kind_and_inflection(tag, short, translate)))

    def kind_and_inflection(
        self, tag: Tag, short: bool = True, translate: Callable[[str], str] = str
    ) -> tuple[str, str]:
        """The two halves of the tag's description, such as `noun 3` and `acc. pl.`."""
        head: list[str] = []
        tail: list[str] = []
        for feature in {**self.features, **tag.features}:
            values = {tag.category} - {""} if feature == CATEGORY else tag.values(feature)
            known = self.features.get(feature, {})
            ordered = [v for v in known if v in values] + sorted(values - known.keys())
            terms = [self.term(feature, value) for value in ordered]
            words = [term.short if short else term.label or term.value for term in terms]
            if text := "/".join(translate(word) for word in words if word):
                (head if feature in (CATEGORY, "kind", "class") else tail).append(text)
        return " ".join(head), " ".join(tail)

    def ud_features(self, tag: Tag) -> dict[str, str]:
        found: dict[str, set[str]] = {}
        for feature, value in self._pairs(tag):
            for item in self.term(feature, value).ud.split("|"):
                name, _, ud_value = item.partition("=")
                if ud_value:
                    found.setdefault(name, set()).add(ud_value)
        return {name: ",".join(sorted(found[name])) for name in sorted(found, key=str.lower)}

    def upos(self, tag: Tag) -> str:
        """The category's UPOS tag, unless one of the features names another."""
        named = [
            item
            for pair in self._pairs(tag)
            for item in self.term(*pair).ud.split("|")
            if item and "=" not in item
        ]
        return named[-1] if named else "X"

    @staticmethod
    def _pairs(tag: Tag) -> list[tuple[str, str]]:
        pairs = [(CATEGORY, tag.category)] if tag.category else []
        return pairs + [
            (name, value) for name in tag.features for value in sorted(tag.values(name))
        ]

"""Tags: a category with its features, written `noun case=acc class=3 gender=f,m number=pl`."""

from collections.abc import Mapping
from types import MappingProxyType

from workbench.errors import InvalidValue
from workbench.messages import say

_INTERNED: dict[str, "Tag"] = {}


class Tag:
    """An immutable tag. Equal tags are one object, so comparing and hashing cost nothing.

    A feature may hold several values: a form that serves two genders is one analysis.
    Make tags with `Tag.parse` or `Tag.of`; `Grammar.check` refuses unknown values.
    """

    __slots__ = ("category", "features", "text")

    def __init__(self, category: str, features: Mapping[str, str], text: str) -> None:
        self.category = category
        self.features: Mapping[str, str] = MappingProxyType(features)
        self.text = text

    @staticmethod
    def parse(text: str) -> "Tag":
        """Read a written tag.

        The category may be left out, as in the features that a stem adds to its endings.
        """
        if tag := _INTERNED.get(text):
            return tag
        items = text.split()
        category = items.pop(0) if items and "=" not in items[0] else ""
        features: dict[str, str] = {}
        for item in items:
            name, _, value = item.partition("=")
            if not name or "=" in value or "" in value.split(",") or name in features:
                raise InvalidValue(
                    say("“{item}” should be one feature and its value, like case=acc.", item=item)
                )
            features[name] = value
        return _INTERNED.setdefault(text, Tag.of(category, features))

    @staticmethod
    def of(category: str, features: Mapping[str, str]) -> "Tag":
        """The tag with this category and these features, leaving out those with an empty value."""
        kept = {
            name: ",".join(sorted(set(value.split(","))))
            for name, value in sorted(features.items())
            if value
        }
        text = " ".join([category, *(f"{name}={value}" for name, value in kept.items())]).strip()
        return _INTERNED.get(text) or _INTERNED.setdefault(text, Tag(category, kept, text))

    def get(self, feature: str) -> str:
        """The feature's value, several being joined by commas; empty if the tag has none."""
        return self.features.get(feature, "")

    def values(self, feature: str) -> frozenset[str]:
        value = self.features.get(feature)
        return frozenset(value.split(",")) if value else frozenset()

    def updated(self, features: Mapping[str, str], category: str = "") -> "Tag":
        """A tag with these features set, or removed where the value is empty."""
        return Tag.of(category or self.category, {**self.features, **features})

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"Tag.parse({self.text!r})"

    def __lt__(self, other: "Tag") -> bool:
        return self.text < other.text

    def __reduce__(self) -> tuple[object, tuple[str]]:
        return Tag.parse, (self.text,)

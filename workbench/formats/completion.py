"""Adding to an imported analysis what its format has no column for, such as a noun's gender."""

from functools import lru_cache

from workbench.formats.base import Source
from workbench.morphology.analyser import Analyser
from workbench.morphology.values import Analysis

_UNWRITTEN = ("gender", "class")


class Completion:
    """Fills in from the lexicon what a file's analyses lack.

    Without it, the file's analysis and the lexicon's would stand side by side as two.
    """

    def __init__(self, source: Source) -> None:
        self._analyser = Analyser(source.lexicon, source.language.methods)
        self.analysis = lru_cache(maxsize=None)(self._completed)

    def _completed(self, form: str, analysis: Analysis) -> Analysis:
        """An analysis with its gaps filled.

        Only what all the lexicon's agreeing analyses have in common is added.
        """
        tag = analysis.tag
        missing = [feature for feature in _UNWRITTEN if not tag.get(feature)]
        if not tag.get("case") and tag.get("class"):
            return analysis
        agreeing = [
            found.tag
            for candidate in self._analyser.analyse(form)
            if not candidate.guess
            and (found := candidate.parts[0].analysis)[:2] == analysis[:2]
            and found.tag.category == tag.category
            and tag.features.items() <= found.tag.features.items()
        ]
        values = {feature: {found.get(feature) for found in agreeing} for feature in missing}
        added = {feature: found.pop() for feature, found in values.items() if len(found) == 1}
        return analysis._replace(tag=tag.updated(added))

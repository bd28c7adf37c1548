"""The digit of each candidate in view. A typist reads ahead, so a digit once shown must stay,
however the decisions before it change the ranking."""

from collections.abc import Container

from workbench.context.ranking import Ranking
from workbench.gui.i18n import tr
from workbench.gui.review.rows import ACCENT, Row, key_of
from workbench.morphology.values import Analysis

Order = list[tuple[Analysis, ...]]


class Numbering:
    def __init__(self) -> None:
        self._orders: dict[int, Order] = {}

    def of(self, word_id: int) -> Order:
        """The word's candidates in the order of their digits; empty if it is not in view."""
        return self._orders.get(word_id, [])

    def keep_only(self, word_ids: Container[int]) -> None:
        self._orders = {key: order for key, order in self._orders.items() if key in word_ids}

    def arranged(self, word_id: int, ranking: Ranking, decided: bool) -> Ranking:
        """The ranking in the order that was shown, with new candidates last. A decision, which
        the ranking has first, stays there."""
        ranked = [candidate.analyses for candidate in ranking.candidates]
        shown = self.of(word_id)
        kept = [each for each in shown if each in ranked]
        if kept != shown[: len(kept)]:  # the lexicon has lost one, and this is another list
            kept = []
        order = self._orders[word_id] = kept + [each for each in ranked if each not in kept]
        if order == ranked:
            return ranking
        numbers = sorted(map(ranked.index, order), key=lambda number: not decided or number > 0)
        return ranking._replace(
            candidates=tuple(ranking.candidates[number] for number in numbers),
            confidences=tuple(ranking.confidences[number] for number in numbers),
            ruled_out=tuple(ranking.ruled_out[number] for number in numbers),
        )

    def labelled(self, row: Row, ranking: Ranking) -> Row:
        """The row with its digits, and a remark on the ranking's best if that is not the first."""
        order, lines = self.of(row.word.id), list(row.lines)
        for number, candidate in enumerate(row.candidates):
            line = lines[number]
            if not line.chosen:
                line = line._replace(sign=key_of(order.index(candidate.analyses)))
            if number and candidate is ranking.candidates[0]:
                remark, brief = (
                    f"{tr('likeliest now')}  {said}".strip() for said in (line.remark, line.brief)
                )
                line = line._replace(remark=remark, brief=brief)
                line = line if candidate.guess else line._replace(tone=ACCENT)
            lines[number] = line
        return row._replace(lines=tuple(lines))

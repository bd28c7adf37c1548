"""Whether other projects' files harm Latin: python -m tests.benchmarks.latin_learning

Scores latin/dev and latin/later/dev fresh, and after learning latin/later/train together with
latin/treebanks/train.
"""

from tests.benchmarks.common import (
    SHARED,
    analyse_to_jsonl,
    new_workspace,
    report,
    require_shared,
    score,
    score_dev,
)
from workbench.operations.lexicon.learning import learn

FIGURES = ("known", "lemma_first", "analysis_first", "card_first", "sure", "sure_right")
LATIN = SHARED / "latin"


def score_later(workspace):
    texts = sorted((LATIN / "later" / "dev").glob("*.txt"))
    pairs = [(text.with_suffix(".conllu"), analyse_to_jsonl(workspace, text)) for text in texts]
    return score("score_latin.py", *(path for pair in pairs for path in pair))


def main():
    require_shared()
    with new_workspace() as workspace:
        fresh = score_dev(workspace), score_later(workspace)
        lessons = [LATIN / "later" / "train", LATIN / "treebanks" / "train"]
        print(learn(workspace, lessons, "la").summary)
        taught = score_dev(workspace), score_later(workspace)
    for texts, before, after in zip(("dev", "later/dev"), fresh, taught, strict=True):
        rows = {name: f"{before[name]:8.2f}{after[name]:8.2f}" for name in FIGURES}
        report(f"latin/{texts}: fresh, taught", rows)


if __name__ == "__main__":
    main()

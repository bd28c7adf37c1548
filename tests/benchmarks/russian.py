"""Russian: lemmas against UD Russian-GSD, and speed as a multiple of Latin's."""

from tests.benchmarks.common import (
    SHARED,
    against_latin,
    analyse_to_jsonl,
    cpu_seconds,
    new_workspace,
    report,
    require_shared,
    score,
    unstudied_part,
)
from tests.benchmarks.old_russian import before_1918
from tests.benchmarks.old_spelling import respelled

GOLD = SHARED / "russian" / "gsd-dev.conllu"
TEXT = GOLD.with_suffix(".txt")
FIGURES = ("lemma_listed", "lemma_first", "category_first")


def accuracy(workspace, gold, text):
    figures = score("score_others.py", "words", gold, analyse_to_jsonl(workspace, text, "ru"))
    return {name: figures[name] for name in FIGURES}


def main():
    require_shared()
    with new_workspace() as workspace:
        compiling = cpu_seconds(lambda: workspace.engine("ru"))
        report("Russian-GSD, whole", accuracy(workspace, GOLD, TEXT))
        report("Russian-GSD, second half", accuracy(workspace, *unstudied_part(workspace, GOLD)))
        old, old_text = respelled(workspace, GOLD, before_1918)
        report("Synthetic old spelling, whole", accuracy(workspace, old, old_text))
        unstudied = unstudied_part(workspace, old)
        report("Synthetic old spelling, second half", accuracy(workspace, *unstudied))
        report(
            "Russian speed", {"compiling, s": compiling, **against_latin(workspace, "ru", [TEXT])}
        )


if __name__ == "__main__":
    main()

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
        report(
            "Russian speed", {"compiling, s": compiling, **against_latin(workspace, "ru", [TEXT])}
        )


if __name__ == "__main__":
    main()

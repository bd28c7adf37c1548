"""Arabic: tool words against UD Arabic-PUD, and speed as a multiple of Latin's."""

from tests.benchmarks.common import (
    SHARED,
    against_latin,
    analyse_to_jsonl,
    new_workspace,
    report,
    require_shared,
    score,
    unstudied_part,
)

GOLD = SHARED / "arabic" / "pud-half.conllu"
TEXT = GOLD.with_suffix(".txt")


def accuracy(workspace, gold, text):
    return score("score_others.py", "tools", gold, analyse_to_jsonl(workspace, text, "ar"))


def main():
    require_shared()
    with new_workspace() as workspace:
        report("Arabic-PUD, whole", accuracy(workspace, GOLD, TEXT))
        report("Arabic-PUD, second half", accuracy(workspace, *unstudied_part(workspace, GOLD)))
        report("Arabic speed", against_latin(workspace, "ar", [TEXT]))


if __name__ == "__main__":
    main()

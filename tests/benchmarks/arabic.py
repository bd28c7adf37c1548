"""Arabic: tool words against UD Arabic-PUD, and speed as a multiple of Latin's."""

from tests.benchmarks.common import (
    SHARED,
    against_latin,
    analyse_to_jsonl,
    new_bench,
    report,
    require_shared,
    score,
    unstudied_part,
)

GOLD = SHARED / "arabic" / "pud-half.conllu"
TEXT = GOLD.with_suffix(".txt")


def accuracy(bench, gold, text):
    return score("score_others.py", "tools", gold, analyse_to_jsonl(bench, text, "ar"))


def main():
    require_shared()
    with new_bench() as bench:
        report("Arabic-PUD, whole", accuracy(bench, GOLD, TEXT))
        report("Arabic-PUD, second half", accuracy(bench, *unstudied_part(bench, GOLD)))
        report("Arabic speed", against_latin(bench, "ar", [TEXT]))


if __name__ == "__main__":
    main()

"""Russian: lemmas against UD Russian-GSD, and speed as a multiple of Latin's."""

from tests.benchmarks.common import (
    SHARED,
    against_latin,
    analyse_to_jsonl,
    cpu_seconds,
    new_bench,
    report,
    require_shared,
    score,
    unstudied_part,
)

GOLD = SHARED / "russian" / "gsd-dev.conllu"
TEXT = GOLD.with_suffix(".txt")
FIGURES = ("lemma_listed", "lemma_first", "category_first")


def accuracy(bench, gold, text):
    figures = score("score_others.py", "words", gold, analyse_to_jsonl(bench, text, "ru"))
    return {name: figures[name] for name in FIGURES}


def main():
    require_shared()
    with new_bench() as bench:
        compiling = cpu_seconds(lambda: bench.engine("ru"))
        report("Russian-GSD, whole", accuracy(bench, GOLD, TEXT))
        report("Russian-GSD, second half", accuracy(bench, *unstudied_part(bench, GOLD)))
        report("Russian speed", {"compiling, s": compiling, **against_latin(bench, "ru", [TEXT])})


if __name__ == "__main__":
    main()

"""Russian: lemmas against UD Russian-GSD, and speed as a multiple of Latin's."""

from tests.benchmarks.common import (
    DEV_TEXTS,
    SHARED,
    analyse_to_jsonl,
    cpu_seconds,
    new_bench,
    report,
    require_shared,
    score,
)
from workbench.formats.base import ReadOptions
from workbench.operations.bench import Bench
from workbench.operations.files import read_text

GOLD = SHARED / "russian" / "gsd-dev.conllu"
TEXT = GOLD.with_suffix(".txt")
FIGURES = ("lemma_listed", "lemma_first", "category_first")


def accuracy(bench, gold, text):
    figures = score("score_others.py", "words", gold, analyse_to_jsonl(bench, text, "ru"))
    return {name: figures[name] for name in FIGURES}


def second_half(folder):
    """Kinds of error were studied in the first half only."""
    sentences = GOLD.read_text("utf-8").strip().split("\n\n")
    lines = TEXT.read_text("utf-8").splitlines()
    assert len(sentences) == len(lines)
    gold, text = folder / "half.conllu", folder / "half.txt"
    gold.write_text("\n\n".join(sentences[len(lines) // 2 :]) + "\n", "utf-8")
    text.write_text("\n".join(lines[len(lines) // 2 :]) + "\n", "utf-8")
    return gold, text


def speed(path, language, texts):
    """Seconds to load, and words a second from file to JSON Lines with no form yet analysed."""
    bench = Bench(path)
    loading = cpu_seconds(lambda: bench.engine(language).warm_up())
    seconds = cpu_seconds(lambda: [analyse_to_jsonl(bench, text, language) for text in texts])
    words = sum(len(read_text(bench, t, language, ReadOptions()).text.words) for t in texts)
    bench.close()
    return loading, words / seconds


def main():
    require_shared()
    with new_bench() as bench:
        path = bench.store.path
        compiling = cpu_seconds(lambda: bench.engine("ru"))
        report("Russian-GSD, whole", accuracy(bench, GOLD, TEXT))
        report("Russian-GSD, second half", accuracy(bench, *second_half(path.parent)))
        bench.engine("la")
        latin_loading, latin = speed(path, "la", DEV_TEXTS[:1])
        loading, russian = speed(path, "ru", [TEXT])
    report(
        "Russian speed, in processor time",
        {
            "compiling, seconds": compiling,
            "loading, seconds": loading,
            "loading Latin, seconds": latin_loading,
            "words a second": round(russian),
            "words a second, Latin": round(latin),
            "multiple of Latin's speed": russian / latin,
        },
    )


if __name__ == "__main__":
    main()

"""English: categories, subjects and objects against UD, the paper's sentences, and speed."""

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
from tests.benchmarks.english_paper import PRINTED, differences

GOLDS = {
    "English-EWT": SHARED / "english" / "ewt-dev.conllu",
    "English-GUM, academic": SHARED / "english" / "gum-academic-dev.conllu",
}
FIGURES = ("words", "category_first", "subject_f1", "object_f1", "lemma_listed", "lemma_first")


def accuracy(workspace, gold):
    output = analyse_to_jsonl(workspace, gold.with_suffix(".txt"), "en")
    figures = score("score_others.py", "words", gold, output)
    return {name: figures[name] for name in FIGURES}


def paper(engine):
    found = [differences(engine, SHARED, number) for number in PRINTED]
    return {
        "sentences": len(found),
        "exactly as printed": sum(not missing and not more for missing, more in found),
        "with every printed function": sum(not missing for missing, _ in found),
    }


def main():
    require_shared()
    with new_workspace() as workspace:
        compiling = cpu_seconds(lambda: workspace.engine("en"))
        for name, gold in GOLDS.items():
            report(f"{name}, whole", accuracy(workspace, gold))
            report(
                f"{name}, last two thirds",
                accuracy(workspace, unstudied_part(workspace, gold, 3)[0]),
            )
        report("The paper's test sentences", paper(workspace.engine("en")))
        texts = [gold.with_suffix(".txt") for gold in GOLDS.values()]
        report(
            "English speed", {"compiling, s": compiling, **against_latin(workspace, "en", texts)}
        )


if __name__ == "__main__":
    main()

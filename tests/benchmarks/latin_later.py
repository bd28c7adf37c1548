"""Late, medieval and humanist Latin, as installed: python -m tests.benchmarks.latin_later"""

from tests.benchmarks.common import (
    SHARED,
    analyse_to_jsonl,
    new_workspace,
    report,
    require_shared,
    score,
)

FIGURES = (
    "words",
    "known",
    "lemma_listed",
    "analysis_listed",
    "lemma_first",
    "analysis_first",
    "sure",
    "sure_right",
)
SCORERS = {"later": "score_latin.py", "treebanks": "score_treebank.py"}


def main():
    require_shared()
    with new_workspace() as workspace:
        for folder, scorer in SCORERS.items():
            for text in sorted((SHARED / "latin" / folder / "dev").glob("*.txt")):
                result = analyse_to_jsonl(workspace, text)
                scores = score(scorer, text.with_suffix(".conllu"), result)
                report(f"{folder}/{text.stem}", {name: scores[name] for name in FIGURES})


if __name__ == "__main__":
    main()

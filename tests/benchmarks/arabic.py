"""Arabic: tool words and verbs against UD Arabic-PUD, and speed as a multiple of Latin's."""

import sys
from collections import Counter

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
    output = analyse_to_jsonl(workspace, text, "ar")
    return score("score_others.py", "tools", gold, output) | verbs(gold, output)


def verbs(gold, output):
    """How many verbs are read first as verbs, and how many words so read are verbs."""
    sys.path.append(str(SHARED / "tools"))
    from gold import aligned, percent, sentences

    count = Counter()
    for word, row in aligned([word for each in sentences(gold) for word in each], output):
        is_verb = any(token.upos in ("VERB", "AUX") for token in word.parts)
        read = any(p["upos"] == "VERB" for c in row["candidates"][:1] for p in c["parts"])
        count[is_verb, read] += 1
    right = count[True, True]
    return {
        "verbs_found": percent(right, right + count[True, False]),
        "verbs_right": percent(right, right + count[False, True]),
    }


def main():
    require_shared()
    with new_workspace() as workspace:
        report("Arabic-PUD, whole", accuracy(workspace, GOLD, TEXT))
        report("Arabic-PUD, second half", accuracy(workspace, *unstudied_part(workspace, GOLD)))
        report("Arabic speed", against_latin(workspace, "ar", [TEXT]))


if __name__ == "__main__":
    main()

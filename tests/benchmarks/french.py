"""French: accents and lemmas against UD French-GSD, letter rules against Lexique, and speed."""

import random
from collections import defaultdict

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
from tests.benchmarks.old_french import as_in_1580, as_in_1700
from tests.benchmarks.old_spelling import respelled
from workbench.formats.base import ReadOptions
from workbench.languages.french.dictionary.sources import lexique
from workbench.languages.french.speech.letters import letters_of
from workbench.operations.files.transcription import transcribe_file

GOLD = SHARED / "french" / "gsd-dev.conllu"
TEXT, CAPITALS = GOLD.with_suffix(".txt"), GOLD.with_name("gsd-dev-capitals.txt")
FIGURES = ("lemma_listed", "lemma_first", "category_first")
SEED, DRAWN = 1991, 5000
MID_VOWELS = str.maketrans("ɛɔœə", "eoøø")


def accuracy(workspace, gold, text):
    figures = score("score_others.py", "words", gold, analyse_to_jsonl(workspace, text, "fr"))
    lines = len(text.read_text("utf-8").splitlines())
    poor, restored = (workspace.store.path.with_name(name) for name in ("poor.txt", "restored.txt"))
    poor.write_text("\n".join(CAPITALS.read_text("utf-8").splitlines()[-lines:]), "utf-8")
    restored.write_text(
        transcribe_file(workspace, poor, "fr", "spelling", ReadOptions())[0], "utf-8"
    )
    accents = score("score_others.py", "accents", text, restored)["restored"]
    return {"accents restored": accents, **{name: figures[name] for name in FIGURES}}


def old_spelling(workspace, gold):
    figures = {}
    for year, respell in ((1580, as_in_1580), (1700, as_in_1700)):
        old_gold, text = respelled(workspace, gold, respell)
        scores = score(
            "score_others.py", "words", old_gold, analyse_to_jsonl(workspace, text, "fr")
        )
        figures |= {f"as in {year}, {name}": scores[name] for name in FIGURES}
    return figures


def letter_rules(workspace):
    """Keep this draw, and the other forms of its lemmas, out of sight when changing the rules."""
    sounds = defaultdict(set)
    for entry in lexique():
        if entry.form.isalpha():
            sounds[entry.form].add(entry.sound)
    letters = letters_of(workspace.engine("fr").lexicon)
    right = nearly = 0
    for form in random.Random(SEED).sample(sorted(sounds), DRAWN):
        sound = letters.sound(form)
        right += sound in sounds[form]
        nearly += sound.translate(MID_VOWELS) in {s.translate(MID_VOWELS) for s in sounds[form]}
    return {"words right": 100 * right / DRAWN, "but for mid vowels": 100 * nearly / DRAWN}


def main():
    require_shared()
    with new_workspace() as workspace:
        compiling = cpu_seconds(lambda: workspace.engine("fr"))
        report("French-GSD, whole", accuracy(workspace, GOLD, TEXT))
        report("French-GSD respelled (synthetic), whole", old_spelling(workspace, GOLD))
        gold, text = unstudied_part(workspace, GOLD)
        report("French-GSD, second half", accuracy(workspace, gold, text))
        report("French-GSD respelled (synthetic), second half", old_spelling(workspace, gold))
        report("French letter-to-sound rules alone", letter_rules(workspace))
        report(
            "French speed", {"compiling, s": compiling, **against_latin(workspace, "fr", [TEXT])}
        )


if __name__ == "__main__":
    main()

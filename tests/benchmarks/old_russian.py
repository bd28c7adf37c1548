"""Modern Russian respelled as it was printed before the reform of 1917-18.

Each article of the reform is undone, in the manner of Grot's school orthography. Nothing here is
read from the pack's tables, which go the other way and know nothing of a word's case or class.
"""

import re

_YAT_ROOTS = """
бѣг бѣж бѣд бѣл бѣс:[аоы] бѣш блѣд болѣзн вѣд:ѣни вѣд:ом вѣд:а вѣжлив вѣк вѣнец вѣнч вѣр:[аоыуеюи]
вѣрн вѣс:[аоуыи] вѣст вѣт:[вке] вѣч:н вѣщ:а вмѣст внѣ всѣх встрѣ гдѣ гнѣв гнѣзд грѣ:[хш] дѣв:[аоуы]
дѣд дѣйств дѣл дѣт дѣят желѣз звѣзд звѣр здѣс змѣ зрѣ колѣн крѣп клѣт лѣв лѣс лѣт:[аон] лѣч
мѣд:[нь] мѣн:[аяеи] мѣр мѣст мѣсяц мѣт:[икн] мѣш мѣч:[ае] надѣ недѣл нѣжн нѣмец нѣмц нѣкотор
нѣскольк нѣт обѣ:[дщ] отвѣ:[тч] пѣв пѣсн пѣх плѣн побѣ рѣдк рѣж рѣз:[ак] рѣк рѣч рѣш свѣж свѣт свѣч
слѣд слѣп смѣ:[хшяр] снѣг совѣт спѣш стрѣл стѣн сѣвер сѣд сѣм:[ея] сѣт сѣч тѣл:[аоуе]м?$ тѣн тѣсн
хлѣб цвѣт цѣл цѣнн цѣни цѣп человѣ ѣзд ѣзж ѣха
"""
"""Roots with yat. After a colon stands what must follow, where another root is spelled alike."""
_PREFIX = (
    "(?:по|на|за|пере|при|от|об|у|в|вы|из|до|со|с|раз|под|пред|про|не|о|ис|нас|пос|опре|съ|въ)"
)
_YAT = [
    re.compile(f"^({_PREFIX}{{0,2}}{before})[её](?={after.replace(':', '').replace('ѣ', 'е')})")
    for before, _, after in (root.partition("ѣ") for root in _YAT_ROOTS.split())
]
_WHOLE_WORDS = {
    "мне": "мнѣ", "тебе": "тебѣ", "себе": "себѣ", "те": "тѣ", "тех": "тѣх", "тем": "тѣм",
    "теми": "тѣми", "кем": "кѣм", "всеми": "всѣми", "две": "двѣ", "обе": "обѣ", "обеих": "обѣих",
    "кроме": "кромѣ", "после": "послѣ", "возле": "возлѣ", "везде": "вездѣ", "ныне": "нынѣ",
    "вполне": "вполнѣ", "более": "болѣе", "менее": "менѣе", "далее": "далѣе", "разве": "развѣ",
    "они": "онѣ", "одни": "однѣ", "одних": "однѣх", "одними": "однѣми", "идти": "итти",
}  # fmt: skip
_LETTERS = [
    # Greek theta and upsilon.
    (r"^ф(?=[её]дор|еодо|еофи|ом[аыеу]$|рак)", "ѳ"),
    (r"(?<=^а)ф(?=ин|он|анас)|(?<=^ми)ф|(?<=^ка)ф(?=едр)", "ѳ"),
    (r"(?<=^ари)ф(?=мет)|(?<=^ор)ф(?=ограф)|(?<=^ри)ф(?=м)|(?<=^э)ф(?=ир|иоп)|(?<=^тимо)ф", "ѳ"),
    (r"(?<=^с)и(?=нод|мвол)", "ѵ"),
    # Без-, чрез- and через- never changed; воз-, вз-, из-, низ- and раз- kept з before с.
    (r"(?:(?<=^бе)|(?<=^небе)|(?<=^чре)|(?<=^чере))с(?=[кпстфхцчшщ])(?!тсел)", "з"),
    (r"(?:(?<=^ра)|(?<=^во)|(?<=^и)|(?<=^ни)|(?<=^нера)|(?<=^ро))с(?=с(?!и[йяиюе]))", "з"),
    (r"^расч(?=[её]т)", "разсч"),
    (r"(?<=^пред)ы(?=дущ|стор)", "ъи"),
    # Words that the dictionaries of the time spell otherwise.
    (r"(?<=^ч)ё(?=рт)|(?<=^ш)ё(?=пот|лк)|(?<=^ж)ё(?=лт|луд)", "о"),
    (r"^галере", "галлере"),
    (r"^коридор", "корридор"),
    (r"^эксплуат", "эксплоат"),
    (r"^официал", "оффициал"),
    (r"^аплод", "апплод"),
    (r"^атак", "аттак"),
    (r"ё", "е"),
    # Decimal i before a vowel and й, and in мір, “the world”.
    (r"и(?=[аеѣиоуыэюяй])|(?<=^м)и(?=р(?:[аеѣу]?$|ов))|(?<=^всем)и(?=р)", "і"),
    (r"(?<=[бвгджзклмнпрстфѳхцчшщ])(?=$|-)", "ъ"),
]  # fmt: skip
_RUSSIAN = re.compile("[а-яё]+(?:-[а-яё]+)*")


def before_1918(word):
    """The old spelling of a `GoldWord`. Acronyms and abbreviations stay as they are."""
    form = word.form.lower()
    in_capitals = word.form.isupper() and (len(form) > 1 or word.upos != "ADP")
    shortened = len(form) < 4 and word.upos in ("NOUN", "X") and not re.search("[аеёиоуыэюя]", form)
    if in_capitals or shortened or not _RUSSIAN.fullmatch(form):
        return word.form
    form = _WHOLE_WORDS.get(form) or _with_old_ending(form, word)
    for root in _YAT:
        form = root.sub(r"\1ѣ", form)
    for modern, old in _LETTERS:
        form = re.sub(modern, old, form)
    halves = zip(form.split("-"), word.form.split("-"), strict=True)
    return "-".join(old.capitalize() if modern[0].isupper() else old for old, modern in halves)


def _with_old_ending(form, word):
    features = word.features.split("|")
    if form in ("ее", "её", "нее", "неё"):
        return form if "Case=Acc" in features else form[:-1] + "я"
    if form in ("все", "всем", "чем"):
        has_yat = "Number=Plur" in features or "Case=Ins" in features or word.upos == "SCONJ"
        return form.replace("е", "ѣ") if has_yat else form
    if word.lemma.endswith(("ый", "ий", "ть", "ться", "ти", "чь")) or "Number=Plur" in features:
        form = _old_adjective(form, word, features)
    if word.upos in ("NOUN", "PROPN") and {"Case=Dat", "Case=Loc"} & {*features}:
        form = form if form == word.lemma.lower() and "Case=Dat" in features else _final_yat(form)
    if "Degree=Cmp" in features:
        form = re.sub("е(?=[ей]$)", "ѣ", form)
    if word.lemma.endswith(("еть", "еться")) and not word.lemma.endswith("ереть"):
        form = re.sub("е(?=(?:ть|л[аои]?|ет|ют|[вю][шщ].+)(?:с[яь])?$)", "ѣ", form)
    return form.replace("ейш", "ѣйш")


def _final_yat(form):
    return re.sub("е$", "ѣ", form)


def _old_adjective(form, word, features):
    """Unstressed -ого and -его were -аго and -яго; the plural had я unless it was masculine.

    The treebank seldom gives a plural's gender, so each that may have had я is given it.
    """
    if word.upos not in ("ADJ", "VERB", "DET", "PRON", "NOUN", "PROPN", "AUX"):
        return form
    if word.upos not in ("NOUN", "PROPN") or word.lemma.endswith(("ый", "ий")):
        form = re.sub("ого$|(?<=[жшщчц])его(?=(?:ся)?$)", "аго", form)
        form = re.sub("(?<=н)его$", "яго", form)
        if "Number=Plur" in features and not {"Gender=Masc", "Animacy=Anim"} & {*features}:
            form = re.sub("(?<=[ыи])е(?=(?:ся)?$)", "я", form)
    return form

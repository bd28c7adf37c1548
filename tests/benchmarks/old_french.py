"""Modern French respelled as printers had it about 1580 and about 1700.

The rules go from the modern word and its treebank analysis to the old form, and use nothing of the
French pack. Each states a well-known practice of the time, and applies it more evenly than any
printer did. Names change only in their typography.
"""

import re
import unicodedata
from zlib import crc32

# (the lemmas concerned, modern letters, old letters)
ANY = ""
UNTIL_1740 = (
    # The sound that had become è was still written oi.
    (r"(conn|par)aître$", r"(?<=nn|ar)a(?=[iî])", "o"),
    (r"faibl|connaiss|monnaie|raide", r"ai", "oi"),
    (r"^(franç|angl|holland|polon|écoss|irland|lyonn|japon)ais$", r"ais", "ois"),
    # Savoir was thought to come from scire.
    (r"^sav(oir|ant)", r"^s(?=a)", "sç"),
    # A vowel in hiatus was still written, though no longer heard.
    (r"^(voir|pouvoir|lire|croire|devoir|prévoir|pourvoir)$", r"[uû](?=e?s?$)", "eu"),
    (r"^savoir$", r"^s[uû]", "sceu"),
    (r"cevoir$", r"ç[uû]", "ceu"),
    (r"^(sûr|mûr|assur|chute)", r"[uû]", "eu"),
    (r"^âg", r"â", "aa"),
    # An s stood where the circumflex, and often the acute, now do.
    (r"^(?!.*(grâce|théâtre|ôme$|rême$|^âme|ôle|âge))", r"[âêîôû](?=[cmnptl])", r"\g<0>s"),
    (r"^(?!éco[nl]o|épi[sdt]|éth|étern|écl[ie]|ét[ay][tm][io])", r"^é(?=[cpt])", "es"),
    (r"^(dé(couv|jà|pen[sd]|truir|faire|pouill|tourn|ploy|plai|charg|barq|mêl|rob)|mé(pri|chan|fi))",
     r"^([dm])é", r"\1es"),
    (r"^(répon|répand|décri)", r"^([rd])é", r"\1es"),
    (r"^(notre|votre|chacun|plutôt|toujours|plupart|ajouter|soutenir)$",
     r"^([nv]o|cha|plu|tou|ajou|sou)", r"\1s"),
    (r"^ce$", r"^cette$", "ceste"),
    # y ended a word, and stood between a vowel and a mute e.
    (ANY, r"(?<=[aeou])(?<!qu)i$|(?<=[ao])i(?=es?$)", "y"),
    (r"^(ici|ainsi|ami|ennemi|parmi|voici|ceci|demi|midi|mari|merci|souci)$|-ci$", r"i$", "y"),
    (r"^(aim|aid|hiver|ivr)", r"i", "y"),
    # Plurals: -ez for -és, no t in long words, and x after oi.
    (ANY, r"és$", "ez"),
    (r"^.{3,}[ae]nt$", r"(?<=[ae]n)ts$", "s"),
    (r"^loi$", r"s$", "x"),
    # A doubled consonant marked an open e; and some that are now single were doubled.
    (ANY, r"è([lt])(?=es?$)", r"e\1\1"),
    (r"^(r?appeler|(re|pro)?jeter)$", r"e([lt])(?=[aéo]|er$)", r"e\1\1"),
    (ANY, r"è(?!s$)", "e"),
)  # fmt: skip
UNTIL_1640 = (
    # Letters that recall the Latin word.
    (r"faire$|^fait$|^dire$|^(nuit|fruit|saint|point|lait|lit|trait|droit|huit|traiter?)$",
     r"(in?)t(?=e?s?$|[aé]|er)(?<!oit)", r"\1ct"),
    (r"^(objet|projet|effet|sujet)$", r"et", "ect"),
    (r"^(sujet|dout|dette|devoir)", r"^(su|dou|de)(?:t(?=t))?(?=[jtv])", r"\1b"),
    (r"^(sous|dessous)$", r"ous$", "oubs"),
    (r"^(avis|avocat|aventure|avert|avenir|avouer|ajout)", r"^a(?=[vj])", "ad"),
    (r"^(autre|haut|faute?|défaut|falloir|valoir|vouloir|outre|doux|aucun)",
     r"(?<=[aeo]u)(?=[tc])", "l"),
    (r"conna", r"conn", "cogn"),
    (r"^écri", r"cri(?=t)", "crip"),
    (r"^(il|quel|lequel|tel)$", r"ls$", "lz"),
    # The first person had no s.
    (r"^(voir|croire|savoir|dire|faire|devoir)$", r"^(vo|cro|sça|d|fa|do)is$", r"\1y"),
)  # fmt: skip
_IMPERFECT = re.compile("ai(?=(?:s|t|ent)$)")
_ACCENTS = re.compile("[\u0300-\u0302]")
_KEPT_IN_1580 = re.compile(r"(ée?s?|^à|^où|là|[èé]s)$")
_TILDE_ONE_IN = 12


def as_in_1700(word):
    """The Academy's first dictionary: old spellings, the long s, and u and v as they are today."""
    return _printed(word, _long_s(_spelled(word, UNTIL_1740)))


def as_in_1580(word):
    """Montaigne's printers: also Latin letters, few accents, v and i by position, & and tildes."""
    form = _spelled(word, UNTIL_1740 + UNTIL_1640)
    if word.upos != "PROPN":
        kept = _KEPT_IN_1580.search(form)
        end = kept.start() if kept else len(form)
        plain = _ACCENTS.sub("", unicodedata.normalize("NFD", form[:end]))
        form = unicodedata.normalize("NFC", plain) + form[end:]
        if crc32(form.encode()) % _TILDE_ONE_IN == 0:
            nasal = re.sub("(?<=[aeo])[nm](?=[bcdgmnpst])", "\u0303", form, count=1)
            form = unicodedata.normalize("NFC", nasal)
    form = re.sub(r"\bu", "v", re.sub(r"\Bv", "u", form)).replace("j", "i")
    return "&" if word.form == "et" else _printed(word, _long_s(form))


def _spelled(word, rules):
    form = word.form.lower()
    if word.upos in ("PROPN", "X"):
        return form
    if "Tense=Imp" in word.features or "Mood=Cnd" in word.features:
        form = _IMPERFECT.sub("oi", form)
    for lemmas, modern, old in rules:
        if re.search(lemmas, word.lemma):
            form = re.sub(modern, old, form, count=1)
    return re.sub("[âêîôû](?=s[cmnptl])", lambda m: unicodedata.normalize("NFD", m[0])[0], form)


def _long_s(form):
    return re.sub(r"s(?=[^\W\d]|')", "ſ", form)


def _printed(word, form):
    """With the modern word's capitals. Figures, and words of several capitals, stay as they are."""
    if any(letter.isupper() for letter in word.form[1:]) or any(map(str.isdigit, word.form)):
        return word.form
    return form[:1].upper() + form[1:] if word.form[:1].isupper() else form

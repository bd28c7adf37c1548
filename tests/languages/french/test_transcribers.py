"""Sounds, liaisons, groups and accents, on sentences composed for these tests."""

import textwrap
import unicodedata

import pytest

from workbench.errors import InvalidValue
from workbench.languages.french.accents import unaccented
from workbench.languages.french.choice import tables
from workbench.languages.french.speech import tables as sounds
from workbench.languages.french.speech.letters import letters_of
from workbench.languages.french.speech.numbers import spelled_out
from workbench.morphology.tables.validation import validate


@pytest.mark.parametrize(
    ("text", "spoken"),
    [
        ("Les enfants ont un petit âne.", "lez ɑ̃fɑ̃ | ɔ̃t œ̃ ptit an"),
        ("un bon ami", "œ̃ bɔn ami"),
        ("le premier étage", "lə pʁəmjɛʁ etaʒ"),
        ("les hommes et les héros", "lez ɔm | e le eʁo"),
        ("les onze oiseaux", "le ɔ̃z wazo"),
        ("un soldat anglais", "œ̃ sɔlda ɑ̃ɡlɛ"),
        ("six ans, six mois, six", "siz ɑ̃ | si mwa | sis"),
        ("Prend-elle le train ?", "pʁɑ̃tɛl lə tʁɛ̃"),
        ("de temps en temps", "də tɑ̃z ɑ̃ tɑ̃"),
        ("Je te le demande.", "ʒə t lə dmɑ̃d"),
        ("Dis-le !", "dilə"),
        ("une hache", "ynə aʃ"),
        ("quatre fois", "katʁə fwa"),
        ("Ils viennent tous, tous les jours.", "il vjɛn tus | tu le ʒuʁ"),
        ("Il ne dort plus. Il en veut plus.", "il nə dɔʁ ply\nil ɑ̃ vø plys"),
        ("Il est à l'est.", "il ɛt a lɛst"),
        ("un os, des os", "œ̃n ɔs | dez o"),
        ("IL A CHANTE. IL CHANTE.", "il a ʃɑ̃te\nil ʃɑ̃t"),
        ("21 heures", "vɛ̃teyn œʁ"),
        ("2h, 10 h 05", "døz œʁ | diz œʁ zeʁo sɛ̃k"),
        ("par E. Zola", "paʁ ə zola"),
        ("lat. N", "latityd nɔʁ"),
        ("12 000 €", "duz mil øʁo"),
        ("la SNCF et l'ONU", "la ɛsɛnseɛf | e lɔny"),
        ("Mme Dupont", "madam dypɔ̃"),
        ("Привет", ""),
    ],
)
def test_speech(read, text, spoken):
    assert read.ipa(text) == spoken


@pytest.mark.parametrize(
    ("word", "sound"),
    [
        ("antisida", "ɑ̃tisida"),
        ("ultrasympas", "yltʁasɛ̃pa"),
        ("aquaglisse", "akwaɡlis"),
        ("zorglubisations", "zɔʁɡlybizasjɔ̃"),
        ("gemment", "ʒɛm"),
    ],
)
def test_words_that_the_dictionary_lacks_go_down_the_route(read, word, sound):
    assert sound in read.sounds(word)


@pytest.mark.parametrize(
    ("word", "sound"),
    [
        ("oiseaux", "wazo"),
        ("chandail", "ʃɑ̃daj"),
        ("grenouille", "ɡʁənuj"),
        ("examiner", "ɛɡzamine"),
    ],
)
def test_letter_rules_alone(french, word, sound):
    assert letters_of(french.lexicon).sound(word) == sound


@pytest.mark.parametrize(
    ("figures", "words"),
    [
        ("71", "soixante-et-onze"),
        ("80", "quatre-vingts"),
        ("1998", "mille neuf cent quatre-vingt-dix-huit"),
        ("2.000.300", "deux millions trois cents"),
        ("3,05", "trois virgule zéro cinq"),
        ("XIV", "quatorze"),
        ("1re", "première"),
        ("IXe", "neuvième"),
        ("5èmes", "cinquièmes"),
        ("A4", ""),
    ],
)
def test_numbers(figures, words):
    assert " ".join(spelled_out(figures)) == words


@pytest.mark.parametrize(
    "text",
    [
        "Le président a été élu à Paris au XIXe siècle.",
        "Mme Dupont et M. Gérard sont arrivés le 1er août à la SNCF.",
        "L'élève a dû partir dès l'aube, là où il a passé l'été.",
        "Bien qu'il fût là, il fut oublié.",
        "Elle a dit : « Ça suffit. »",
        "La mer bat la falaise. Nous quittons la côte.",
        "La vente a lieu à la bourse. On attend la cote.",
    ],
)
def test_poor_typography_is_restored(read, text):
    assert read.spelling(unaccented(text).upper()) == text
    assert read.spelling(unaccented(text)) == text
    assert read.spelling(text) == text


def test_only_accents_and_case_change(read):
    text = "  12.\tL’OEUVRE  D'UN ELEVE\u00a0; İß 😀 CO2…\r\n\r\n-- E\u0301TE -- <B>&"
    restored = read.spelling(text)
    assert "élève" in restored
    assert unaccented(restored).casefold() == unaccented(text).casefold()
    assert unicodedata.normalize("NFC", restored).count("Été") == 1


def test_a_word_field_reaches_back_two_sentences(read):
    field, filler, doubt = "Elle a de la laine. ", "Il pleut. ", "Voici ses fils."
    assert read.ipa(field + filler + doubt).endswith("fil")
    assert read.ipa(field + filler * 2 + doubt).endswith("fis")
    assert read.ipa("Le pilote monte dans son jet.").endswith("dʒɛt")
    assert read.ipa("Voici un jet.").endswith(" ʒɛ")


@pytest.mark.parametrize(
    ("table", "row", "text", "spoken"),
    [
        (sounds.PRONUNCIATIONS, ("août", "", "au"), "août", "au"),
        (sounds.SOUND_PREFIXES, ("zeta", "dzeta", False), "zetasoleil", "dzetasolɛj"),
        (sounds.SOUND_ROOTS, ("chwa", "xva"), "chwabo", "xvabo"),
        (sounds.SOUND_ENDINGS, ("ough", "", "ɔf"), "blough", "blɔf"),
        (sounds.LETTER_RULES, (1, "", "w", "", "v"), "wabo", "vabo"),
        (sounds.ASPIRATES, ("hiatus", False), "un hiatus", "œ̃ jatys"),
        (
            sounds.JUNCTIONS,
            ("liaison", "noun+plural", "adjective", 0),
            "des vins anglais",
            "de vɛ̃z ɑ̃ɡlɛ",
        ),
        (sounds.UNSTABLE_E, (1, "inner", "", "", True), "un cheval", "œ̃ ʃəval"),
        (tables.EXPRESSIONS, ("pot à eau", "pɔt a o"), "pot à eau", "pɔt a o"),
        (tables.FIELDS, ("fils", "lemma=fil", "chat"), "chat, fils", "ʃa | fil"),
        (tables.FULL_STOPS, (1, "vol", "", "abbreviation"), "vol. Bleu", "volym blø"),
    ],
)
def test_the_users_rows_are_followed(read, with_row, table, row, text, spoken):
    assert read.ipa(text) != spoken
    with_row(table, table.make(row))
    assert read.ipa(text) == spoken


@pytest.mark.parametrize(
    "row", [(1, "[C-V]", "a", "", "a"), (1, "", "A", "", "a"), (1, "(", "a", "", "")]
)
def test_a_letter_rule_that_could_not_run_is_refused(french, row):
    with pytest.raises(InvalidValue):
        validate(french.lexicon, sounds.LETTER_RULES, sounds.LetterRule(*row))


@pytest.mark.parametrize(
    "text",
    [
        "Il a visité Sélestat et Guérande avec Ségolène.",
        "Il prend un café sucré et du gruyère râpé.",
        "Le navire possède deux moteurs.",
        "Le plat est simple et épicé.",
        "Il y travaille dès 1850.",
        "Il lit un ou plusieurs livres.",
        "Il passe à la plupart des gares.",
    ],
)
def test_names_compounds_and_epithets_get_their_accents(read, text):
    assert read.spelling(unaccented(text).upper()) == text


def test_the_users_spelling_of_a_name_wins(read, with_row):
    assert read.spelling("Il va chez Kervenec.") == "Il va chez Kervenec."
    with_row(tables.UNLISTED_WORDS, tables.UnlistedWord("kervénec", 20))
    assert read.spelling("Il va chez Kervenec.") == "Il va chez Kervénec."


def test_the_users_compound_is_followed(read, with_row):
    assert read.spelling("UN VERRE SALE.") == "Un verre sale."
    with_row(tables.COMPOUNDS, tables.Compound("verre salé", 9))
    assert read.spelling("UN VERRE SALE.") == "Un verre salé."


@pytest.mark.parametrize(
    ("words", "article"),
    [
        ("hôtels hôtes hôtesses hôteliers haltères Haïtiens", "lez"),
        ("hameçons héroïnes huîtres hérésies hélices heures", "lez"),
        ("hottes haltes haubans hobereaux hourras hures Huns", "le"),
        ("hâbleurs hanaps hères hêtraies haddocks héros", "le"),
    ],
)
def test_an_h_is_mute_or_aspirate(read, words, article):
    assert [w for w in words.split() if read.ipa(f"les {w}").split()[0] != article] == []


@pytest.mark.parametrize(
    ("text", "sound"),
    [
        ("Elles les ont tous vus.", "tus"),
        ("Nous avons tous un ami.", "tus"),
        ("Ce sont tous des enfants.", "tus"),
        ("Ils sont tous frères.", "tus"),
        ("Tous le savent.", "tus"),
        ("Il parle à tous de son pays.", "tus"),
        ("En tous cas il vient.", "tu"),
        ("Ils sont tous deux partis.", "tu"),
        ("Il a raison à tous égards.", "tuz"),
        ("Il vient quoique malade.", "kwakə"),
        ("Il vient quoique enrhumé.", "kwak"),
        ("Il est presque entier.", "pʁɛsk"),
    ],
)
def test_tous_and_the_e_of_que(read, text, sound):
    assert sound in read.ipa(text).split()


def test_verse_keeps_its_lines_and_stanzas(read):
    poem = "Le soir descend sur les grands\nArbres. Le vent\nPasse,\n\nEt tout dort.\n"
    lines = read.ipa(poem).split("\n")
    assert lines[0].endswith("ɡʁɑ̃")
    assert lines[1:] == ["aʁbʁ ‖ lə vɑ̃", "pas", "", "e tu dɔʁ"]
    assert read.spelling(poem) == poem


def test_prose_that_is_wrapped_has_a_line_for_each_sentence(read):
    prose = textwrap.fill("Les enfants regardent passer les grands oiseaux du soir. " * 6, 70)
    assert len(read.ipa(prose).splitlines()) == 6
    assert len(set(read.ipa(prose).splitlines())) == 1

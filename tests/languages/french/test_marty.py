"""Marty's examples, read from his paper. Each is named here by how it begins."""

import re

import pytest

from workbench.languages.french.accents import unaccented
from workbench.text.model import sentences


@pytest.fixture(scope="module")
def example(shared):
    paper = (shared / "papers" / "marty-french.txt").read_text("utf-8")

    def find(start, number=0):
        """Up to the end of its line, or to the gloss or the next example on that line."""
        found = re.findall(rf"{re.escape(start)}.*?(?= \(|\t|\.\.\.|$)", paper, re.MULTILINE)
        return found[number].replace("// ", "").strip()

    return find


@pytest.mark.parametrize(
    ("start", "form", "spelling"),
    [
        ("IL A HESITE", "RECULE", "reculé"),
        ("IL A HESITE", "ABANDONNE", "abandonné"),
        ("IL HESITE", "RECULE", "recule"),
        ("IL HESITE", "ABANDONNE", "abandonne"),
        ("JEANNE, QUI", "INQUIETE", "inquiète"),
        ("JEAN, QUI", "INQUIETE", "inquiété"),
        ("LE CHEF DU PERSONNEL", "MENACE", "menace"),
        ("UN FILM", "DOUBLE", "doublé"),
        ("MARCHE DE", "MARCHE", "marché"),
        ("FONDE DE", "FONDE", "fondé"),
        ("CHAQUE LETTRE (", "LETTRE", "lettre"),
        ("IL HA", "HAIT", "hait"),
        ("UN CAS", "ILLUSTRE", "illustre"),
        ("IL DORT", "OU", "ou"),
        ("L3 BAPT", "BAPTEME", "baptême"),
        ("L3 BAPT", "APERCU", "aperçu"),
        ("L3 BAPT", "NAIF", "naïf"),
    ],
)
def test_spellings_that_he_resolves(read, example, start, form, spelling):
    assert read.spellings(example(start).split(" (")[0], form)[0] == spelling


@pytest.mark.parametrize(
    ("start", "form", "spelling"),
    [
        ("JAMBON", "SALE", "salé"),
        ("SOUFFLE", "SOUFFLE", "soufflé"),
        ("LES CHARGES", "CHARGES", "chargés"),
        ("IL REP", "REPARAIT", "réparait"),
        ("Eu est", "Eu", "Eu"),
    ],
)
def test_spellings_that_he_resolves_and_we_only_list(read, example, start, form, spelling):
    """docs/reference/french.md names these. Take one off both lists when it comes first."""
    assert spelling in read.spellings(example(start).split(" (")[0], form)[1:]


def test_no_table_of_ours_holds_one_of_his_sure_combinations(french, example):
    tables = "\n".join(path.read_text("utf-8") for path in french.language.path.glob("*.tsv"))
    plain = re.sub(r"=\w+", "", unaccented(tables).upper())
    for start in ("UN FILM", "MARCHE DE", "FONDE DE", "JAMBON", "SOUFFLE", "LES CHARGES", "Eu ég"):
        words = unaccented(example(start)).upper().removeprefix("UN ").removeprefix("LES ").split()
        assert " ".join(words[:2]) not in plain


@pytest.mark.parametrize(
    ("start", "form", "category"),
    [
        ("Je connais", "son", "determiner"),
        ("Il était devant", "devant", "preposition"),
        ("Il était devant", "porte", "noun"),
        ("Elle leur", "réserve", "verb"),
        ("Elle dit que leur", "réserve", "noun"),
        ("Ce vieux combat", "vieux", "adjective"),
        ("Ce vieux combat", "combat", "noun"),
        ("Ce vieux combat", "offre", "verb"),
        ("Le gouvernement en", "en", "preposition"),
        ("Le vieux // demande", "demande", "verb"),
        ("La vieille // partage", "partage", "verb"),
        ("Le vieux garde // le", "place", "verb"),
        ("Le vieux // garde la place qui", "garde", "verb"),
        ("Voici les braves", "somnolent", "adjective"),
        ("un pauvre savant", "savant", "noun"),
        ("sans le boucher (", "boucher", "noun"),
        ("La nouvelle alarme", "alarme", "verb"),
        ("Eu égard", "Eu", "verb"),
    ],
)
def test_categories_that_he_resolves(read, example, start, form, category):
    text = example(start).split(" (")[0]
    assert read.candidates(text, form)[0].analyses[0].tag.category == category


def test_a_sentence_in_which_every_word_is_ambiguous(read, example):
    spoken = read.ipa(example("L'excellent président-bis", -1))
    assert re.search("lɑ̃ pʁezidɑ̃bis .*i ly ɛkspʁɛ .*lɑ̃ pɔstɛʁ .*neɡliʒɑ̃$", spoken)


def test_sentence_ends_after_abbreviations(read, example):
    for start, count in (("MM. Duval", 1), ("Il révoqua", 2), ("Il acheta", 1)):
        assert len(list(sentences(read.words(example(start))))) == count, start
    for start, count in (("Il révoqua", 2), ("Il acheta", 1)):
        assert len(list(sentences(read.words(unaccented(example(start)).upper())))) == count


@pytest.mark.parametrize(
    ("start", "form", "spellings"),
    [
        ("ILS SONT IND", "INDIGNES", "indignes indignés"),
        ("C'EST UN BEAU", "DOUBLE", "double doublé"),
        ("LE MARCHE EST", "FERME", "ferme fermé"),
        ("CHAQUE RETR", "RETRAITE", "retraite retraité"),
        ("C'EST TROP", "SALE", "sale salé"),
        ("NOUS REV", "REVERONS", "rêverons révérons"),
        ("VOUS DEF", "DEFEREZ", "déferez déférez"),
        ("IL A DU", "DU", "du dû"),
        ("LA FRANCE OU", "OU", "ou où"),
        ("LA VILLE OU", "NE", "ne né"),
        ("IL A PRIS", "ACHEVE", "achève achevé"),
        ("IL A DEUX", "DES", "des dés"),
        ("IL A DEUX", "PIPES", "pipes pipés"),
        ("QUI EST", "MARIE", "Marie marié"),
        ("UN DE NOUS", "DE", "de dé"),
        ("CHAQUE LETTRE EN", "LETTRE", "lettre lettré"),
        ("C'EST LE NOM", "FORET", "forêt foret"),
        ("LE FERMIER A", "A", "a à"),
        ("LA GARE", "OU", "ou où"),
        ("UN ENFANT", "ARRIERE", "arrière arriéré"),
        ("JE SUIS SUR", "SUR", "sur sûr"),
        ("IL A, COMME", "DONNE", "donne donné"),
        ("LES BOIS", "SECHES", "sèches séchés"),
        ("LE FAIT QUE", "ELEVE", "élève élevé"),
        ("LEUR CO", "COTE", "cote côte côté coté"),
        ("NOUS GEN", "GENERONS", "générons gênerons"),
    ],
)
def test_ambiguous_spellings_are_all_listed(read, example, start, form, spellings):
    assert set(spellings.split()) <= set(read.spellings(example(start), form))


@pytest.mark.parametrize(
    ("start", "form", "categories"),
    [
        ("La belle ferme", "ferme", "noun verb adjective"),
        ("La belle ferme", "voile", "noun verb"),
        ("Cette vieille", "manie", "noun verb"),
        ("Il attrape", "sort", "noun verb"),
        ("Il accepta", "but", "noun verb"),
        ("Il taille", "plante", "noun verb"),
        ("Il recueille", "en", "preposition pronoun"),
        ("Il est parti", "boucher", "noun verb"),
        ("C'est un pauvre", "aveugle", "noun adjective"),
        ("Devant un tel", "Devant", "preposition verb"),
        ("Il copie", "entre", "preposition verb"),
        ("Il est toujours", "sauf", "preposition adjective"),
        ("et la prise", "son", "noun determiner"),
    ],
)
def test_ambiguous_categories_are_all_listed(read, example, start, form, categories):
    listed = {c.analyses[0].tag.category for c in read.candidates(example(start), form)}
    assert set(categories.split()) <= listed


@pytest.mark.parametrize(
    ("start", "with_one_sound"),
    [
        ("acceptions,", ""),
        ("affluent,", ""),
        ("bitter,", ""),
        ("as, auto", "auto bêta bois donc haste job porto ras rhume seps"),
    ],
)
def test_his_heterophones_have_two_sounds(read, example, start, with_one_sound):
    words = example(start).split(", ")
    assert len(words) >= 20
    assert [word for word in words if len(read.sounds(word)) < 2] == with_one_sound.split()

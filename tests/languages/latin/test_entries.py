"""Printed dictionary entries: each gives the forms that a grammar would."""

import pytest

from workbench.languages.latin.entries import EXAMPLES, read_entry
from workbench.morphology.generator import generate

ENTRIES = {
    "Catilina, ae, m.": "catilinam catilinae",
    "rex, regis, m.": "rex regem regum",
    "homo, -ĭnis, m.": "homo hominem",
    "corpus, oris, n.": "corpus corpora",
    "pater, tris, m.": "pater patrem",
    "ager, agri, m.": "ager agrum",
    "puer, i, m.": "puer puerum",
    "hostis, is, m. f.": "hostis hostium",
    "animal, alis, n.": "animal animalia",
    "mons, ntis, m.": "mons montium",
    "dux, cis, m.": "dux ducem",
    "iter, itineris, n.": "iter itinera",
    "Iuppiter, Iouis, m.": "iuppiter iouem",
    "orator, oris, m.": "orator oratorem",
    "res, rei, f.": "res rerum",
    "cornu, us, n.": "cornu cornua",
    "castra, orum, n.": "castra castris !castrum",
    "Aeneas, ae, m.": "aeneas aenean",
    "bonus, a, um": "bonae bonorum",
    "pulcher, chra, chrum": "pulcher pulchram pulcherrimus !pulchrus",
    "acer, acris, acre": "acer acrium acrior acerrimus",
    "fortis, e": "fortia fortissimus",
    "felix, icis": "felix felicia felicior",
    "amo, as, are, aui, atum": "amat amauit amasse amatus amaturus",
    "amo, amare, amavi, amatus": "amat amauit amatus",
    "amo 1": "amat amauit amatus",
    "moneo, es, ere, ui, itum": "monet monuit monitus",
    "rego, xi, ctum, 3": "regit rexit rectus",
    "conficio, ere, feci, fectum": "conficiunt confecit confectus",
    "conuenio, ire, ueni, uentum": "conueniunt conuenerat conuentum",
    "defendo, ere, di, sum": "defendit defenderat defensus",
    "redigo, ere, egi, actum": "redigit redegit redactus",
    "audio, is, ire, iui (ii), itum": "audiunt audiuit audiit auditus",
    "timeo, ere, ui, —": "timet timuit !timitus",
    "hortor, aris, ari, atus sum": "hortatur hortatus !hortat",
    "sequor, eris, i, secutus sum": "sequitur secutus",
    "patior, pati, passus sum": "patiuntur passus",
    "audeo, es, ere, ausus sum": "audet ausus !audetur",
    "aufero, fers, ferre, abstuli, ablatum": "aufert abstulit ablatus",
    "redeo, is, ire, ii, itum": "redeunt rediit reditum",
    "absum, es, esse, afui": "absunt abest afuit",
    "clam, adv.": "clam",
}


@pytest.mark.parametrize(("entry", "forms"), ENTRIES.items())
def test_an_entry_gives_its_paradigm(latin, entry, forms):
    made = {
        latin.language.spell_form(p.form) for p in generate(latin.lexicon, read_entry(entry)[0])
    }
    assert {form for form in forms.split() if form in made or form[1:] in made} == {
        form for form in forms.split() if form[0] != "!"
    }


def test_a_name_gets_its_index_and_gender():
    ((unit,),) = read_entry("Catilina, ae, m.")
    assert unit[1:6] == ("CATILINA", "N", "CATILIN", "11", "gender=m")


def test_a_preposition_gets_a_unit_for_each_case():
    (units,) = read_entry("sub, prep. + acc. and abl.")
    assert [unit.tag for unit in units] == ["preposition governs=acc", "preposition governs=abl"]


def test_what_is_half_typed_is_read_or_left_to_the_questions():
    for entry in (
        *ENTRIES,
        *EXAMPLES,
        "o, o, o",
        "a, is",
        "sum, esse, i",
        "or, sum",
        "x, 7, -, us",
    ):
        for length in range(len(entry) + 1):
            assert all(word and word[0].lemma for word in read_entry(entry[:length]))
    assert read_entry("amo") == []

import pytest

from workbench.languages.latin.codes import (
    five_code,
    from_five_code,
    from_nine_code,
    gender_digit,
    nine_code,
)
from workbench.morphology.tags import Tag

_FINITE = "mood=ind tense=pres person=3 number=sg"


@pytest.mark.parametrize(
    ("tag", "five", "nine"),
    [
        ("noun class=1 case=gen number=sg", "11D00", "A141"),
        ("noun class=3 case=abl number=pl", "13O00", "A362"),
        (f"verb class=6 voice=act {_FINITE}", "56C11", "B6 1 1113"),
        (f"verb class=1 voice=dep {_FINITE}", "5JC11", "B1 1 1133"),
        (f"verb class=2 voice=semidep {_FINITE}", "5SC11", "B2 1 1143"),
        ("verb class=5 voice=pass mood=part tense=perf case=nom number=sg", "5EA44", "B511 442"),
        ("verb class=1 voice=act mood=gerund case=gen number=sg", "51D60", "B141 601"),
        ("verb class=6 voice=act mood=inf tense=fut", "56073", "B6   731"),
        ("adjective class=5 degree=comp case=nom number=sg", "2EA00", "C5112"),
        ("numeral kind=ordinal degree=sup case=nom number=sg", "3KA00", "D2113"),
        ("pronoun kind=personal case=dat number=sg", "41E00", "E 51"),
        ("pronoun kind=indefinite case=indecl", "48800", "L 8"),
        ("numeral kind=ordinal degree=pos case=acc number=sg", "32C00", "D2311"),
        ("adverb degree=comp", "6&000", "M   2"),
        ("adverb kind=negative", "68000", "P"),
        ("conjunction kind=subordinating", "82000", "T"),
        ("foreign", "00000", "0"),
    ],
)
def test_both_codes_say_the_tag(tag, five, nine):
    tag = Tag.parse(tag)
    assert (five_code(tag), nine_code(tag)) == (five, nine.ljust(9))
    assert from_five_code(five) is from_nine_code(nine) is tag


def test_only_the_five_character_code_has_the_governed_case():
    tag = Tag.parse("preposition governs=abl")
    assert (five_code(tag), nine_code(tag).strip()) == ("70600", "R")


def test_genders():
    digits = [
        gender_digit(Tag.of("adjective", {"gender": g}))
        for g in ["m,f,n", "f", "m,f", "m", "m,n", "n"]
    ]
    assert digits == list("123456")
    assert gender_digit(Tag.parse("noun gender=f")) == " "

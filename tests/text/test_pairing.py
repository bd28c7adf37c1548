import random

import pytest

from workbench.text.pairing import paired


def pairs(ours, theirs):
    return paired(ours.split(), theirs.split())


def zipfian(rng, count):
    return [str(int(5000 ** rng.random())) for _ in range(count)]


@pytest.mark.parametrize("seed", range(5))
def test_moved_passages_omissions_and_variants(seed):
    rng = random.Random(seed)
    old = zipfian(rng, 6000)
    poems = [range(start, start + 200) for start in range(0, 6000, 200)]
    rng.shuffle(poems)
    origins = [place for poem in poems[2:] for place in poem if rng.random() > 0.01]
    origins = [place if rng.random() > 0.03 else None for place in origins]
    new = ["variant" if place is None else old[place] for place in origins]
    found = paired(new, old)
    wanted = {(here, there) for here, there in enumerate(origins) if there is not None}
    assert len(wanted & set(found)) > 0.997 * len(wanted)
    assert len(set(found) - wanted) < 0.002 * len(wanted)
    assert all(new[here] == old[there] for here, there in found)
    assert len({there for _, there in found}) == len(found)


def test_a_text_that_repeats_itself_is_paired_whole():
    old = zipfian(random.Random(1), 300) * 20
    new = old[:1000] + old[1450:5000] + old[1000:1450] + old[5000:]
    assert len(paired(new, old)) == len(old)


def test_two_words_that_changed_places_are_both_found():
    assert pairs("a b cum magna c d", "a b magna cum c d") == [
        (0, 0), (1, 1), (2, 3), (3, 2), (4, 4), (5, 5),
    ]  # fmt: skip


def test_another_passage_is_not_paired_for_its_little_words():
    found = pairs(
        "a b c d e f g h i cum j k l m n w x y z", "a b c d o p q r s t cum u v ab ac ad w x y z"
    )
    assert [here for here, _ in found] == [0, 1, 2, 3, 15, 16, 17, 18]


def test_words_beside_an_omission_keep_their_partners():
    found = pairs("a b c d X e w x y z", "a b c d Y e 1 2 3 4 5 6 7 8 9 w x y z")
    assert (5, 5) in found and len(found) == 9


def test_empty_and_short_texts():
    assert pairs("", "a") == pairs("a", "") == []
    assert pairs("a b", "b") == [(1, 0)]

import random
import re
import warnings

import pytest

from workbench.morphology.needles import needle, needles


@pytest.mark.parametrize(
    ("pattern", "wanted"),
    [
        ("^ad([cfg])", ["ad"]),
        ("(?<=.qu)o(?=[sm]$)", ["quo"]),
        ("cxs?|(?<!^e)xs", ["cx", "xs"]),
        ("([clm])\\1", [""]),
        ("(?i)ae", [""]),
        ("\\x61e", [""]),
    ],
)
def test_the_letters_that_a_rule_needs(pattern, wanted):
    assert needles(pattern) == wanted


def test_no_word_that_matches_is_passed_over():
    rng = random.Random(1)
    pieces = [*"aabbc.|?*+^$()", "(?:", "(?=", "(?!", "(?<=", "(?<=ab)", "(?<!a)", "[ab]", "[^]a]"]
    pieces += ["[|(]", "{0,2}", "{2}", "{", "}", "\\b", "\\(", "\\|", "\\w", "\\141"]
    words = ["".join(rng.choices("abc(|{", [4, 4, 3, 1, 1, 1], k=n % 7)) for n in range(100)]
    matches = 0
    for _ in range(3000):
        pattern = "".join(rng.choices(pieces, k=rng.randint(1, 7)))
        try:
            with warnings.catch_warnings(action="ignore"):
                compiled = re.compile(pattern)
        except re.error:
            continue
        some, one = needles(pattern), needle(pattern)
        for word in filter(compiled.search, words):
            matches += 1
            assert one in word and any(each in word for each in some), (pattern, word)
    assert matches > 1000

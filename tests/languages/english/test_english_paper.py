import pytest

from tests.benchmarks.english_paper import PRINTED, differences

DEPARTURES = {
    # A subject is missed. The paper leaves the objects undetermined, as in the next.
    2: (["which subject"], ["amount object"]),
    13: (["study subject"], ["which object"]),
    15: ([], ["which object"]),
    # It prints a subject as an object.
    4: (["we object"], ["we subject"]),
    19: (["each object"], ["each subject"]),
    # After “there”, it takes the noun group for an object; and it parts “whose” from its noun.
    10: (["experiments object", "whose object"], ["experiments subject"]),
    # Neither “there” nor the group before it is found.
    17: (["there subject", "material object"], []),
}


@pytest.mark.parametrize("number", PRINTED)
def test_a_sentence_comes_out_as_printed(english, shared, number):
    assert differences(english, shared, number) == DEPARTURES.get(number, ([], []))

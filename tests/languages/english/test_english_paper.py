import pytest

from tests.benchmarks.english_paper import PRINTED, differences

DEPARTURES = {
    # The paper leaves these undetermined.
    2: ([], ["amount object"]),
    13: ([], ["which object"]),
    15: ([], ["which object"]),
    # It prints a subject as an object.
    4: (["we object"], ["we subject"]),
    19: (["each object"], ["each subject"]),
    # After “there”, it takes the noun group for an object; and it parts “whose” from its noun.
    10: (["experiments object", "whose object"], ["experiments subject"]),
    17: (["material object"], ["material subject"]),
}


@pytest.mark.parametrize("number", PRINTED)
def test_a_sentence_comes_out_as_printed(english, shared, number):
    assert differences(english, shared, number) == DEPARTURES.get(number, ([], []))

"""CoNLL-U and CoNLL-U Plus. A word's `extra` is its lines, with the comments and punctuation
that go with it, so that the file is the words' extras end to end."""

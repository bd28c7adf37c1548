"""Words, sentences and references."""

"""Keeping a lexicon right: checks, remedies, new words, and induction from a corpus."""

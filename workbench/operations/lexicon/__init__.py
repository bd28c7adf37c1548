"""The upkeep of a lexicon: planning an edit, seeing its effect, storing it, and exchange."""

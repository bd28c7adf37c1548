"""Index, concordance, counts and comparisons."""

"""The language of context rules: its syntax, its tables, and running it on a sentence."""

"""Pyrrha's TSV: a row for each token, with backslash as the escape and no quoting."""

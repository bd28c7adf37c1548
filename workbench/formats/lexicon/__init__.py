"""A language's tables as files: unit and ending cards, TSV and CSV."""

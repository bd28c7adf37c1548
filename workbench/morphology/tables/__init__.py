"""What a table is, the tables that every language has, and the lexicon in memory."""

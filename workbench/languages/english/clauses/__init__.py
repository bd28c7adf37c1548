"""English groups and clauses: marks, governed prepositions, subjects and objects."""

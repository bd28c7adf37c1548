"""Units, endings and the ways of finding a form's analyses. Knows no language."""

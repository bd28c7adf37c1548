"""What surrounds the screens: the list of texts, history, backups, preferences and help."""

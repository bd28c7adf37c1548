"""Keeping a workspace safe: its backups, its history, and purging it."""

"""Bringing files into a workspace, and writing its texts out."""

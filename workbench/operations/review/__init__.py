"""Reviewing a text: deciding, finding and editing its words."""

"""Studying and comparing stored texts."""

"""Compiling the Latin dictionaries into units."""

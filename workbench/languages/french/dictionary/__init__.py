"""Compiling the French dictionaries into units and pronunciations."""

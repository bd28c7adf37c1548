"""Pronouncing French words and sentences."""

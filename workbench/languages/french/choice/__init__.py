"""Choosing among a French word's candidates, by Marty's method."""

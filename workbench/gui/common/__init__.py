"""Widgets, colours and type that several screens share."""

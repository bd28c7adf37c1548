"""Dupuis's reduced paradigm, in which identical forms are one."""

from collections.abc import Iterable

from workbench.morphology.values import Analysis, Part


def reduced_paradigm(parts: Iterable[Part]) -> dict[str, list[Analysis]]:
    """Each distinct form, in order of first appearance, with all that it may be."""
    forms: dict[str, list[Analysis]] = {}
    for part in parts:
        if part.analysis not in (analyses := forms.setdefault(part.form, [])):
            analyses.append(part.analysis)
    return forms

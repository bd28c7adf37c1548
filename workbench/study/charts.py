"""Charts as pictures. matplotlib takes a second to import, so import this module only to draw."""

import io
import textwrap
import threading
import warnings
from collections.abc import Sequence
from typing import Any, NamedTuple

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from workbench.study import report
from workbench.study.report import Cell, Chart

_DOTS_PER_INCH = 96
_TITLE_POINTS, _NOTE_POINTS = 10.5, 7.5
_LONGEST_LABEL, _TICKS = 24, 10
_OTHER_COLOURS = (
    "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#8c6bb1", "#c9bd2b", "#8c564b", "#17becf", "#999",
)  # fmt: skip
"""The first four are Okabe and Ito's, which colour-blind readers tell apart."""
_drawing = threading.Lock()
"""matplotlib's settings are global."""


class ChartStyle(NamedTuple):
    width: int = 860
    height: int = 480
    scale: float = 2
    paper: str = "#ffffff"
    ink: str = "#1b1c1f"
    rule: str = "#d9dbe0"
    accent: str = "#245ca8"


def picture(chart: Chart, format: str, look: ChartStyle, footnote: str = "") -> bytes:
    """Draw a chart. `format` is png or svg."""
    style: dict[Any, Any] = {
        "text.parse_math": False,  # a dollar sign in a lemma is no formula
        "text.usetex": False,
        "font.family": "DejaVu Sans",
        "font.size": 9,
        "svg.hashsalt": "workbench",
        "axes.formatter.limits": (-9, 9),
        **dict.fromkeys(("figure.facecolor", "axes.facecolor", "savefig.facecolor"), look.paper),
        **dict.fromkeys(("text.color", "axes.labelcolor", "xtick.color", "ytick.color"), look.ink),
        **dict.fromkeys(("axes.edgecolor", "grid.color"), look.rule),
        **dict.fromkeys(("axes.spines.top", "axes.spines.right", "legend.frameon"), False),
    }
    written = io.BytesIO()
    with _drawing, matplotlib.rc_context(style), warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)  # a missing glyph, or a cramped layout
        size = look.width / _DOTS_PER_INCH, look.height / _DOTS_PER_INCH
        figure = Figure(size, _DOTS_PER_INCH * look.scale, layout="constrained")
        axes = figure.add_subplot()
        axes.set_axisbelow(True)
        axes.tick_params(length=0, pad=5)
        marks = _KINDS[chart.kind](axes, chart, (look.accent, *_OTHER_COLOURS), look)
        if chart.title:
            figure.suptitle(_wrapped(chart.title, look, _TITLE_POINTS), fontsize=_TITLE_POINTS)
        if len(chart.series) > 1 or (chart.kind == report.BARS and chart.series[0][0]):
            names = [_short(name) for name, _ in chart.series]
            if chart.kind == report.LINES:
                axes.legend(marks, names, loc="upper left")
            else:
                axes.legend(marks, names, loc="upper left", bbox_to_anchor=(1, 1))
        if footnote:
            figure.supxlabel(_wrapped(footnote, look, _NOTE_POINTS), fontsize=_NOTE_POINTS)
        figure.savefig(written, format=format, metadata={"Date": None} if format == "svg" else None)
    return written.getvalue()


def _bars(axes: Axes, chart: Chart, colours: Sequence[str], look: ChartStyle) -> list[Any]:
    places, reached = np.arange(len(chart.labels)), np.zeros(len(chart.labels))
    marks = []
    for (_, values), colour in zip(chart.series, colours, strict=False):
        marks.append(
            axes.barh(places, values, 0.72, reached, color=colour, ec=look.paper, linewidth=0.6)
        )
        reached = reached + values
    axes.set_yticks(places, list(map(_short, chart.labels)))
    axes.set_ylim(max(len(places), 5) - 0.4, -0.6)
    axes.set_xlim(0, reached.max() * 1.03)
    axes.set_xlabel(chart.value_axis)
    axes.xaxis.set_major_locator(MaxNLocator("auto", integer=True, steps=[1, 2, 5, 10]))
    axes.grid(axis="x")
    return marks


def _signed_bars(axes: Axes, chart: Chart, colours: Sequence[str], look: ChartStyle) -> list[Any]:
    places, values = np.arange(len(chart.labels)), chart.series[0][1]
    bars = axes.barh(places, values, 0.72, color=[colours[value < 0] for value in values])
    axes.set_yticks(places, list(map(_short, chart.labels)))
    axes.set_ylim(max(len(places), 5) - 0.4, -0.6)
    axes.set_xlabel(chart.value_axis)
    axes.axvline(0, color=look.ink, linewidth=0.8)
    axes.grid(axis="x")
    return [bars]


def _lines(axes: Axes, chart: Chart, colours: Sequence[str], look: ChartStyle) -> list[Any]:
    marks = [
        axes.plot(np.array(chart.labels), values, dashes, color=colour, linewidth=2)[0]
        for (_, values), colour, dashes in zip(chart.series, colours, ("-", "--"), strict=False)
    ]
    axes.set(xlim=0, ylim=0, xlabel=chart.label_axis)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator("auto", integer=True, steps=[1, 2, 5, 10]))
    axes.grid()
    return marks


def _stretches(axes: Axes, chart: Chart, colours: Sequence[str], look: ChartStyle) -> list[Any]:
    places = np.arange(len(chart.labels))
    bars = axes.bar(places, chart.series[0][1], 0.94, align="edge", color=colours[0])
    step = -(-len(places) // _TICKS)
    labels = list(map(_short, chart.labels[::step]))
    slanted = max(map(len, labels)) > 6
    axes.set_xticks(
        places[::step], labels, rotation=35 * slanted, ha="right" if slanted else "center"
    )
    axes.tick_params(axis="x", length=4)
    axes.set(xlim=(0, len(places)), ylabel=chart.value_axis)
    axes.yaxis.set_major_locator(MaxNLocator("auto", integer=True, steps=[1, 2, 5, 10]))
    axes.grid(axis="y")
    return [bars]


_KINDS = {
    report.BARS: _bars,
    report.LINES: _lines,
    report.STRETCHES: _stretches,
    report.SIGNED_BARS: _signed_bars,
}


def _clean(text: str) -> str:
    """A label without control characters. A control character would make the SVG ill-formed."""
    return "".join(char if char >= " " else " " for char in text)


def _wrapped(text: str, look: ChartStyle, points: float) -> str:
    """A label broken into lines.

    matplotlib's own wrapping reads dollar signs as a formula, whatever its settings.
    """
    return textwrap.fill(
        _clean(text), int(look.width / (0.78 * points)), max_lines=3, placeholder="…"
    )


def _short(label: Cell) -> str:
    text, half = _clean(str(label)), _LONGEST_LABEL // 2
    return text if len(text) <= _LONGEST_LABEL else f"{text[: half - 1]}…{text[-half:]}"

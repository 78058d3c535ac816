"""Made-up spectra to practise on. The lines stand where they must; their heights are invented."""

import random
from collections.abc import Sequence

from handbook_lib._base.text import figure
from handbook_lib._render.svg import Canvas
from handbook_lib.calculators.figures._callout import LARGE
from handbook_lib.methods.vibration import DefectFrequencies

__all__ = ["labelled_spectrum", "unlabelled_spectrum"]

_WIDTH, _HEIGHT = 540, 270
_RESONANCE = 590


def peaks(found: DefectFrequencies, part: str) -> list[tuple[float, float]]:
    """The frequency and height of each peak: some unbalance, and a flaw on one ``part``."""
    strikes = 2 if part == "ball" else 1
    heights = [(float(found.shaft), 0.8), (2.0 * found.shaft, 0.2)]
    for line in found.lines(harmonics=2):
        if line.part == part and line.harmonic % strikes == 0:
            height = 0.62 ** (line.harmonic // strikes) * 0.48 ** abs(line.sideband)
            heights.append((float(line.frequency), height))
    return heights


def _trace(
    title: str, lines: Sequence[tuple[float, float]], top: int, step: int, hump: float = 0
) -> Canvas:
    """The axes up to ``top`` Hz, a noise floor with a ``hump`` in it, and the lines."""
    canvas, chance = Canvas(title, scale=1), random.Random(4)
    for tick in range(0, top + 1, step):
        x = _WIDTH * tick / top
        canvas.line((x, 0), (x, -5), colour="grey").label((x, -5), figure(tick), "below")
    canvas.line((0, _HEIGHT), (0, 0), (_WIDTH, 0), colour="grey")
    canvas.label((_WIDTH / 2, -26), "Frequency, Hz", "below")
    canvas.label((0, _HEIGHT), "Vibration", "above")

    def floor(x: float) -> float:
        swell = hump / (1 + ((x * top / _WIDTH - _RESONANCE) / 55) ** 2)
        return _HEIGHT * (chance.uniform(0.008, 0.035) + swell * chance.uniform(0.85, 1))

    tips = [(_WIDTH * hertz / top, _HEIGHT * height) for hertz, height in lines]
    clear = [x for x in range(0, _WIDTH, 2) if all(abs(x - at) > 1 for at, _ in tips)]
    return canvas.line(*sorted([*tips, *((x, floor(x)) for x in clear)]), colour="blue", width=1.3)


def labelled_spectrum(found: DefectFrequencies) -> Canvas:
    """A flaw on the inner ring, unbalance and a resonance, each named. It ends at 3 000 Hz."""
    title = (
        f"The shaft turns at {figure(found.shaft, 3)} Hz, so the sidebands are that far apart. "
        f"The inner ring's line is at {figure(found.inner)} Hz, and the hump at {_RESONANCE} Hz."
    )
    canvas, scale = _trace(title, peaks(found, "inner ring"), 3000, 500, 0.24), _WIDTH / 3000
    shaft, line = scale * found.shaft, scale * found.inner
    for x, y, side, words in (
        (shaft, 225, "right", "1X: unbalance"),
        (2 * shaft + 2, 55, "above", "2X"),
        (scale * _RESONANCE, 78, "above", "resonance"),
        (line, 168, "above", "inner ring, BPFI"),
        (2 * line, 104, "above", "its harmonic,\n2 × BPFI"),
    ):
        canvas.label((x, y), words, side, size=LARGE)
    for tip in ((line + shaft, 83), (line + 2 * shaft, 42)):
        canvas.line(tip, (line + 50, 118), colour="orange", width=1)
    canvas.label((line + 58, 118), "sidebands", "above", colour="orange", size=LARGE)
    return canvas.label((1.52 * line, 12), "noise\nfloor", "above", size=LARGE)


def unlabelled_spectrum(found: DefectFrequencies, title: str) -> Canvas:
    """A flaw on a ball, with nothing but an analyser's readings. It ends at 1 500 Hz."""
    lines, scale = peaks(found, "ball"), _WIDTH / 1500
    canvas, knock = _trace(title, lines, 1500, 250), 2 * found.ball_spin
    for hertz, height in lines:
        if hertz in (found.shaft, knock, 2 * knock):
            canvas.label(
                (scale * hertz, _HEIGHT * height), figure(round(hertz)), "above", size=LARGE
            )
        elif abs(abs(hertz - knock) - found.cage) < 1e-6:
            side = "above left" if hertz < knock else "above right"
            canvas.label((scale * hertz, _HEIGHT * height), figure(round(hertz)), side, size=LARGE)
    return canvas

"""Time one update of each calculator, chart and HTML included. Names may be given."""

import statistics
import sys
import time

from handbook_lib.calculators import find, names
from handbook_lib.calculators.declare import Calculator, Number

TARGET_MS = 50
BENCH_TARGET_MS = 200
CONFIRMED_TARGET_MS = 1000  # as for a confirmed selection in selection.py
RUNS = 9
# One code of each kind: published, universal, estimated, a screw support, a block and a size.
CODES = (
    "7016 HV DB J84",
    "B7012-C-T-P4S-UL",
    "7014CTYNDBLP4",
    "SKF 7020 ACD/P4ADBB",
    "2x 2MM9107WI DUL",
    "S 6003 E TA",
    "25TAC62BDFC10PN7A",
    "ZKLF2068-2RS",
    "BK 12",
    "35x62x14",
)


def update_ms(calculator: Calculator) -> float:
    """Median elapsed time as its first slider moves, so that no cache of answers can help."""
    slider = next((f for f in calculator.fields if isinstance(f, Number) and f.slider), None)
    times = []
    for run in range(RUNS + 1):
        entries = {}
        if slider and slider.slider:
            low, high, step = slider.slider
            start = float(slider.default or low)
            value = start + run * step * (1 if start < (low + high) / 2 else -1)
            entries[slider.name] = f"{min(max(value, low), high):.10g}"
        began = time.perf_counter()
        assert calculator.run(entries).html
        times.append(1000 * (time.perf_counter() - began))
    return statistics.median(times[1:])


def bench_ms() -> list[float]:
    """The bench page for codes that are each typed for the first time, after its example."""
    calculator, times = find("bench"), []
    assert calculator.run().html
    for code in CODES:
        began = time.perf_counter()
        outcome = calculator.run({"designation": code})
        assert outcome.answer
        assert outcome.html
        times.append(1000 * (time.perf_counter() - began))
    return times


if __name__ == "__main__":
    for name in sys.argv[1:] or names():
        if name == "bench":
            times = bench_ms()
            verdict = "ok" if max(times) < BENCH_TARGET_MS else "OVER"
            print(
                f"{name:24} {statistics.median(times):7.1f} ms, at most {max(times):.0f} ms   "
                f"target {BENCH_TARGET_MS} ms   {verdict}"
            )
            continue
        taken = update_ms(find(name))
        target = CONFIRMED_TARGET_MS if name == "selection-confirmed" else TARGET_MS
        print(
            f"{name:24} {taken:7.1f} ms   target {target} ms   {'ok' if taken < target else 'OVER'}"
        )

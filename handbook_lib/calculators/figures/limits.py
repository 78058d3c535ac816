"""A verdict at a glance."""

from collections.abc import Sequence

from handbook_lib._render.svg import Chart
from handbook_lib.result import Check


def limits_used(checks: Sequence[Check]) -> Chart:
    """One bar for each check: its demand as a share of its limit."""
    shares = {
        check.name: round(100 * check.demand / check.limit) for check in checks if check.limit
    }
    chart = Chart("How much of each limit the job uses", x="Demand, % of the limit")
    return chart.bars(shares, list(shares.values())).vline(100, "limit", colour="red")

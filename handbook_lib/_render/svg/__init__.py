"""Drawings and charts as inline SVG. Standard library only, so any layer and a browser can draw.

A figure needs no style sheet and has no ids: ink is the page's text colour, and hatching,
arrowheads and clipping are plain geometry. Any number of figures can share a page.
"""

from handbook_lib._render.svg.canvas import Canvas
from handbook_lib._render.svg.chart import Chart
from handbook_lib._render.svg.page import Figure
from handbook_lib._render.svg.slides import Slides

__all__ = ["Canvas", "Chart", "Figure", "Slides"]

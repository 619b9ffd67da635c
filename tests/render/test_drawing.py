"""Expected coordinates are worked from the canvas's ranges, and areas from the ellipse."""

import re

import numpy as np
import pytest
from matplotlib.bezier import BezierSegment

from almanac.render.charts.canvas import DASHED, Canvas
from almanac.render.moon_icon import lit_curves


def path_data(svg):
    return re.findall(r' d="([^"]*)"', svg)


def test_a_line_is_cut_at_the_edge_and_lifted_at_nan_and_print_gets_it_in_tenths():
    canvas = Canvas((0, 720), (0, 360))
    canvas.line([10, 20.5, np.nan, 700, 760], [0, 100, np.nan, 300, 300], "ink", 2, DASHED)
    canvas.line([np.nan, np.nan], [0, 1], "ink")
    chart = canvas.finish("", "")
    # matplotlib cuts one unit outside the box, so that no cap shows.
    assert path_data(chart.paths) == ["M10 360l10.5-100M700 60l21 0"]
    assert path_data(chart.svg) == ["M100 3600l105-1000M7000 600l210 0"]
    assert "stroke-width:2;stroke-dasharray:5,4" in chart.paths
    assert "stroke-width:20;stroke-dasharray:50,40" in chart.svg
    assert 'viewBox="0 0 7200 3600"' in chart.svg


def test_a_shape_keeps_its_outline_beyond_the_edge():
    canvas = Canvas((0, 720), (0, 360))
    canvas.shape([700, 800, 700], [0, 100, 200], "day")
    assert path_data(canvas.finish("", "").paths) == ["M700 360l100-100-100-100"]


@pytest.mark.parametrize("illumination", [0.05, 0.25, 0.5, 0.8, 1])
@pytest.mark.parametrize("lit_on_right", [True, False])
def test_a_printed_moon_is_lit_by_its_share_and_on_its_side(illumination, lit_on_right):
    numbers = re.findall(r"-?[\d.]+", lit_curves(illumination, lit_on_right))
    points = np.array(numbers, dtype=float).reshape(-1, 2)
    steps = np.linspace(0, 1, 50)
    x, y = np.concatenate([BezierSegment(points[n : n + 4])(steps) for n in (0, 3, 6, 9)]).T
    area = abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2
    assert area / (100 * np.pi) == pytest.approx(illumination, abs=0.005)
    assert (x.max() if lit_on_right else -x.min()) == 10

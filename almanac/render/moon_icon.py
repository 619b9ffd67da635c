"""The Moon's drawn phase."""

from functools import cache

_QUARTER_PULL = 0.55
"""Where a cubic's control points make it a quarter of a circle, in radii."""


def lit_side_is_right(waxing: bool, latitude_deg: float) -> bool:
    """A waxing Moon is lit on the right as the north sees it, and on the left from the south."""
    return waxing == (latitude_deg >= 0)


def lit_path(illumination: float, lit_on_right: bool) -> str:
    """SVG path data for the lit part of a disc of radius 10 around the origin."""
    # The terminator is half an ellipse, which bulges into the lit side while that is a crescent.
    half_width = abs(1 - 2 * illumination) * 10
    terminator_sweep = (illumination > 0.5) == lit_on_right
    return (
        f"M0-10A10 10 0 0 {lit_on_right:d} 0 10A{half_width:.1f} 10 0 0 {terminator_sweep:d} 0-10"
    )


@cache
def lit_curves(illumination: float, lit_on_right: bool) -> str:
    """The same for a PDF, which has no arcs and would spell these out in many more digits."""

    def half_ellipse(x: float, from_y: int) -> str:
        pull_x, pull_y = _QUARTER_PULL * x, _QUARTER_PULL * from_y
        return (
            f"C{pull_x:.1f} {from_y} {x:.1f} {pull_y:.1f} {x:.1f} 0"
            f"C{x:.1f} {-pull_y:.1f} {pull_x:.1f} {-from_y} 0 {-from_y}"
        )

    limb_x = 10 if lit_on_right else -10
    return f"M0-10{half_ellipse(limb_x, -10)}{half_ellipse(limb_x * (1 - 2 * illumination), 10)}"

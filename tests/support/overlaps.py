"""A geometric check of a drawing, which shares only the width of a text with the code that made it."""

from itertools import combinations
from math import hypot

from kpaths.visual.layout.geometry import NAME_SIZE, TEXT_SIZE
from kpaths.visual.layout.metrics import text_width


def overlaps(drawing, looks):
    """Describe each label that touches a label, a node or the edge, and each node that a node or an arc hits."""
    nodes = {item: place for item, place in drawing.nodes.items() if item in looks}
    arcs = {item: place for item, place in drawing.arcs.items() if item in looks}
    labels = [(f"text of {item}", place.text, looks[item].text) for item, place in (nodes | arcs).items()]
    labels += [(f"tag of {item}", place.tag, looks[item].tag) for item, place in nodes.items()]
    # Each shape is a rectangle (x, y, half its width, half its height) thickened by a radius.
    shapes = {name: (*at, text_width(text) / 2, TEXT_SIZE / 2 + 1, 0) for name, at, text in labels if text}
    rims = {
        f"node {item}": (*place.centre, (place.width - place.height) / 2, 0, place.height / 2)
        for item, place in nodes.items()
    }
    shapes |= rims
    faults = [f"{a} overlaps {b}" for a, b in combinations(shapes, 2) if _touch(shapes[a], shapes[b])]
    faults += [f"{name} crosses the edge" for name, shape in shapes.items() if not _inside(shape, drawing)]
    faults += [
        f"the name of {item} does not fit"
        for item, place in nodes.items()
        if text_width(place.name, NAME_SIZE) > place.width
    ]
    for item, place in arcs.items():
        dots = [(*_point(place, step / 40), 0, 0, 0) for step in range(2, 39)]
        faults += [
            f"arc {item} runs through {name}" for name in rims if any(_touch(rims[name], d) for d in dots)
        ]
        if not all(_inside(dot, drawing) for dot in dots):
            faults.append(f"arc {item} crosses the edge")
    return faults


def _touch(one, other):
    across, down = (abs(one[axis] - other[axis]) - one[axis + 2] - other[axis + 2] for axis in (0, 1))
    return max(across, down) < 0 or hypot(max(across, 0), max(down, 0)) < one[4] + other[4] - 0.01


def _inside(shape, drawing):
    x, y, across, down, radius = shape
    return across + radius <= min(x, drawing.width - x) and down + radius <= min(y, drawing.height - y)


def _point(arc, t):
    weights = ((1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3)
    return [
        sum(weight * point[axis] for weight, point in zip(weights, arc[:4], strict=True)) for axis in (0, 1)
    ]

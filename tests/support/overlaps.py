"""A geometric check of a drawing, which shares only the width of a text with the code that made it."""

from math import hypot

from kpaths.visual.layout.geometry import NAME_SIZE, TEXT_SIZE
from kpaths.visual.layout.metrics import text_width


def overlaps(drawing, looks):
    """Describe each label that touches a label, a node or the edge, and each node that something hits."""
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
    order = {name: index for index, name in enumerate(shapes)}
    pairs = (sorted(pair, key=order.get) for pair in _level_pairs(shapes))
    faults = [f"{a} overlaps {b}" for a, b in pairs if _touch(shapes[a], shapes[b])]
    faults += [f"{name} crosses the edge" for name, shape in shapes.items() if not _inside(shape, drawing)]
    faults += [
        f"the name of {item} does not fit"
        for item, place in nodes.items()
        if text_width(place.name, NAME_SIZE) > place.width
    ]
    for item, place in arcs.items():
        xs, ys = zip(*place[:4], strict=True)
        hull = (
            *((max(axis) + min(axis)) / 2 for axis in (xs, ys)),
            *((max(axis) - min(axis)) / 2 for axis in (xs, ys)),
            0,
        )
        near = [
            name
            for name, rim in rims.items()
            if abs(rim[1] - hull[1]) < hull[3] + rim[4] and _touch(rim, hull)
        ]
        if near or not _inside(hull, drawing):
            dots = [(*_point(place, step / 20), 0, 0, 0) for step in range(1, 20)]
            faults += [
                f"arc {item} runs through {name}"
                for name in near
                if any(_touch(rims[name], dot) for dot in dots)
            ]
            faults += [f"arc {item} crosses the edge"] * any(not _inside(dot, drawing) for dot in dots)
    return faults


def _level_pairs(shapes):
    """Yield the pairs that are near enough in y to touch."""
    names = sorted(shapes, key=lambda name: shapes[name][1])
    reach = 2 * max((shape[3] + shape[4] for shape in shapes.values()), default=0)
    for index, name in enumerate(names):
        for other in names[index + 1 :]:
            if shapes[other][1] - shapes[name][1] > reach:
                break
            yield name, other


def _touch(one, other):
    across = abs(one[0] - other[0]) - one[2] - other[2]
    down = abs(one[1] - other[1]) - one[3] - other[3]
    return max(across, down) < 0 or hypot(max(across, 0), max(down, 0)) < one[4] + other[4] - 0.01


def _inside(shape, drawing):
    x, y, across, down, radius = shape
    return across + radius <= min(x, drawing.width - x) and down + radius <= min(y, drawing.height - y)


def _point(arc, t):
    a, b, c, d = (1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3
    return [a * arc[0][axis] + b * arc[1][axis] + c * arc[2][axis] + d * arc[3][axis] for axis in (0, 1)]

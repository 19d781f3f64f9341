"""Ways to make a new story from an old one, which stays as it is."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from ..scene import TITLE, Change, Key, Route, Row, Scene, Story, Value, rows


def retold(story: Story, scenes: Iterable[Scene]) -> Story:
    """Return the story with these scenes, one for each step, in place of its own."""
    steps, before = [], dict[Key, Value]()
    for step, scene in zip(story.steps, scenes, strict=True):
        changes = (Change(key, before.get(key), scene.get(key)) for key in {**before, **scene})
        steps.append(step.but(changes=tuple(each for each in changes if each.before != each.after)))
        before = dict(scene)
    return replace(story, steps=steps)


def amended(story: Story, step: int, values: Scene) -> Story:
    """Show other values at one step alone."""
    scenes = enumerate(story.scenes())
    return retold(story, ({**scene, **values} if at == step else scene for at, scene in scenes))


def until(story: Story, step: int) -> Story:
    """End at a step, so that the pictures keep no room for what would come later."""
    seen = {change.key for played in story.steps[: step + 1] for change in played.changes}
    later = {change.key for played in story.steps[step + 1 :] for change in played.changes} - seen
    panels = {
        name: replace(
            panel,
            nodes={item: node for item, node in panel.nodes.items() if Key(name, item) not in later},
            arcs={item: arc for item, arc in panel.arcs.items() if Key(name, item) not in later},
        )
        for name, panel in story.panels.items()
    }
    folds = [fold for fold in story.folds if fold.last <= step]
    return replace(story, panels=panels, steps=story.steps[: step + 1], folds=folds)


def with_pause(story: Story, step: int, scene: Scene, narration: str) -> Story:
    """Put a step of our own after the given one."""
    scenes = [dict(each) for each in story.scenes()]
    pause = story.steps[step].but(narration=narration, focus=(), rank=None, ends_pass=True)
    folds = [
        fold._replace(first=fold.first + 1, last=fold.last + 1) if fold.first > step else fold
        for fold in story.folds
    ]
    steps = [*story.steps[: step + 1], pause, *story.steps[step + 1 :]]
    return retold(replace(story, steps=steps, folds=folds), [*scenes[: step + 1], scene, *scenes[step + 1 :]])


def without(story: Story, views: Collection[str]) -> Story:
    """Leave out some panels and tables."""

    def unlinked(value: Value) -> Value:
        if isinstance(value, Row | Route) and value.link and value.link.view in views:
            return value.but(link=None)
        return value

    scenes = (
        {key: unlinked(value) for key, value in scene.items() if key.view not in views}
        for scene in story.scenes()
    )
    rest = replace(
        story,
        panels={name: panel for name, panel in story.panels.items() if name not in views},
        tables={name: columns for name, columns in story.tables.items() if name not in views},
        steps=[s.but(focus=tuple(key for key in s.focus if key.view not in views)) for s in story.steps],
    )
    return retold(rest, scenes)


def sideways(story: Story, table: str) -> Story:
    """Lay a long table on its side, so that the player shows it whole: each row becomes a column."""
    corner, *fields = story.tables[table]
    orders = {row.cells[0]: row.order for scene in story.scenes() for row in rows(scene, table)}
    names = sorted(orders, key=orders.__getitem__)

    def turned(scene: Scene) -> Scene:
        shown = {row.cells[0]: row.cells for row in rows(scene, table)}
        result = {key: value for key, value in scene.items() if key.view != table or key.item == TITLE}
        for at, field in enumerate(fields if shown else (), 1):
            cells = (shown[name][at] if name in shown else "" for name in names)
            result[Key(table, f"r{at}")] = Row((field, *cells), (at,))
        return result

    return retold(
        replace(story, tables={**story.tables, table: (corner, *names)}), map(turned, story.scenes())
    )

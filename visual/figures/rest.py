"""A moment as a book would print it: without the glows and flashes that only say what has just happened."""

from collections.abc import Collection

from ...examples.figures import Emphasis
from ..scene import TREE, Key, Look, Role, Route, Row, Scene, Story, Value

_KEPT_GLOWS = {
    Emphasis.SHORTEST_PATH: {Role.CURRENT},
    Emphasis.NEW_CANDIDATE: {Role.CANDIDATE},
    Emphasis.SETTLED: {Role.COMPARED},
    Emphasis.SUPER_NODES: {Role.CURRENT},
    Emphasis.ROOT_AND_SPUR: {Role.CURRENT, Role.CANDIDATE},
}


def at_rest(story: Story, step: int, emphases: Collection[Emphasis]) -> Scene:
    glows = {glow for emphasis in emphases for glow in _KEPT_GLOWS.get(emphasis, ())}
    passing = {Role.COMPARED, Role.CANDIDATE} - glows
    if Emphasis.BARE_NETWORK in emphases:
        passing.add(Role.TREE)
    roles, leaving = _lasting_roles(story, step, passing), _on_the_way_out(story, step)

    def rested(key: Key, value: Value) -> Value:
        if isinstance(value, Look):
            glow = value.glow if value.glow in glows else None
            trail = value.trail if value.trail and value.trail.role in glows else None
            return value.but(role=roles.get(key, value.role), glow=glow, trail=trail)
        return value.but(role=Role.PLAIN) if isinstance(value, Row) else value

    def stays(key: Key, value: Value) -> bool:
        if isinstance(value, Route):
            return Emphasis.NO_ROUTES not in emphases
        if isinstance(value, Look) and key.view == TREE and Emphasis.RANKED_ONLY in emphases:
            return value.role is Role.RANKED
        return key not in leaving

    return {key: rested(key, value) for key, value in story.scene(step).items() if stays(key, value)}


def _lasting_roles(story: Story, step: int, passing: Collection[Role]) -> dict[Key, Role]:
    """Return each arc's latest role that is not a passing one. A pointer never passes for an arc."""
    arcs = {Key(name, arc) for name, panel in story.panels.items() for arc in panel.arcs}
    roles: dict[Key, Role] = {}
    for change in (change for played in story.steps[: step + 1] for change in played.changes):
        key, after = change.key, change.after
        if key in arcs and isinstance(after, Look) and after.role not in passing:
            roles[key] = Role.POINTER if roles.get(key) is Role.POINTER else after.role
    return roles


def _on_the_way_out(story: Story, step: int) -> set[Key]:
    """The player keeps an arc that is gone for one more step, greyed out."""
    return {
        change.key
        for following in story.steps[step + 1 : step + 2]
        for change in following.changes
        if change.after is None and isinstance(change.before, Look) and change.before.role is Role.REMOVED
    }

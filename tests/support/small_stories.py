"""Stories made by hand, for testing what draws them."""

from kpaths.visual.scene import NETWORK, Arc, Change, Key, Look, Node, Panel, Step, Story


def story_of(panel, *scenes):
    """Make a story of one panel from what it shows at each step."""
    steps, before = [], {}
    for shown in scenes:
        items = [item for item in {**before, **shown} if before.get(item) != shown.get(item)]
        changes = tuple(Change(Key(NETWORK, item), before.get(item), shown.get(item)) for item in items)
        steps.append(Step("", f"Step {len(steps)}.", (), changes, ()))
        before = shown
    return Story("test", "A test", None, {}, {NETWORK: panel}, NETWORK, {}, {}, steps, [], [], None)


def network_story(arcs, positions=None, text=""):
    """Make a one-step story from (tail, head, cost); the first node named is s and the last is t."""
    names = list(dict.fromkeys(end for arc in arcs for end in arc[:2]))
    nodes = {f"n{name}": Node(str(name), (positions or {}).get(name)) for name in names}
    links = {f"a{index}": Arc(f"n{tail}", f"n{head}") for index, (tail, head, _) in enumerate(arcs)}
    shown = dict.fromkeys(nodes, Look(text=text))
    shown |= {item: Look(text=str(arc[2])) for item, arc in zip(links, arcs, strict=True)}
    return story_of(Panel("network", nodes, links, f"n{names[0]}", f"n{names[-1]}"), shown)


def tree_story(parents):
    """Make a one-step story of the tree in which node i + 1 hangs from parents[i]."""
    nodes = {"0": Node("1", number=1)}
    nodes |= {str(i): Node(str(i % 9), number=i + 1, parent=str(up)) for i, up in enumerate(parents, 1)}
    arcs = {f"a{item}": Arc(node.parent, item) for item, node in nodes.items() if node.parent}
    inner = {node.parent for node in nodes.values()}
    shown = {item: Look(text="12", tag="" if item in inner else "p₁₂") for item in nodes}
    return story_of(Panel("tree", nodes, arcs), shown | dict.fromkeys(arcs, Look()))

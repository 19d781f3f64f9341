"""What Practice asks, and the reason that each answer gets. Pairs are: wrong; right, unless noted."""

from enum import StrEnum


class Kind(StrEnum):
    """The headings of the score."""

    NEXT_NODE = "Next node"
    NEXT_LEAF = "Next leaf"
    NEXT_CANDIDATE = "Next candidate"
    NEXT_RANKED = "Next ranked"
    FALLING_LABELS = "Labels that fall"
    LABEL = "Label"
    REDUCED_COST = "Reduced cost"
    LOOPLESS = "Loopless or not"
    DEVIATION_NODE = "Deviation node"
    ARC = "Arc taken"
    REMOVALS = "What is removed"
    SPUR = "Spur path"
    SUBPROBLEMS = "Pa, Pb and Pc"
    COPIES = "Nodes copied"
    WAYS_IN = "Arcs into a copy"
    SHARED_LIST = "Shared list"
    CANCELLING = "Flow cancelled"
    REVERSE_COST = "Reverse cost"


# The headings of the tables that Practice scrambles. It hides one whose order is all that it has to show.
TELLTALE_TABLES = {
    "frontier": "X, unsorted",
    "leaves": "X′, unsorted",
    "candidates": "P, unsorted",
    "star": None,
}
WORKING = "It is {sum}."

# Taking from a waiting set

NEXT_NODE = "Which node leaves X next?"
NODE_IN_X = "Node {node}"
NEXT_LEAF = "Which leaf leaves X′ next?"
NEXT_CANDIDATE = "Which candidate leaves P next?"
NEXT_SORTED = "The tree is complete. Which {kind} is ranked next?"
THE_LIST = "the list"
DEARER = "{name} costs {cost}; {holder} still holds one of cost {least}."
CHEAPEST = "{name} costs {cost}, the least in {holder}."
TIED = (  # the one that the run takes; another
    "{name} is one of several at the least cost, {cost}. The run takes it too, since it came first.",
    "{name} ties for the least cost, {cost}, so it would do too. The run takes {taken}, which came first.",
)
LEAF = "{number}: {walk}"
BY_AGE = {
    "oldest": (
        "Tree node {number} must wait: leaves are numbered as they come, and X′ holds an older one.",
        "Tree node {number} has the lowest number in X′, so it has waited longest.",
    ),
    "newest": (
        "Tree node {number} must wait: leaves are numbered as they come, and X′ holds a newer one.",
        "Tree node {number} has the highest number in X′, so it is the newest.",
    ),
}

# Labels

FALLING_LABELS = "Node {node} leaves X, and its arcs are tried. Which nodes get a lower label?"
OFFERED = (
    "Node {node} is offered {sum}, which is no better than its label {old}.",
    "Node {node} is offered {sum}, which is better than {old}.",
)
NEW_LABEL = "What label does arc {arc} give node {node}?"
NEW_LABEL_HINT = "Node {scanned} has label {label}, and arc {arc} adds {cost}."
SEARCH = (  # from the source; towards the target
    "A search from {start} comes next. By the costs shown, what label π will node {goal} get?",
    "Tₜ comes next, labelling each node with its least cost to {goal}. What label π will node {start} get?",
)
SPUR = (
    "In what is left, what is the true cost of the shortest spur path from {start} to {goal}? Or type none."
)
NONE = "none"
NO_SPUR = "With what is greyed out removed, no way leads from {start} to {goal}."
SPUR_HINT = (
    "Add the true costs, in brackets, from {start} on and without the root. One shortest way is {walk}."
)
SEARCH_HINT = "One shortest way is {walk}. Add up its arcs."
SEARCH_WORKING = "One shortest way is {walk}, at cost {sum}."
CHILD = "Arc {arc} extends {walk}. What label π does the new tree node get?"
CHILD_HINT = "{walk} costs {label}, and arc {arc} adds {cost}."
EXTENSIONS = "Which arcs may extend {walk}?"
ON_BRANCH = (
    "Arc {arc} would close a cycle: node {node} is already on {walk}.",
    "Arc {arc} is allowed: node {node} is not yet on {walk}.",
)

# Deviations

REDUCED = "What is the reduced cost c̄ of arc {arc}?"
REDUCED_HINT = "Take the arc's cost, {cost}; add π({head}) = {at_head}; and subtract π({tail}) = {at_tail}."
LOOPLESS = "Is {walk} loopless, so that it is ranked?"
YES, NO = "Yes", "No"
NO_CYCLE = "No node comes twice in {walk}."
CYCLE = "Node {node} comes twice, round the cycle {cycle}."
DEVIATION_NODE = "Which is the deviation node of {walk}, where it turns off from all those taken before it?"
AT_POSITION = "{node}, at position {position}"
PARTING = {  # before the deviation node; at it; after it
    -1: "At node {node} it has not turned off yet: {parent} also begins {further}.",
    0: "It shares {start} with {parent}, and the two part there.",
    1: "Nothing taken earlier begins {start}, so it had turned off before that.",
}
ALL_ARCS = "Next, deviating from {name} at node {node}, after {root}: which arcs make candidates?"
BEST_ARC = "Next, deviating from {name} at node {node}, after {root}: which arc makes the candidate?"
NO_ARC = "None"
ALREADY_IN_TREE = "The tree already leaves this point by {arc}."
BACK_INTO_ROOT = "Arc {arc} returns to node {head}, which has been visited already."
EVERY_OTHER_ARC = "Arc {arc} is new at this point, and every such arc makes a candidate, whatever it costs."
NO_ARC_LEFT = "No arc that could be taken is left at this point."
STILL_FREE = "The tree does not yet leave this point by {arcs}."
PRICE = "c + π = {sum}"
REDUCED_PRICE = "c̄ = {cost}"
DEARER_ARC = "Arc {arc} has {price}; another free arc has {least}."
CHEAPEST_ARC = "Arc {arc} has {price}, and no free arc has less."
TIED_ARC = (  # the one that the run takes; another
    "Arc {arc} is one of several with {price}. The run takes it too, since it comes first.",
    "Arc {arc} ties for the least, with {price}, so it would do as well. The run takes {taken}, which comes "
    "first.",
)
REMOVALS = "The next spur node is {node}, so the root is {root}. Which of these does Yen remove?"
NODE = "node {node}"
NODE_REMOVED = {  # before the spur node; it; after it
    -1: "Node {node} goes: it is in the root {root}, and a spur path through it would make a cycle.",
    0: "Node {node} stays: the spur path starts there.",
    1: "Node {node} stays: it is not in the root {root}, so a spur path may use it.",
}
ARC_REMOVED = (
    "Arc {arc} stays: no path in the tree takes it after {root}.",
    "Arc {arc} goes: the tree already takes it after {root}, so that path would be found again.",
)

# Katoh, Ibaraki and Mine

SUBPROBLEMS = (
    "Which of Pa, Pb and Pc exist? {parent} was cut at {cuts}: δ is the last cut up to α = {alpha}, and γ "
    "the next."
)
SUBPROBLEM = {
    "a": "Pa, leaving {name} after α",
    "b": "Pb, leaving {parent} from α to before γ",
    "c": "Pc, leaving {parent} from δ to before α",
}
NO_STRETCH = {
    "a": "There is no Pa: {name} reaches t with the very edge by which it deviates.",
    "c": "There is no Pc: {parent} was already cut at α, so no stretch lies between δ and α.",
}
NO_DEPARTURE = (
    "There is no {name}: without the root and the edges already used, nothing can leave {path} at node "
    "{stretch} and reach t."
)
DEPARTURE = "{name} exists: {walk} leaves {path} at node {node}."

# Path deletion

COPIES = "Which of these nodes of p′ get a copy?"
AN_END = "Node {node} is an end of every walk, and only inner nodes are copied."
TRIED_BEFORE = "Node {node} was tried in an earlier deletion, so it is not copied now."
NO_OTHER_WAY = "Node {node} gets no copy: the only way left into it is from {before}, which has none."
ALWAYS_COPIED = "Martins copies every inner node of p′, and so node {node} too."
COPIED = (  # the node before it has no copy; it has one
    "Node {node} is copied: it has another way in, besides the arc that p′ takes from {before}.",
    "Node {node} is copied: {before} has a copy, and that is another way into it.",
)
WAYS_IN = "Node {node} is copied as {copy}. Which of these nodes get an arc into {copy}?"
OTHER_WAY_IN = "Node {tail} gets one: it has an arc into {node} that p′ does not take."
OWN_WAY_IN = "Node {tail} gets none: p′ itself comes from there, so the deleted walk could be walked again."
FROM_THE_COPY = "Node {tail} gets one: it stands for the other ways to {before}, which may go on as p′ does."
SHARED_LIST = "Node {node} is copied. What becomes of the arc from {before} in the shared list of {original}?"
STAYS, DROPPED, REPLACED = "It stays", "It is dropped", "It now comes from a copy of {before}"
USED_UP = "The arc from {before} is used up: if it stayed, the copy would get the very same label."
FATE = (  # the node before has no copy; it has one
    "Node {before} has no copy to take the arc over, so it leaves the list.",
    "Node {before} has a copy, its next best way, so the arc now comes from there.",
)
COPY_LABEL = "What label π does {node} get?"
COPY_LABEL_HINT = "It gets its least offer, and is entered {offers}."
OFFER = "from {tail} (π = {label}) at cost {cost}"

# Disjoint paths

REVERSE_ARCS = "Follow ξ back from {t} to find the next path. Which reverse arcs, if any, does it take?"
ON_PATH = (
    "The path is {path}, which does not take {arc}.",
    "The path is {path}, which takes {arc} and so cancels earlier flow.",
)
REVERSE_COST = "Flow is put on {arc}, so it is turned round. What does the reverse arc {reverse} cost?"
REFUND_HINT = "Arc {arc} truly costs {cost}. Taking {reverse} would undo its flow, so that must be paid back."
REFUND = "It is {refund}: taking {reverse} would undo the flow on {arc}, and refund its cost."

// Lays out only the start of a tree. The whole run's layout leaves gaps for what is still to come: in a
// large tree they dwarf the first nodes, and in Practice they would give answers away.

const ROW = 74; // a node, its text above, and a tag below
const MARGIN = 46;
const LARGEST_LAID_OUT_ONCE = 128;
const FIRST_STRETCH = 64;

/** Moves a tree's nodes and arcs up and down, in place. Nodes come in order of growth, and so do their arcs. */
export class Rows {
  /** @param {PanelData} tree */
  constructor(tree) {
    this.tree = tree;
    this.homes = tree.nodes.map((node) => node.box[1]);
    /** @type {number | undefined} How many nodes have room; nothing, while the whole run's layout stands. */
    this.count = undefined;
    this.height = tree.height;
  }

  /**
   * How many nodes to make room for, unless all. Doubling keeps positions fixed for all but a few steps.
   * @param {number} shown
   */
  foreseen(shown) {
    const all = this.homes.length;
    const doubled = FIRST_STRETCH * 2 ** Math.ceil(Math.log2(Math.max(1, shown / FIRST_STRETCH)));
    return all <= LARGEST_LAID_OUT_ONCE || all <= doubled ? undefined : doubled;
  }

  /**
   * Makes room for the first nodes alone, or goes back to the whole run's layout.
   * @param {number | undefined} count
   * @returns {Map<number, [tail: number, head: number]>} By slot, how far down each end of an item went.
   */
  fit(count) {
    const moves = new Map();
    if (count === this.count) return moves;
    const nodes = this.tree.nodes.slice(0, count);
    const isWhole = count === undefined;
    const ys = isWhole ? this.homes : leafRows(nodes);
    this.count = count;
    this.height = isWhole ? this.tree.height : ys.reduce((most, y) => Math.max(most, y), 0) + MARGIN;
    /** @type {Map<number | null, number>} */
    const yAt = new Map();
    let arcs = 0;
    nodes.forEach(({ slot, parent, box, labels }, at) => {
      const [y, parentY] = [ys[at], yAt.get(parent)];
      const down = y - box[1];
      yAt.set(slot, y);
      moves.set(slot, [down, down]);
      box[1] = y;
      labels[1] += down;
      labels[3] += down;
      if (parentY === undefined) return;
      const { slot: arcSlot, curve, label } = this.tree.arcs[arcs++];
      moves.set(arcSlot, [parentY - curve[1], down]);
      curve[1] = curve[3] = parentY;
      curve[5] = curve[7] = label[1] = y;
    });
    return moves;
  }
}

/**
 * Gives each leaf a row, and centres each parent on its children.
 * @param {NodeData[]} nodes Parents come before their children.
 */
function leafRows(nodes) {
  const places = new Map(nodes.map((node, at) => [node.slot, at]));
  const parents = nodes.map((node) => places.get(node.parent ?? -1) ?? -1);
  /** @type {number[][]} */
  const children = nodes.map(() => []);
  parents.forEach((parent, at) => children[parent]?.push(at));
  const ys = nodes.map(() => 0);
  const unvisited = [...parents.keys()].filter((at) => parents[at] < 0).reverse();
  for (let at = unvisited.pop(), row = 0; at !== undefined; at = unvisited.pop()) {
    if (children[at].length) unvisited.push(...children[at].toReversed());
    else ys[at] = MARGIN + ROW * row++;
  }
  for (let at = nodes.length - 1; at >= 0; at--) {
    const own = children[at];
    if (own.length) ys[at] = (ys[own[0]] + ys[own[own.length - 1]]) / 2;
  }
  return ys;
}

// Shares the stage among its parts. Sizes are in ems, and depend on the story but never on the step.

const PIXELS_PER_EM = 14;
const HEADING = 2;
const GAP = 0.5;
const HALF_WIDTH = 56;
const SMALL_SCALE = 0.7;
const READABLE_SCALE = 0.9;
const MAIN_LEAD = 1.1; // how much larger than any other panel the main one must be
const EMPTY_SHELF = 0.8; // the cost of a shelf that stands empty for most of the run
const SHARES = [0.24, 0.3, 0.36, 0.42, 0.47, 0.52, 0.6, 0.68];
// A tree can be followed a part at a time, but a network is best seen whole.
const LARGEST_WANTED = {
  main: {
    network: { width: 1500, height: 720, weight: 2.8 },
    tree: { width: 700, height: 460, weight: 1.8 },
  },
  lesser: {
    network: { width: 1500, height: 900, weight: 2.2 },
    tree: { width: 400, height: 260, weight: 0.9 },
  },
};

/** @typedef {{ width: number, height: number }} Size */
/** @typedef {Size & { element: HTMLElement, weight?: number, fleeting?: boolean }} Part What it would like. */
/** @typedef {{ tables: Part[], underCode: boolean }} Shelf Tables that wrap in one box. */
/** @typedef {Part | Shelf | Cut | undefined} Plan */
/** @typedef {{ across: boolean, share: number, first: Plan, second: Plan }} Cut */
/** @typedef {Map<Part | Shelf, Box>} Boxes */

/** @type {(share: number, first: Plan, second: Plan) => Plan} */
const beside = (share, first, second) =>
  first && second ? { across: true, share, first, second } : (first ?? second);
/** @type {(share: number, first: Plan, second: Plan) => Plan} */
const above = (share, first, second) =>
  first && second ? { across: false, share, first, second } : (first ?? second);

/**
 * Tries many ways of cutting up the stage, and returns the boxes of the one that is easiest to read.
 * @param {Size} stage
 * @param {Part[]} panels The main one first, each with its `wantedSize`.
 * @param {Part[]} tables
 * @param {Part | undefined} code
 */
export function arrange(stage, panels, tables, code) {
  const whole = { left: 0, top: 0, right: stage.width + GAP, bottom: stage.height + GAP };
  const moves = code
    ? tables.flatMap((_, from) => tables.slice(from).map((_, more) => tables.slice(from, from + more + 1)))
    : [];
  const tried = [[], ...moves]
    .flatMap((/** @type {Part[]} */ moved) => {
      const kept = tables.filter((table) => !moved.includes(table));
      return plans(stage, panels, shelfOf(kept, false), shelfOf(moved, true), code);
    })
    .map((plan) => cut(plan, whole, new Map()));
  const scores = tried.map((boxes) => legibility(boxes, panels, code));
  return tried[scores.indexOf(Math.max(...scores))];
}

/**
 * The part of a drawing, in pixels, that its panel should have room for, and how much that matters.
 * @param {PanelData} panel
 * @param {boolean} isMain
 */
export function wantedSize({ kind, width, height }, isMain) {
  const largest = LARGEST_WANTED[isMain ? "main" : "lesser"][kind];
  return { ...largest, width: Math.min(width, largest.width), height: Math.min(height, largest.height) };
}

/**
 * Puts a table that the plan left out on the shelf where it least crowds those that it is shown with.
 * @param {Part} table
 * @param {Part[]} company
 * @param {Boxes} boxes
 */
export function squeezeIn(table, company, boxes) {
  const offers = [...boxes].flatMap(([shelf, box]) => {
    if (!("tables" in shelf)) return [];
    const there = shelf.tables.filter((other) => company.includes(other));
    return { shelf, gain: shelfScore([...there, table], sizeOf(box)) - shelfScore(there, sizeOf(box)) };
  });
  offers.toSorted((one, other) => other.gain - one.gain)[0]?.shelf.tables.push(table);
}

/** @type {(box: Box) => Size} */
const sizeOf = ({ left, top, right, bottom }) => ({ width: right - left, height: bottom - top });

/** @type {(tables: Part[], underCode: boolean) => Shelf | undefined} */
const shelfOf = (tables, underCode) => (tables.length ? { tables, underCode } : undefined);

/**
 * @param {Size} stage
 * @param {Part[]} panels
 * @param {Shelf | undefined} shelf
 * @param {Shelf | undefined} underCode
 * @param {Part | undefined} code
 * @returns {Plan[]}
 */
function plans(stage, [main, ...others], shelf, underCode, code) {
  const left = 1 - Math.min((code?.width ?? 0) / stage.width, 0.36);
  const right = above(Math.min((code?.height ?? 0) / stage.height, 0.76), code, underCode);
  const lesser = [beside, above].map((join) =>
    others.reduce(
      (/** @type {Plan} */ plan, panel, count) => join(count / (count + 1), plan, panel),
      undefined,
    ),
  );
  /** @type {((rest: Plan, share: number, tables: number) => Plan)[]} */
  const patterns = [
    (rest, share, tables) => beside(left, above(1 - tables, beside(share, rest, main), shelf), right),
    (rest, share, tables) => beside(left, beside(share, above(1 - tables, rest, shelf), main), right),
    (rest, share, tables) => beside(left, above(1 - share, main, beside(1 - tables, rest, shelf)), right),
    (rest, share, tables) => beside(left, beside(1 - tables, above(share, rest, main), shelf), right),
    (rest, share, tables) => above(1 - tables, beside(left, beside(share, rest, main), right), shelf),
  ];
  // Players side by side are easier to compare when they are cut alike.
  return patterns
    .slice(0, stage.width < HALF_WIDTH ? 1 : undefined)
    .flatMap((pattern) =>
      lesser.flatMap((rest) =>
        SHARES.flatMap((share) => SHARES.map((tables) => pattern(rest, share, tables))),
      ),
    );
}

/**
 * @param {Plan} plan
 * @param {Box} box
 * @param {Boxes} boxes
 * @returns {Boxes}
 */
function cut(plan, box, boxes) {
  if (!plan) return boxes;
  if (!("across" in plan))
    return boxes.set(plan, { ...box, right: box.right - GAP, bottom: box.bottom - GAP });
  const [low, high] = plan.across
    ? /** @type {const} */ (["left", "right"])
    : /** @type {const} */ (["top", "bottom"]);
  const line = box[low] + plan.share * (box[high] - box[low]);
  cut(plan.first, { ...box, [high]: line }, boxes);
  return cut(plan.second, { ...box, [low]: line }, boxes);
}

/**
 * Sums the logarithms of how well each part is served, so that starving any one costs dearly.
 * @param {Boxes} boxes
 * @param {Part[]} panels
 * @param {Part | undefined} code
 */
function legibility(boxes, panels, code) {
  let score = 0;
  const areas = panels.map(() => 0);
  for (const [part, box] of boxes) {
    const room = sizeOf(box);
    if ("tables" in part)
      score +=
        shelfScore(part.tables, room) - (part.tables.every((table) => table.fleeting) ? EMPTY_SHELF : 0);
    else if (part === code) score += 4 * served(room.height / part.height);
    else {
      score += (part.weight ?? 1) * panelScore(part, room);
      areas[panels.indexOf(part)] = room.width * room.height;
    }
  }
  return areas.slice(1).some((area) => MAIN_LEAD * area > areas[0]) ? score - 100 : score;
}

/**
 * @param {Size} drawing
 * @param {Size} room
 */
function panelScore(drawing, room) {
  const across = (PIXELS_PER_EM * room.width) / drawing.width;
  const down = (PIXELS_PER_EM * (room.height - HEADING)) / drawing.height;
  const scale = Math.min(across, down);
  const cropping = served(across / SMALL_SCALE) + served(down / SMALL_SCALE);
  return 0.3 * served(scale / 1.6) + served(scale / READABLE_SCALE) + cropping;
}

/**
 * @param {Size[]} tables
 * @param {Size} room
 */
function shelfScore(tables, room) {
  let [lines, used] = [0, Infinity];
  for (const { width } of tables) {
    used += width + GAP;
    if (used > room.width) [lines, used] = [lines + 1, width];
  }
  const height = room.height / lines - GAP;
  const scores = tables.map(
    (table) =>
      2 * served(room.width / table.width) +
      0.8 * served(height / table.height) +
      3 * served(height / Math.min(table.height, 8)),
  );
  return scores.reduce((sum, score) => sum + score, 0) / 2;
}

/** @param {number} share Having more than is wanted earns nothing. */
function served(share) {
  return Math.log(Math.max(0.01, Math.min(1, share)));
}

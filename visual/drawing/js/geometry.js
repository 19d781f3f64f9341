// Points, boxes and curves.

/** @type {(value: number, least: number, most: number) => number} */
export const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/** @type {(x: number, y: number, width: number, height: number) => Box} */
export const boxAt = (x, y, width, height) => ({
  left: x - width / 2,
  top: y - height / 2,
  right: x + width / 2,
  bottom: y + height / 2,
});

/** @type {(one: Box, other: Box) => boolean} */
export const meet = (one, other) =>
  one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;

/** @type {(box: Box, point: Point) => boolean} */
export const holds = (box, [x, y]) => box.left <= x && x <= box.right && box.top <= y && y <= box.bottom;

/** @type {(box: Box, across: number, down?: number) => Box} */
export const inset = ({ left, top, right, bottom }, across, down = across) => ({
  left: left + across,
  top: top + down,
  right: right - across,
  bottom: bottom - down,
});

/** @param {Point[]} points */
export function boxAround(points) {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const [x, y] of points) {
    [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x)];
    [box.top, box.bottom] = [Math.min(box.top, y), Math.max(box.bottom, y)];
  }
  return box;
}

/** @type {(one: Point, other: Point, t: number) => Point} */
export const between = ([x0, y0], [x1, y1], t) => [x0 + (x1 - x0) * t, y0 + (y1 - y0) * t];

/** @type {(one: Point, other: Point) => number} */
export const distance = (one, other) => lengthOf(other[0] - one[0], other[1] - one[1]);

/** @type {(dx: number, dy: number) => number} Many times as quick as `Math.hypot`. */
const lengthOf = (dx, dy) => Math.sqrt(dx * dx + dy * dy);

/** @type {(from: Point, to: Point) => Point} The unit vector. */
export function direction(from, to) {
  const length = distance(from, to);
  return length ? [(to[0] - from[0]) / length, (to[1] - from[1]) / length] : [1, 0];
}

/** @type {(point: Point, along: Point, ahead: number, left?: number) => Point} */
export const moved = ([x, y], [dx, dy], ahead, left = 0) => [
  x + dx * ahead + dy * left,
  y + dy * ahead - dx * left,
];

/** @type {(spot: Spot, point: Point) => number} How far a point is outside a node, whose ends are round. */
export function rimGap(spot, point) {
  const across = Math.max(0, Math.abs(point[0] - spot.x) - (spot.width - spot.height) / 2);
  return lengthOf(across, point[1] - spot.y) - spot.height / 2;
}

/** @type {(from: Point, to: Point, bend: number) => Curve} A positive bend is to the left. */
export function bow(from, to, bend) {
  const along = direction(from, to);
  return [
    from,
    moved(between(from, to, 1 / 3), along, 0, bend),
    moved(between(from, to, 2 / 3), along, 0, bend),
    to,
  ];
}

/** @type {(curve: Curve, t: number) => Point} */
export function pointOn([p, q, r, s], t) {
  const u = 1 - t;
  const [a, b, c, d] = [u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t];
  return [a * p[0] + b * q[0] + c * r[0] + d * s[0], a * p[1] + b * q[1] + c * r[1] + d * s[1]];
}

/** @type {(curve: Curve, t: number) => Point} */
export const headingOn = (curve, t) => direction(pointOn(curve, t - 0.01), pointOn(curve, t + 0.01));

/** @type {(curve: Curve, spacing: number) => Point[]} */
export function pointsOn(curve, spacing) {
  const outline = distance(curve[0], curve[1]) + distance(curve[1], curve[2]) + distance(curve[2], curve[3]);
  const count = Math.max(2, Math.round(outline / spacing));
  const points = [];
  for (let at = 0; at <= count; at++) points.push(pointOn(curve, at / count));
  return points;
}

/** @type {(curve: Curve) => Curve} */
export const reversed = ([p, q, r, s]) => [s, r, q, p];

/** @type {(curve: Curve, spot: Spot, gap: number) => Curve} Cuts a curve off a gap before the node at its end. */
export function stoppedAt(curve, spot, gap) {
  let [outside, inside] = [0.3, 1];
  for (let halving = 0; halving < 10; halving++) {
    const t = (outside + inside) / 2;
    if (rimGap(spot, pointOn(curve, t)) > gap) outside = t;
    else inside = t;
  }
  const one = between(curve[0], curve[1], outside);
  return [
    curve[0],
    one,
    between(one, between(curve[1], curve[2], outside), outside),
    pointOn(curve, outside),
  ];
}

/** @type {(curve: Curve, left: number) => Curve} A curve alongside. */
export function alongside(curve, left) {
  const [start, end] = [headingOn(curve, 0), headingOn(curve, 1)];
  return /** @type {Curve} */ (curve.map((point, at) => moved(point, at < 2 ? start : end, 0, left)));
}

/** @type {(point: Point) => string} */
const written = ([x, y]) => `${Math.round(x * 10) / 10},${Math.round(y * 10) / 10}`;

/** @type {(curve: Curve) => string} */
export const curvePath = ([start, ...rest]) => `M${written(start)}C${rest.map(written).join(" ")}`;

/** @type {(...points: Point[]) => string} */
export const linePath = (...points) => `M${points.map(written).join("L")}`;

/** @type {(tip: Point, along: Point, length: number, width: number) => string} */
export const arrowPath = (tip, along, length, width) =>
  `${linePath(tip, moved(tip, along, -length, width / 2), moved(tip, along, -length, -width / 2))}Z`;

/**
 * The part of a line that lies in a box, by Liang and Barsky's method.
 * @type {(from: Point, to: Point, box: Box) => [Point, Point] | undefined}
 */
export function clipped(from, to, box) {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  let [enters, leaves] = [0, 1];
  for (const [towards, room] of [
    [-dx, from[0] - box.left],
    [dx, box.right - from[0]],
    [-dy, from[1] - box.top],
    [dy, box.bottom - from[1]],
  ]) {
    if (towards < 0) enters = Math.max(enters, room / towards);
    else if (towards > 0) leaves = Math.min(leaves, room / towards);
    else if (room < 0) return undefined;
  }
  return enters < leaves ? [between(from, to, enters), between(from, to, leaves)] : undefined;
}

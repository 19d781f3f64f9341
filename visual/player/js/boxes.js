// Rectangles in a drawing's own pixels.

const LABEL_REACH = { x: 36, y: 14 };

/**
 * @param {number} x
 * @param {number} y
 * @param {number} reachX
 * @param {number} reachY
 * @returns {Box}
 */
export function boxAround(x, y, reachX, reachY) {
  return { left: x - reachX, top: y - reachY, right: x + reachX, bottom: y + reachY };
}

/**
 * @param {Box} one
 * @param {Box} other
 * @returns {Box}
 */
export function union(one, other) {
  return {
    left: Math.min(one.left, other.left),
    top: Math.min(one.top, other.top),
    right: Math.max(one.right, other.right),
    bottom: Math.max(one.bottom, other.bottom),
  };
}

/**
 * @param {Box} one
 * @param {Box} other
 * @returns {Box}
 */
export function intersection(one, other) {
  return {
    left: Math.max(one.left, other.left),
    top: Math.max(one.top, other.top),
    right: Math.min(one.right, other.right),
    bottom: Math.min(one.bottom, other.bottom),
  };
}

/**
 * @param {Box} one
 * @param {Box} other
 */
export function overlap(one, other) {
  return one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;
}

/** @param {NodeData} node */
export function nodeBox({ box: [x, y, width, height], labels: [textX, textY, tagX, tagY] }) {
  return [
    boxAround(x, y, width / 2 + 8, height / 2 + 8),
    boxAround(textX, textY, LABEL_REACH.x, LABEL_REACH.y),
    boxAround(tagX, tagY, LABEL_REACH.x, LABEL_REACH.y),
  ].reduce(union);
}

/** @param {ArcData} arc */
export function arcBox({ curve, label }) {
  const along = [0, 0.25, 0.5, 0.75, 1].map((t) => {
    const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t ** 2 * (1 - t), t ** 3];
    const [x, y] = [0, 1].map((axis) =>
      weights.reduce((sum, weight, at) => sum + weight * curve[2 * at + axis], 0),
    );
    return boxAround(x, y, 8, 8);
  });
  return along.reduce(union, boxAround(...label, LABEL_REACH.y, LABEL_REACH.y));
}

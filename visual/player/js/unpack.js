/**
 * @param {PackedStory} story
 * @returns {Story}
 */
export function unpack(story) {
  /** @type {Story["slots"]} */
  const slots = [];
  for (const [view, items] of story.slots) for (const item of items) slots.push([view, item]);
  return {
    ...story,
    slots,
    panels: story.panels.map(unpackPanel),
    steps: reversibleSteps(story, slots.length),
  };
}

/**
 * @param {PackedPanel} panel
 * @returns {PanelData}
 */
function unpackPanel(panel) {
  const nodes = panel.nodes.map(([slot, name, fullName, number, parent, origin, walk, ...places]) => {
    return {
      slot,
      name,
      fullName,
      number,
      parent,
      origin,
      walk,
      box: places.slice(0, 4),
      labels: places.slice(4),
    };
  });
  const arcs = panel.arcs.map((arc) => ({
    slot: arc[0],
    directed: arc[1] === 1,
    curve: arc.slice(2, 10),
    label: arc.slice(10),
  }));
  return { ...panel, nodes, arcs };
}

/**
 * Plays the story once, noting what each change replaces.
 * @param {PackedStory} story
 * @param {number} slots
 * @returns {Step[]}
 */
function reversibleSteps(story, slots) {
  /** @type {Value[]} */
  const scene = new Array(slots).fill(null);
  return story.steps.map(([line, narration, variables, slotsAndValues, focus, endsPass, rank]) => {
    const changes = [];
    for (let index = 0; index < slotsAndValues.length; index += 2) {
      const [slot, after] = [slotsAndValues[index], story.values[slotsAndValues[index + 1]]];
      changes.push({ slot, before: scene[slot], after });
      scene[slot] = after;
    }
    const named = variables.map((variable) => story.variables[variable]);
    return { line, narration, variables: named, changes, focus, endsPass: endsPass === 1, rank };
  });
}

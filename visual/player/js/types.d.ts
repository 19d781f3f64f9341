// What packing.py sends. A slot numbers one thing on stage: a node, an arc, a row or a heading.

interface Payload {
  version: number;
  /** The same for the same story, whatever the options. */
  run: string;
  story: Story;
  options: Options;
}

interface Options {
  step: number;
  mainPanel: string;
  marks: [step: number, label: string][];
  stretch: [first: number, last: number] | null;
  numbers: boolean;
  markedArcs: string[];
}

interface Story {
  algorithm: string;
  title: string;
  pseudocode: Line[];
  procedures: Record<string, Line[]>;
  panels: PanelData[];
  tables: TableData[];
  steps: PackedStep[];
  /** The first is null: nothing is shown. */
  values: Value[];
  slots: [view: string, item: string][];
  variables: [name: string, value: string][];
  folds: Fold[];
  legend: [role: string, meaning: string][];
  notes: string[];
  stopped: string | null;
}

type PackedStep = [
  line: string,
  narration: string,
  variables: number[],
  slotsAndValues: number[],
  focus: number[],
  endsPass: 0 | 1,
  rank: number,
];

interface Line {
  word: string;
  text: string;
  indent: number;
  correction: Correction | null;
}

interface Correction {
  note: string;
  example: string;
  k: number;
}

interface Fold {
  first: number;
  last: number;
  line: string;
  procedure: string;
}

interface PanelData {
  id: string;
  kind: "network" | "tree";
  title: number;
  width: number;
  height: number;
  nodes: NodeData[];
  arcs: ArcData[];
}

interface NodeData {
  slot: number;
  name: string;
  box: [centreX: number, centreY: number, width: number, height: number];
  labels: [textX: number, textY: number, tagX: number, tagY: number];
  fullName?: string;
  number?: number;
  parent?: number;
  origin?: number;
  walk?: number[];
}

interface ArcData {
  slot: number;
  /** The four points of a cubic Bézier curve, as x, y, x, y, … */
  curve: number[];
  label: [x: number, y: number];
  directed: boolean;
}

interface TableData {
  id: string;
  title: number;
  columns: string[];
}

interface Look {
  role: string;
  text?: string;
  tag?: string;
  glow?: string;
}

interface Row {
  cells: string[];
  order: number;
  role: string;
  link: number | null;
}

type Value = Look | Row | string | null;

// What the browser side adds.

interface Step {
  line: string;
  narration: string;
  variables: [name: string, value: string][];
  changes: { slot: number; before: Value; after: Value }[];
  focus: number[];
  endsPass: boolean;
  /** k on the step that ranks pₖ, else 0. */
  rank: number;
}

/** What the page around a player decides. */
interface Host {
  /** Whether the page is the app, whose addresses open other runs. */
  inApp: boolean;
  compact: boolean;
  keepStepInAddress: boolean;
  onTakeAway?: (step: number) => void;
}

interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** The point of a drawing at the middle of its panel, and the magnification. */
interface Shot {
  x: number;
  y: number;
  scale: number;
}

/** A part of the stage that the viewer can hide. */
interface Card {
  element: HTMLElement;
  name: string;
}

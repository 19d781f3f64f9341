// What a picture is drawn from, and what drawing it gives. Sizes are in pixels, with y downward.

type Point = [x: number, y: number];
/** The four points of a cubic Bézier curve. */
type Curve = [Point, Point, Point, Point];

interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

interface PackedPanel {
  id: string;
  kind: string;
  title: number;
  nodes: (
    | [slot: number, name: string, walk: number[], number: number, parent: number | null, order: number]
    | [slot: number, name: string, walk: number[], more: Partial<NodeData>]
  )[];
  arcs: [slot: number, tail: number, head: number, directed: 0 | 1, twin: number | null][];
  backdrop: Backdrop | null;
  // Each kind of picture knows its own.
  facts: Record<string, any>;
}

interface PanelData extends Omit<PackedPanel, "nodes" | "arcs"> {
  nodes: NodeData[];
  arcs: ArcData[];
  nodeAt: Map<number, NodeData>;
  arcAt: Map<number, ArcData>;
  /** The slots of the ranked routes that it ever shows. */
  routes: number[];
}

/** visual/scene.py explains these fields and those of looks and routes. Here they name other items by slot. */
interface NodeData {
  slot: number;
  name: string;
  walk: number[];
  number?: number;
  parent?: number | null;
  order?: number;
  position?: Point | null;
  origin?: number;
  prime?: number;
  band?: number;
  beside?: number;
  given?: number | null;
}

interface ArcData {
  slot: number;
  tail: number;
  head: number;
  directed: boolean;
  twin: number | null;
}

interface Backdrop {
  nodes: [x: number, y: number, given: number, name: string][];
  links: [number, number][];
}

interface Look {
  role: string;
  text?: string;
  tag?: string;
  glow?: string;
  rank?: number;
  trail?: [role: string, since: number];
  unfolded?: boolean;
  thickness?: number;
  facts?: any[];
}

interface Route {
  rank: number;
  cost: string;
  start: number;
  arcs: number[];
  link: number | null;
}

type Measure = (text: string, size: number, bold: boolean) => number;

/** How a viewer or an export wants a panel drawn. */
interface Wishes {
  width: number;
  height: number;
  measure: Measure;
  /** With "whole", nothing is folded, and the drawing may come out larger than was asked. */
  detail?: "folded" | "whole" | "silhouette";
  /** The part of a whole drawing that can be seen; the rest may be left out. */
  view?: Box;
  /** Tree nodes go by number. */
  numbers?: boolean;
  /** Leaves out the key and other hints. */
  bare?: boolean;
  /** Shows as many lanes as fit, and is never enlarged, so that pictures can be set side by side. */
  crowded?: boolean;
  /** The picture can be clicked, and may say so. */
  live?: boolean;
  /** Nothing may tell which candidate is next. */
  secret?: boolean;
  /** The folds that were clicked open. */
  opened?: Set<number>;
  /** What is pointed at, here or in another view. */
  lit?: Set<number>;
  /** What Practice asks about, offers, or has had picked. */
  asked?: Map<number, "asked" | "offered" | "picked">;
  /** The arcs whose costs get an asterisk. */
  starred?: Set<number>;
}

/** All that a kind of picture is given. */
interface Brief extends Required<Omit<Wishes, "view">> {
  view?: Box;
  story: Story;
  panel: PanelData;
  scene: Value[];
  focus: number[];
  look: (slot: number) => Look | null;
}

/** A name from visual/palette.py, such as "ink" or "rank2". With "/0.3" after it, it is that strong on paper. */
type Colour = string;

interface Pen {
  stroke: Colour;
  pen: number;
  dashes?: number[];
}

interface MarkBase {
  /** The same from step to step, so that the mark can glide. */
  key: string;
  /** What it is a part of, for styles and tests: node, arc, route, halo, fold, name, cost, note, tag, … */
  part: string;
  /** The item that it shows. */
  slot?: number;
  /** The fold that a click on it opens. */
  opens?: number;
  /** Where it comes from when it first appears. */
  from?: Point;
  title?: string;
}

interface PathMark extends MarkBase, Partial<Pen> {
  shape: "path";
  /** SVG path data, with only the commands M, L, C and Z. */
  d: string;
  fill?: Colour;
  /** It stands for whichever items lie there at this step, so a glide would show a move that none made. */
  isGathered?: boolean;
}

interface BoxMark extends MarkBase, Partial<Pen> {
  shape: "box";
  /** Of its centre. */
  x: number;
  y: number;
  width: number;
  height: number;
  radius: number;
  fill?: Colour;
}

interface TextMark extends MarkBase {
  shape: "text";
  x: number;
  /** Of its middle. */
  y: number;
  text: string;
  size: number;
  fill: Colour;
  bold?: boolean;
  anchor: "start" | "middle" | "end";
  /** In degrees, clockwise about x and y. */
  angle?: number;
  /** The colour of a rim that parts it from the lines behind it. */
  rim?: Colour;
}

type Mark = PathMark | BoxMark | TextMark;

/** Where a node is drawn: a pill with its name inside, or a dot. */
interface Spot {
  x: number;
  y: number;
  width: number;
  height: number;
  /** Shortened if need be. */
  name: string;
  isPill: boolean;
}

interface Drawing {
  width: number;
  height: number;
  /** Back to front. */
  marks: Mark[];
  /** Where each node is drawn, by slot. */
  spots: Map<number, Spot>;
  /** Whether "whole" would show more. */
  folded: boolean;
  /** Finds the node of the user's graph at a point. */
  givenAt?: (x: number, y: number) => { given: number; name: string } | undefined;
}

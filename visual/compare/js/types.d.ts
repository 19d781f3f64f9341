// What packing.py sends. A slot numbers a node or arc of a drawing; lists by k start at k = 1.

interface BoardData {
  /** The same for the same comparison. */
  id: string;
  lastK: number;
  lastDrawn: number;
  openingK: number;
  firstDifference: number | null;
  /** Whether two of the pictures are of one kind. */
  comparable: boolean;
  drawings: Record<string, CommonDrawing>;
  cards: CardData[];
  notes: string[];
  legend: [role: string, meaning: string][];
  halos: [role: string, meaning: string][];
}

/** All that any algorithm builds, laid out once, so that a node has one place in every picture. */
interface CommonDrawing {
  width: number;
  height: number;
  nodes: NodeData[];
  arcs: ArcData[];
}

interface CardData {
  algorithm: string;
  title: string;
  colour: string;
  dashes: number[];
  glyph: string;
  unit: string;
  sizes: number[];
  picture: { view: string; frames: FrameData[] } | null;
}

interface FrameData {
  /** Since the frame before. */
  changes: [slot: number, look: Look | null][];
  caption: string;
  /** The same moment in Explore. */
  step: number;
  waste: number;
  alone: number;
}

/** What the page around a board decides. */
interface BoardHost {
  board: BoardData;
  /** The k that the address names. */
  k: number | null;
  /** Explore's address for this question, without the algorithm and the step. */
  explore: string;
}

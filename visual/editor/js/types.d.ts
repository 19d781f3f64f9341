export interface Point {
  x: number;
  y: number;
}

/** Its position is in the network's own unit, with y upward. */
export interface Vertex extends Point {
  id: string;
  label?: string;
}

export interface Edge {
  source: string;
  target: string;
  weight: string;
}

export interface Diagram {
  directed: boolean;
  graph: { source: string; target: string };
  nodes: Vertex[];
  edges: Edge[];
}

export interface Item {
  kind: "nodes" | "edges";
  index: number;
}

/** A node on the screen: a box with fully rounded ends. */
export interface Pill extends Point {
  width: number;
  radius: number;
}

export interface Route {
  line: string;
  arrow: string;
  label: Point;
  /** Whether the label has its spot to itself. */
  roomy: boolean;
}

export interface Command {
  serial: number;
  kind: "edit" | "undo" | "redo" | "tidy";
  revision: number;
  diagram: string;
}

export interface News {
  diagram: Diagram;
  /** It grows when the network changes other than by an edit made here. */
  revision: number;
  acknowledged: number;
  canUndo: boolean;
  canRedo: boolean;
  mostNodes: number;
  mostArcs: number;
}

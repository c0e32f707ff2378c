// The data in a page, as the Java classes of this package write it. A time is in microseconds, and a
// node is its place in the plan, from which `numbers` gives the number that users know.

interface Run {
  format: number;
  title: string;
  summary: string;
  duration: number;
  warmUp: number;
  /** If so, a link exists where the mean power is enough. */
  fades: boolean;
  /** What was thinned out. */
  omissions: string[];
  numbers: number[];
  flows: [from: number, to: number, packets: number][];
  /** The length of one of the chart's bars. */
  bar: number;
  /** Those that some packet met, delivery first. */
  fates: Fate[];
}

interface Fate {
  key: string;
  words: string;
  colour: string;
  loss: boolean;
  /** How many of the packets generated during each bar met this fate. */
  bars: number[];
}

type Mark = "note" | "hop" | "failed" | "broadcast" | "drop";

/** An age is a time since the packet was generated. `other` is a hop's far end. */
type LineRow = [age: number, mark: Mark, node: number, other: number, sentence: number];

type PacketRow = [
  flow: number,
  index: number,
  generated: number,
  ageAtEnd: number,
  fate: string,
  endedAt: number,
  lines: LineRow[],
];

/** A routing packet. Its next hop is below zero for a broadcast. */
type ControlRow = [sinceLast: number, node: number, nextHop: number];

/** One direction. */
type LinkRow = [from: number, to: number, start: number, end: number];

interface Movement {
  waypoints: [time: number, x: number, y: number][];
  outages: [from: number, until: number][];
}

type RouteRow = [
  firstLook: number,
  looks: number,
  destination: string,
  nextHop: string,
  hops: number,
  valid: boolean,
  detail: string,
];

interface TableHistory {
  /** The times at which the table was read. */
  looks: number[];
  routes: RouteRow[];
}

interface Blocks {
  run: Run;
  stories: { packets: PacketRow[]; sentences: string[] };
  control: ControlRow[];
  links: LinkRow[];
  movement: Movement[];
  [table: `table-${number}`]: TableHistory;
}

// The page's own.

interface Point {
  x: number;
  y: number;
}

/** A frame that the map shows for a moment. */
interface Sending {
  time: number;
  mark: Mark;
  node: number;
  other: number;
}

interface Loss {
  time: number;
  node: number;
  packet: PacketRow;
}

/** All that the user chooses. */
interface View {
  time: number;
  /** Simulated seconds in one of the wall's. */
  speed: number;
  playing: boolean;
  node: number | null;
  packet: PacketRow | null;
}

type Change = (changes: Partial<View>) => void;

const MOST_NODES_AVOIDED = 16;
const NODE_RADIUS = 11;

/** Draws between nodes. */
export class Pen {
  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Point[]} pixels where each node is
   */
  constructor(context, pixels) {
    this.context = context;
    this.pixels = pixels;
  }

  /**
   * @param {string} colour
   * @param {number} width
   * @param {number[]} dashes
   */
  use(colour, width, opacity = 1, dashes = []) {
    this.context.strokeStyle = colour;
    this.context.fillStyle = colour;
    this.context.lineWidth = width;
    this.context.globalAlpha = opacity;
    this.context.setLineDash(dashes);
    return this;
  }

  /**
   * A link's control point. One that would run through another node, as in a chain, bows around it.
   * @param {number} from
   * @param {number} to
   * @returns {Point}
   */
  bend(from, to) {
    const a = this.pixels[Math.min(from, to)];
    const b = this.pixels[Math.max(from, to)];
    const length = Math.hypot(b.x - a.x, b.y - a.y);
    const inTheWay = (/** @type {Point} */ { x, y }) => {
      const along = ((x - a.x) * (b.x - a.x) + (y - a.y) * (b.y - a.y)) / length;
      const aside = ((x - a.x) * (b.y - a.y) - (y - a.y) * (b.x - a.x)) / length;
      return along > NODE_RADIUS && along < length - NODE_RADIUS && Math.abs(aside) < NODE_RADIUS;
    };
    const bow = this.pixels.length <= MOST_NODES_AVOIDED && this.pixels.some(inTheWay) ? 0.25 : 0;
    return { x: (a.x + b.x) / 2 + bow * (b.y - a.y), y: (a.y + b.y) / 2 - bow * (b.x - a.x) };
  }

  /**
   * @param {number} from
   * @param {number} to
   * @param {number} share of the way
   * @returns {Point}
   */
  along(from, to, share) {
    const [a, bend, b] = [this.pixels[from], this.bend(from, to), this.pixels[to]];
    const [first, middle, last] = [(1 - share) ** 2, 2 * share * (1 - share), share ** 2];
    return {
      x: first * a.x + middle * bend.x + last * b.x,
      y: first * a.y + middle * bend.y + last * b.y,
    };
  }

  /** @param {[number, number, ...unknown[]][]} pairs */
  lines(pairs) {
    this.context.beginPath();
    for (const [from, to] of pairs) {
      const bend = this.bend(from, to);
      this.context.moveTo(this.pixels[from].x, this.pixels[from].y);
      this.context.quadraticCurveTo(bend.x, bend.y, this.pixels[to].x, this.pixels[to].y);
    }
    this.context.stroke();
  }

  /**
   * A head is past the middle, where those that meet at a node do not pile up.
   * @param {[number, number, ...unknown[]][]} pairs
   */
  arrows(pairs) {
    this.lines(pairs);
    const size = 3 + 1.2 * this.context.lineWidth;
    this.context.beginPath();
    for (const [from, to] of pairs) {
      const [at, ahead] = [this.along(from, to, 0.62), this.along(from, to, 0.63)];
      const angle = Math.atan2(ahead.y - at.y, ahead.x - at.x);
      const [dx, dy] = [size * Math.cos(angle), size * Math.sin(angle)];
      this.context.moveTo(at.x + 1.4 * dx, at.y + 1.4 * dy);
      this.context.lineTo(at.x - dx - dy, at.y - dy + dx);
      this.context.lineTo(at.x - dx + dy, at.y - dy - dx);
    }
    this.context.fill();
  }

  /**
   * @param {Point} at
   * @param {number} radius
   * @param {"fill" | "stroke"} how
   */
  circle(at, radius, how) {
    this.context.beginPath();
    this.context.arc(at.x, at.y, radius, 0, 2 * Math.PI);
    this.context[how]();
  }
}

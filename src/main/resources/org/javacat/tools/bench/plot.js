/** @typedef {{label: string, low: number, high: number, ticks: number[], log: boolean}} Axis */

/** A chart in SVG. Every text goes in as a text node. */
class Plot {
  static WIDTH = 400;
  static HEIGHT = 300;
  static LEFT = 62;
  static RIGHT = 388;
  static TOP = 10;
  static BOTTOM = 260;

  /** @param {HTMLElement} host @param {Axis} x @param {Axis} y */
  constructor(host, x, y) {
    this.x = (/** @type {number} */ value) => Plot.LEFT + Plot.share(x, value) * (Plot.RIGHT - Plot.LEFT);
    this.y = (/** @type {number} */ value) => Plot.BOTTOM - Plot.share(y, value) * (Plot.BOTTOM - Plot.TOP);
    this.svg = Plot.shape("svg", {viewBox: `0 0 ${Plot.WIDTH} ${Plot.HEIGHT}`, role: "img", "aria-label": `${y.label} by ${x.label}`});
    host.replaceChildren(this.svg);
    for (const tick of x.ticks) {
      this.add("line", {class: "grid", x1: this.x(tick), x2: this.x(tick), y1: Plot.TOP, y2: Plot.BOTTOM});
      this.add("text", {x: this.x(tick), y: Plot.BOTTOM + 16, "text-anchor": "middle"}, Plot.tickText(tick));
    }
    for (const tick of y.ticks) {
      this.add("line", {class: "grid", x1: Plot.LEFT, x2: Plot.RIGHT, y1: this.y(tick), y2: this.y(tick)});
      this.add("text", {x: Plot.LEFT - 6, y: this.y(tick) + 4, "text-anchor": "end"}, Plot.tickText(tick));
    }
    this.add("text", {x: (Plot.LEFT + Plot.RIGHT) / 2, y: Plot.HEIGHT - 5, "text-anchor": "middle"}, x.label);
    this.add("text", {transform: `translate(10 ${(Plot.TOP + Plot.BOTTOM) / 2}) rotate(-90)`, "text-anchor": "middle"}, y.label);
  }

  /** @param {string} label @param {number} low @param {number} high @returns {Axis} */
  static logAxis(label, low, high) {
    const first = Math.floor(Math.log10(Math.min(low, high / 2)));
    const steps = Math.log10(high) - first > 3 ? [1] : [1, 2, 5];
    const ticks = [];
    for (let power = first; 10 ** power <= high; power++) {
      ticks.push(...steps.map(step => step * 10 ** power).filter(tick => tick <= high));
    }
    const start = ticks.filter(tick => tick <= Math.min(low, high / 2)).at(-1) ?? 10 ** first;
    return {label: `${label} (log scale)`, low: start, high, ticks: ticks.filter(tick => tick >= start), log: true};
  }

  /** @param {string} label @param {number} low @param {number} high @param {boolean} whole @returns {Axis} */
  static linearAxis(label, low, high, whole) {
    const rough = Math.max((high - low) / 5, whole ? 1 : 1e-9, Math.abs(high) * 1e-12);
    const power = 10 ** Math.floor(Math.log10(rough));
    const step = power * ([1, 2, 5].find(factor => factor * power >= rough) ?? 10);
    const first = Math.floor(low / step);
    const count = Math.max(Math.ceil(high / step) - first, 1);
    const ticks = Array.from({length: count + 1}, (_, i) => (first + i) * step);
    return {label, low: ticks[0], high: ticks[count], ticks, log: false};
  }

  /** A line that holds each value until the next. @param {number[][]} points @param {string} colour @param {string} title */
  steps(points, colour, title) {
    const d = points.map(([x, y], i) => (i ? `H${this.x(x)}V${this.y(y)}` : `M${this.x(x)} ${this.y(y)}`)).join("");
    this.add("path", {d, fill: "none", stroke: colour, "stroke-width": 2, "stroke-opacity": 0.85}).append(Plot.shape("title", {}, title));
  }

  /** @param {number} x @param {number} y @param {string} colour @param {string} title */
  dot(x, y, colour, title) {
    this.add("circle", {cx: this.x(x), cy: this.y(y), r: 4, fill: colour, "fill-opacity": 0.75}).append(Plot.shape("title", {}, title));
  }

  diagonal() {
    this.add("line", {class: "diagonal", x1: Plot.LEFT, y1: Plot.BOTTOM, x2: Plot.RIGHT, y2: Plot.TOP});
  }

  /** @param {string} tag @param {Record<string, string | number>} attributes @param {string} [text] */
  add(tag, attributes, text) {
    return this.svg.appendChild(Plot.shape(tag, attributes, text));
  }

  /** @param {string} tag @param {Record<string, string | number>} attributes @param {string} [text] @returns {SVGElement} */
  static shape(tag, attributes, text = "") {
    const shape = document.createElementNS("http://www.w3.org/2000/svg", tag);
    Object.entries(attributes).forEach(([name, value]) => shape.setAttribute(name, String(value)));
    shape.textContent = text;
    return shape;
  }

  /** How far along its axis a value lies, from 0 to 1. @param {Axis} axis @param {number} value */
  static share(axis, value) {
    const scale = axis.log ? Math.log : Number;
    return (scale(Math.max(value, axis.low)) - scale(axis.low)) / (scale(axis.high) - scale(axis.low));
  }

  /** @param {number} value */
  static tickText(value) {
    return Math.abs(value) >= 1e6
      ? value.toLocaleString("en", {notation: "compact", maximumSignificantDigits: 5})
      : String(Number(value.toPrecision(7)));
  }
}

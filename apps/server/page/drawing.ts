import type { Explanation } from "../src/page-model.ts";
import { html, svg } from "./dom.ts";

type Individual = Explanation["individuals"][number];

interface Point {
  readonly x: number;
  readonly y: number;
}

/** `x` and `y` are its middle. */
interface Box extends Point {
  readonly individual: Individual;
  readonly width: number;
  readonly height: number;
}

const DRAWN = 24;
const PER_ROW = 4;
const LONGEST = 22;
const CHARACTER = 7.4;
const LINE = 15;
const GAP = { x: 76, y: 48 };
const MARGIN = 30;

const clipped = (text: string): string => (text.length > LONGEST ? `${text.slice(0, LONGEST - 1)}…` : text);

/** The individuals of an explanation as boxes, in rows by their distance from the first, and its edges as arrows. */
export function drawing({ individuals, edges }: Explanation): HTMLElement {
  const boxes = layOut(rowsOf(individuals.slice(0, DRAWN), edges));
  const width = 2 * Math.max(...boxes.map((box) => Math.abs(box.x) + box.width / 2)) + 2 * MARGIN;
  const height = Math.max(...boxes.map((box) => box.y + box.height / 2)) + MARGIN;

  const names = new Map<string, string[]>();
  const keyOf = (from: Box, to: Box): string => `${boxes.indexOf(from)} ${boxes.indexOf(to)}`;
  for (const edge of edges) {
    const [from, to] = [edge.from, edge.to].map((id) => boxes.find((box) => box.individual.id === id));
    if (from && to) names.set(keyOf(from, to), [...(names.get(keyOf(from, to)) ?? []), edge.name]);
  }
  const arrows = [...names].map(([key, all]) => {
    const [from, to] = key.split(" ").map((at) => boxes[Number(at)]);
    const isBlocked = from.y === to.y && boxes.some(({ x, y }) => y === from.y && (x - from.x) * (x - to.x) < 0);
    return arrow(from, to, all.join(", "), isBlocked || names.has(keyOf(to, from)));
  });

  const tip = { id: "tip", viewBox: "0 0 10 10", refX: 9, refY: 5, markerWidth: 7, markerHeight: 7, orient: "auto" };
  const picture = svg(
    "svg",
    { viewBox: `${-width / 2} 0 ${width} ${height}`, width, role: "img", "aria-label": "The individuals involved" },
    svg("marker", tip, svg("path", { d: "M0 1L10 5L0 9z" })),
    ...arrows,
    ...boxes.map(node),
  );
  const rest = individuals.length - boxes.length;
  return html("figure", {}, picture, rest > 0 && html("figcaption", {}, `and ${rest} more`));
}

function rowsOf(individuals: readonly Individual[], edges: Explanation["edges"]): Individual[][] {
  const areLinked = ({ id: one }: Individual, { id: other }: Individual): boolean =>
    edges.some(({ from, to }) => (from === one && to === other) || (from === other && to === one));
  const rows: Individual[][] = [];
  for (let left = individuals; left.length > 0; ) {
    const next = left.filter((each) => rows.flat().some((placed) => areLinked(each, placed))).slice(0, PER_ROW);
    const row = chained(next.length > 0 ? next : [left[0]], areLinked);
    rows.push(row);
    left = left.filter((each) => !row.includes(each));
  }
  return rows;
}

/** Puts neighbours side by side, starting from one that has fewest. */
function chained(row: readonly Individual[], areLinked: (one: Individual, other: Individual) => boolean): Individual[] {
  const degree = (one: Individual): number => row.filter((other) => areLinked(one, other)).length;
  const left = row.toSorted((one, other) => degree(one) - degree(other));
  const chain = left.splice(0, 1);
  while (left.length > 0) {
    const at = left.findIndex((each) => areLinked(chain[chain.length - 1], each));
    chain.push(...left.splice(Math.max(at, 0), 1));
  }
  return chain;
}

function layOut(rows: readonly Individual[][]): Box[] {
  const widthOf = ({ name, classes }: Individual): number =>
    Math.max(...[name, ...classes].map((text) => clipped(text).length), 5) * CHARACTER + 20;
  const heightOf = ({ classes }: Individual): number => (classes.length + 1) * LINE + 14;
  let top = MARGIN;
  return rows.flatMap((row) => {
    const tallest = Math.max(...row.map(heightOf));
    const y = top + tallest / 2;
    top += tallest + GAP.y;
    let left = -row.reduce((sum, each) => sum + widthOf(each) + GAP.x, -GAP.x) / 2;
    return row.map((individual) => {
      const width = widthOf(individual);
      const x = left + width / 2;
      left += width + GAP.x;
      return { individual, x, y, width, height: heightOf(individual) };
    });
  });
}

function node({ individual: { name, classes }, x, y, width, height }: Box, at: number): SVGElement {
  const top = y - height / 2;
  return svg(
    "g",
    { class: at === 0 ? "node first" : "node" },
    svg("title", {}, [name, ...classes].join("\n")),
    svg("rect", { x: x - width / 2, y: top, width, height, rx: 7 }),
    ...[name, ...classes].map((text, line) => svg("text", { x, y: top + 19 + line * LINE }, clipped(text))),
  );
}

/** A quadratic curve from border to border, bent if a straight one would lie on something else. */
function arrow(from: Box, to: Box, name: string, isBent: boolean): SVGElement {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const bend = isBent ? 50 / (Math.hypot(dx, dy) || 1) : 0;
  const above = from.y - from.height / 2;
  const control =
    from === to ? { x: from.x, y: above - 36 } : { x: from.x + dx / 2 - dy * bend, y: from.y + dy / 2 + dx * bend };
  const [start, end] =
    from === to
      ? [-16, 16].map((shift) => ({ x: from.x + shift, y: above }))
      : [from, to].map((box) => border(box, control));
  const middle = { x: (start.x + 2 * control.x + end.x) / 4, y: (start.y + 2 * control.y + end.y) / 4 };
  return svg(
    "g",
    { class: "edge" },
    svg("path", { d: `M${start.x} ${start.y}Q${control.x} ${control.y} ${end.x} ${end.y}`, "marker-end": "url(#tip)" }),
    svg("text", { x: middle.x, y: middle.y + (dy === 0 ? -6 : 3) }, clipped(name)),
  );
}

/** Where a line from the middle of a box to a point leaves it. */
function border({ x, y, width, height }: Box, toward: Point): Point {
  const [dx, dy] = [toward.x - x, toward.y - y];
  const share = Math.min((width / 2 + 2) / Math.abs(dx), (height / 2 + 2) / Math.abs(dy));
  return { x: x + dx * share, y: y + dy * share };
}

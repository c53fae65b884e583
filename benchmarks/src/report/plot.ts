import { type Measurement, TOTAL, TYTO } from "../model.ts";
import { duration, magnitude, memory } from "./figures.ts";

interface Series {
  readonly label: string;
  readonly colour: string;
  /** By size. */
  readonly measurements: readonly Measurement[];
}

interface Quantity {
  readonly name: string;
  of(measurement: Measurement): number | undefined;
  format(value: number): string;
}

/** What a suite's sizes count, and the step on which its systems are compared. */
export interface Scale {
  readonly unit: string;
  readonly compared: string;
}

interface Axis {
  readonly unit?: string;
  readonly ticks: readonly number[];
  place(value: number): number;
}

const QUANTITIES: readonly Quantity[] = [
  { name: "time", of: ({ outcome, seconds }) => (outcome === "failed" ? undefined : seconds), format: duration },
  { name: "peak memory", of: ({ megabytes }) => megabytes, format: memory },
];

const SYSTEM_COLOURS: Readonly<Record<string, string>> = {
  [TYTO]: "#0b4f9e",
  "Tyto, no magic sets": "#56b4e9",
  "Tyto, pure": "#009e73",
  Konclude: "#d55e00",
  clingo: "#cc79a7",
};
const STEP_COLOURS = ["#8c8c8c", "#222222", "#e69f00", "#009e73", "#0b4f9e", "#cc79a7"];

const PANEL = { width: 290, height: 200, left: 62, top: 44, across: 365, down: 285 };
const [WIDTH, HEIGHT] = [900, 2 * PANEL.down + 10];

/** One suite as four log-log panels: time and memory, of each system above and of each of Tyto's steps below. */
export function plot(title: string, measurements: readonly Measurement[], { unit, compared }: Scale): string {
  const bySize = measurements.toSorted((a, b) => a.size - b.size);
  const systems = Object.entries(SYSTEM_COLOURS).map(([label, colour]) => ({
    label,
    colour,
    measurements: bySize.filter(({ system, step }) => system === label && step === compared),
  }));
  const own = bySize.filter(({ system, step }) => system === TYTO && step !== TOTAL);
  const steps = stepsOf(own).map((label, at) => ({
    label,
    colour: STEP_COLOURS[at % STEP_COLOURS.length],
    measurements: own.filter(({ step }) => step === label),
  }));
  const sizes = bySize.map(({ size }) => size);
  const x = { ...logAxis(sizes, 0, PANEL.width), unit };
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" height="${HEIGHT}"`,
    ` font-family="Helvetica, Arial, sans-serif" font-size="12" fill="#333" role="img"><title>${title}</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    ...row(compared === TOTAL ? "All the work" : `All systems, ${compared}`, systems, x, PANEL.top),
    ...row("Tyto's steps", steps, x, PANEL.top + PANEL.down),
    "</svg>\n",
  ].join("\n");
}

/** In the order in which a user takes them. */
export function stepsOf(measurements: readonly Measurement[]): string[] {
  const rank = (step: string): number => ({ compile: 0, load: 1, check: 2, [TOTAL]: 4 })[step] ?? 3;
  return [...new Set(measurements.map(({ step }) => step))].sort((a, b) => rank(a) - rank(b));
}

/** From a tick at or below the least value to one at or above the greatest; a short axis has ticks at 3 too. */
export function logAxis(values: readonly number[], from: number, to: number): Axis {
  const [least, most] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [1, 1];
  const multiples = most / least < 300 ? [1, 3] : [1];
  const all = Array.from({ length: 16 }, (_, at) =>
    multiples.map((multiple) => Number(`${multiple}e${at - 4}`)),
  ).flat();
  const first = all.findLastIndex((tick) => tick <= least);
  const last = Math.max(
    first + 1,
    all.findIndex((tick) => tick >= most),
  );
  const share = (value: number): number => Math.log(value / all[first]) / Math.log(all[last] / all[first]);
  return {
    ticks: all.slice(first, last + 1),
    place: (value) => Math.round((from + share(value) * (to - from)) * 10) / 10,
  };
}

function row(heading: string, all: readonly Series[], x: Axis, top: number): string[] {
  const series = all.filter(({ measurements }) => measurements.length > 0);
  const group = (left: number, parts: readonly string[]): string =>
    [`<g transform="translate(${left} ${top})">`, ...parts, "</g>"].join("\n");
  return [
    ...QUANTITIES.map((quantity, at) => group(PANEL.left + at * PANEL.across, panel(heading, quantity, series, x))),
    group(PANEL.left + PANEL.across + PANEL.width + 30, legend(series)),
  ];
}

function panel(heading: string, quantity: Quantity, series: readonly Series[], x: Axis): string[] {
  const { width, height } = PANEL;
  const values = series.flatMap(({ measurements }) => measurements.flatMap((one) => quantity.of(one) ?? []));
  const y = logAxis(values, height, 0);
  return [
    `<text y="-16" font-size="14" font-weight="bold">${heading}: ${quantity.name}</text>`,
    ...x.ticks.flatMap((tick) => [
      `<path d="M${x.place(tick)} 0v${height}" stroke="#e4e4e4"/>`,
      `<text x="${x.place(tick)}" y="${height + 18}" text-anchor="middle">${magnitude(tick)}</text>`,
    ]),
    ...y.ticks.flatMap((tick) => [
      `<path d="M0 ${y.place(tick)}h${width}" stroke="#e4e4e4"/>`,
      `<text x="-10" y="${y.place(tick) + 4}" text-anchor="end">${quantity.format(tick)}</text>`,
    ]),
    `<text x="${width / 2}" y="${height + 35}" text-anchor="middle" fill="#777">${x.unit}</text>`,
    // The first series is drawn last, so that none hides it.
    ...series.toReversed().flatMap((one) => curve(one, quantity, x, y)),
  ];
}

function curve({ colour, measurements }: Series, quantity: Quantity, x: Axis, y: Axis): string[] {
  const points = measurements.flatMap((one) => {
    const value = quantity.of(one);
    return value === undefined ? [] : [{ at: `${x.place(one.size)} ${y.place(value)}`, mark: markOf(one) }];
  });
  const segments = points.slice(1).map(({ at, mark }, before) => {
    const dashes = mark === "out of time" ? ' stroke-dasharray="3 4"' : "";
    return `<path d="M${points[before].at}L${at}" stroke="${colour}" stroke-width="2"${dashes}/>`;
  });
  return [...segments, ...points.map(({ at, mark }) => marker(mark, at, colour))];
}

const MARKS = {
  done: "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
  "out of time": "m0-6l5 9h-10z",
  "wrong answers": "m-5-5l10 10m0-10l-10 10",
};
type Mark = keyof typeof MARKS;

function markOf({ outcome, answers }: Measurement): Mark {
  return outcome === "out of time" ? outcome : answers?.verdict === "wrong" ? "wrong answers" : "done";
}

function marker(mark: Mark, at: string, colour: string): string {
  const fill = mark === "done" ? colour : "#fff";
  return `<path d="M${at}${MARKS[mark]}" fill="${fill}" stroke="${colour}" stroke-width="1.5"/>`;
}

function legend(series: readonly Series[]): string[] {
  const marks = new Set(series.flatMap(({ measurements }) => measurements.map(markOf)));
  marks.delete("done");
  const entries = [
    ...series.map(({ label, colour }) => ({ label, colour, mark: "done" as const })),
    ...[...marks].map((mark) => ({ label: mark, colour: "#777", mark })),
  ];
  return entries.map(({ label, colour, mark }, at) => {
    const y = 8 + at * 20;
    const line = mark === "done" ? `<path d="M0 ${y}h20" stroke="${colour}" stroke-width="2"/>` : "";
    return `${line}${marker(mark, `10 ${y}`, colour)}<text x="27" y="${y + 4}">${label}</text>`;
  });
}

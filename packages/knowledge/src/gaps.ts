import type { Gap } from "./api.ts";
import { wordGap } from "./gap-wording.ts";

const MOST_LINES = 10;
/** The first line has to leave room for the words that lead up to it. */
const WIDTH = { line: 116, kind: 72 };
/** Each takes two lines at least, and the last line is for the rest. */
const MOST_KINDS = 4;

/** Of two that are the same, the one whose place is known. */
export function distinctGaps(gaps: readonly Gap[]): Gap[] {
  const distinct = new Map<string, Gap>();
  for (const gap of gaps) {
    const key = `${gap.kind}\n${gap.subject}`;
    if (distinct.get(key)?.file === undefined) distinct.set(key, gap);
  }
  return [...distinct.values()];
}

/** The count by kind, on one line. */
export function countGaps(gaps: readonly Gap[]): string {
  return byKind(gaps).map(heading).join(", ");
}

/** Each kind with its count, and under it its gaps, one a line. Unless `all` is set, that is cut to ten short lines. */
export function describeGaps(gaps: readonly Gap[], { all = false } = {}): string {
  const kinds = byKind(gaps);
  const shown = all ? kinds : firstOf(kinds);
  const cut = (text: string, width: number): string => (all ? text : abridged(text, width));
  const lines = shown.flatMap(({ kind, members }, at) => [
    heading({ ...kinds[at], kind: cut(kind, WIDTH.kind) }),
    ...members.map((gap) => `  ${cut(wordGap(gap), WIDTH.line)}`),
  ]);
  const [more, others] = [sizeOf(kinds) - sizeOf(shown), kinds.length - shown.length];
  const ofOthers = others === 0 ? "" : `, with ${others} more ${others === 1 ? "kind" : "kinds"}`;
  if (more > 0) lines.push(`and ${more} more${ofOthers}; --all-gaps lists them`);
  return lines.join("\n  ");
}

interface Group {
  readonly kind: string;
  readonly members: readonly Gap[];
}

const heading = ({ kind, members }: Group): string => `${kind} (${members.length})`;
const sizeOf = (groups: readonly Group[]): number => groups.reduce((sum, { members }) => sum + members.length, 0);

/** A kind may end in its cause, in brackets. Gaps that differ only in that are counted together. */
function byKind(gaps: readonly Gap[]): Group[] {
  const groups = new Map<string, Gap[]>();
  for (const gap of distinctGaps(gaps)) {
    const [kind] = gap.kind.split(" (", 1);
    if (!groups.get(kind)?.push(gap)) groups.set(kind, [gap]);
  }
  return [...groups].map(([kind, members]) => ({ kind, members }));
}

/** As many of the first gaps as fit, taken from each kind in turn. */
function firstOf(kinds: readonly Group[]): readonly Group[] {
  if (kinds.length + sizeOf(kinds) <= MOST_LINES) return kinds;
  const first = (count: number): Group[] =>
    kinds.slice(0, MOST_KINDS).map(({ kind, members }) => ({ kind, members: members.slice(0, count) }));
  const fits = (groups: readonly Group[]): boolean => groups.length + sizeOf(groups) < MOST_LINES;
  let count = MOST_LINES;
  while (!fits(first(count))) count--;
  return first(count);
}

/** The place stands at the start of a line and the cause at its end, so it is the middle that goes. */
function abridged(text: string, width: number): string {
  const characters = [...text];
  if (characters.length <= width) return text;
  const tail = Math.floor(width / 3);
  return `${characters.slice(0, width - tail - 1).join("")}…${characters.slice(-tail).join("")}`;
}

import type { Gap } from "./api.ts";

const EXAMPLES = 3;
const EXAMPLE_LENGTH = 200;

export function distinctGaps(gaps: readonly Gap[]): Gap[] {
  return [...new Map(gaps.map((gap) => [`${gap.kind}\n${gap.subject}`, gap])).values()];
}

/** The count by kind, then the first few of each kind, one a line. */
export function describeGaps(gaps: readonly Gap[]): string {
  const byKind = new Map<string, string[]>();
  for (const { kind, subject } of distinctGaps(gaps)) {
    const subjects = byKind.get(kind) ?? [];
    subjects.push(subject.length > EXAMPLE_LENGTH ? `${subject.slice(0, EXAMPLE_LENGTH)}…` : subject);
    byKind.set(kind, subjects);
  }
  const counts = [...byKind].map(([kind, subjects]) => `${kind} (${subjects.length})`);
  const examples = [...byKind.values()].flatMap((subjects) => subjects.slice(0, EXAMPLES));
  return [counts.join(", "), ...examples].join("\n  ");
}

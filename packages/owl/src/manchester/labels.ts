import { Tokens } from "./tokens.ts";

/** The label in a name that is written in single quotes. */
export function labelIn(written: string): string | undefined {
  return /^'.*'$/s.test(written) ? written.slice(1, -1).replace(/\\(['\\])/g, "$1") : undefined;
}

/** A label as Manchester syntax takes it for a name: bare if that reads back as one name, else in quotes. */
export function quoteName(label: string): string {
  const isWord = /^[\p{L}_][\p{L}\p{N}_.-]*$/u.test(label) && !/^(true|false|o)$/.test(label);
  return isWord && new Tokens(label).next.kind === "name" ? label : `'${label.replace(/['\\]/g, "\\$&")}'`;
}

/* XPath counts and orders code points, and JavaScript UTF-16 units. The two differ only where there are surrogates. */

const SURROGATE = /[\ud800-\udfff]/;
const HIGH_UNIT = /[\ud800-\uffff]/;

/** Moves the surrogates above all other units, where the code points that they stand for are. */
const lifted = (unit: number): number => (unit >= 0xd800 && unit < 0xe000 ? unit + 0x2800 : unit);

export function compareStrings(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x !== y) return lifted(x) - lifted(y);
  }
  return a.length - b.length;
}

/** Whether JavaScript's own `<` puts this string in the right order with any other. */
export const sortsNatively = (text: string): boolean => !HIGH_UNIT.test(text);

export const stringLength = (text: string): number => (SURROGATE.test(text) ? [...text].length : text.length);

/** The characters at positions from `start` up to but excluding `start + length`. Both are rounded; the first is 1. */
export function substring(text: string, start: number, length?: number): string {
  const from = Math.max(Math.round(start), 1) - 1;
  const to = length === undefined ? Infinity : Math.round(start) + Math.round(length) - 1;
  if (!(from < to)) return "";
  return SURROGATE.test(text) ? [...text].slice(from, to).join("") : text.slice(from, to);
}

export const substringBefore = (text: string, mark: string): string => text.slice(0, Math.max(text.indexOf(mark), 0));

export function substringAfter(text: string, mark: string): string {
  const at = text.indexOf(mark);
  return at < 0 ? "" : text.slice(at + mark.length);
}

export const upperCase = (text: string): string => text.toUpperCase();
export const lowerCase = (text: string): string => text.toLowerCase();

export const normalizeSpace = (text: string): string => text.replace(/[ \t\r\n]+/g, " ").replace(/^ | $/g, "");

/** Each character of `from` becomes the one at its place in `to`, or is dropped if `to` is too short. */
export function translate(text: string, from: string, to: string): string {
  const [keys, replacements] = [[...from], [...to]];
  return [...text].map((c) => (keys.includes(c) ? (replacements[keys.indexOf(c)] ?? "") : c)).join("");
}

/** Escapes all but letters, digits and `-_.~`. Half of a surrogate pair becomes the replacement character. */
export function encodeForUri(text: string): string {
  const escaped = encodeURIComponent(text.replace(/[\ud800-\udfff]/gu, "\ufffd"));
  return escaped.replace(/[!'()*]/g, (c) => `%${c.charCodeAt(0).toString(16).toUpperCase()}`);
}

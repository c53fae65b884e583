import { unicodeEscape } from "@tyto/results";

const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** Shows the characters that would move the cursor, drive the terminal or turn the text around. */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (found) => SHORT_ESCAPES[found] ?? unicodeEscape(found),
  );
}

/** As in `1 rule` and `12,000 rules`. */
export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : noun.endsWith("ss") ? "es" : "s"}`;
}

/** A message may quote an argument, and a Redis URL that was given in the wrong place still has its password. */
export function withoutPasswords(text: string): string {
  return text.replace(/(rediss?:\/+).*@/gi, "$1***@");
}

import { type Atomic, integer, isNumeric, isText, string, type Text } from "../xpath/atomic.ts";
import { stringOf } from "../xpath/literals.ts";
import { toNumber } from "../xpath/numbers.ts";
import { matches, replace, tokenize } from "../xpath/regex.ts";
import * as S from "../xpath/strings.ts";
import { joinUri, resolveUri, splitUri } from "../xpath/uri.ts";
import type { Computation, Construction, Test } from "./computation.ts";

/** Applies `f` if the arguments are as many texts as it needs, or up to `optional` more. */
function onTexts<T>(f: (...texts: string[]) => T, args: readonly Atomic[], optional = 0): T | undefined {
  const fits = args.length >= f.length && args.length <= f.length + optional;
  return fits && args.every(isText) ? f(...args.map(({ value }) => value)) : undefined;
}

function test(f: (a: string, b: string) => boolean | undefined, optional = 0): Test {
  return (args) => onTexts(f, args, optional) ?? false;
}

function rewrite(finite: boolean, f: (...texts: string[]) => string | undefined, optional = 0): Computation {
  return {
    finite,
    evaluate(args) {
      const text = onTexts(f, args, optional);
      return text === undefined ? undefined : string(text);
    },
  };
}

function substring([source, ...rest]: readonly Atomic[]): Atomic | undefined {
  if (rest.length < 1 || rest.length > 2 || !isText(source) || !rest.every(isNumeric)) return undefined;
  return string(S.substring(source.value, toNumber(rest[0]), rest[1] && toNumber(rest[1])));
}

const uri = (value: string | undefined): Text | undefined =>
  value === undefined ? undefined : { type: "anyURI", value };

export const STRING_TESTS: Record<string, Test> = {
  stringEqualIgnoreCase: test((a, b) => S.lowerCase(a) === S.lowerCase(b)),
  contains: test((a, b) => a.includes(b)),
  containsIgnoreCase: test((a, b) => S.lowerCase(a).includes(S.lowerCase(b))),
  startsWith: test((a, b) => a.startsWith(b)),
  endsWith: test((a, b) => a.endsWith(b)),
  matches: test(matches, 1),
};

export const STRING_FUNCTIONS: Record<string, Computation> = {
  stringLength: { finite: true, evaluate: (args) => onTexts((a) => integer(S.stringLength(a)), args) },
  substring: { finite: true, evaluate: substring },
  substringBefore: rewrite(true, S.substringBefore),
  substringAfter: rewrite(true, S.substringAfter),
  normalizeSpace: rewrite(true, S.normalizeSpace),
  upperCase: rewrite(true, S.upperCase),
  lowerCase: rewrite(true, S.lowerCase),
  // By turns with `upperCase` it can lengthen a text for ever: S to ß, and ß to SS.
  translate: rewrite(false, S.translate),
  replace: rewrite(false, replace, 1),
  tokenize: { finite: true, evaluate: (args) => onTexts(tokenize, args, 1)?.map(string) },
  resolveURI: {
    finite: false,
    evaluate: (args) => uri(onTexts((reference, base) => resolveUri(reference, base), args)),
  },
};

/** Scheme, host, port, path, query and fragment. A part that is absent is the empty string. */
function uriParts(text: string): string[] {
  const { scheme = "", authority = "", path, query = "", fragment = "" } = splitUri(text);
  const [, host, port = ""] = /^(?:.*@)?(.*?)(?::(\d*))?$/s.exec(authority) as RegExpExecArray;
  return [scheme, host, port, path, query, fragment];
}

export const ANY_URI: Construction = {
  finite: false,
  evaluate(args) {
    if (args.length !== 6 || !args.every((arg, i) => isText(arg) || (i === 2 && arg.type === "integer")))
      return undefined;
    const [scheme, host, port, path = "", query, fragment] = args.map((arg) => stringOf(arg) || undefined);
    const authority = port ? `${host ?? ""}:${port}` : host;
    return uri(
      joinUri({ scheme, authority, path: authority && /^[^/]/.test(path) ? `/${path}` : path, query, fragment }),
    );
  },
  parts: Object.fromEntries(
    ["scheme", "host", "port", "path", "query", "fragment"].map((name, i) => [
      name,
      (whole: Atomic) => (isText(whole) ? string(uriParts(whole.value)[i]) : undefined),
    ]),
  ),
};

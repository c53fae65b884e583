/** The parts of a URI reference (RFC 3986). One that is absent differs from one that is empty. */
export interface UriParts {
  readonly scheme?: string;
  readonly authority?: string;
  readonly path: string;
  readonly query?: string;
  readonly fragment?: string;
}

const PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is;

export function splitUri(uri: string): UriParts {
  const [, scheme, authority, path, query, fragment] = PARTS.exec(uri) as RegExpExecArray;
  return { scheme, authority, path, query, fragment };
}

export function joinUri({ scheme, authority, path, query, fragment }: UriParts): string {
  const marked = (mark: string, part?: string): string => (part === undefined ? "" : mark + part);
  return `${scheme ? `${scheme}:` : ""}${marked("//", authority)}${path}${marked("?", query)}${marked("#", fragment)}`;
}

function withoutDots(path: string): string {
  const rooted = path.startsWith("/");
  const segments = path.slice(Number(rooted)).split("/");
  const kept: string[] = [];
  for (const [i, segment] of segments.entries()) {
    if (segment === "..") kept.pop();
    if (segment !== "." && segment !== "..") kept.push(segment);
    else if (i === segments.length - 1) kept.push("");
  }
  return (rooted ? "/" : "") + kept.join("/");
}

const FORBIDDEN = /[^!-~\u00a0-\uffff]|[<>"{}|\\^`]|%(?![\da-fA-F]{2})/;

/**
 * Resolves by RFC 3986, 5.2; a reference with a scheme stays as it is. Undefined if it has a character that no IRI
 * has, or is relative while the base is not absolute.
 */
export function resolveUri(reference: string, base = ""): string | undefined {
  if (FORBIDDEN.test(reference)) return undefined;
  const given = splitUri(reference);
  if (given.scheme) return reference;
  const { scheme, authority, path, query } = splitUri(base);
  if (!scheme || FORBIDDEN.test(base) || /^[^/]*:/.test(given.path)) return undefined;
  if (given.authority !== undefined) return joinUri({ ...given, scheme, path: withoutDots(given.path) });
  if (given.path === "") return joinUri({ ...given, scheme, authority, path, query: given.query ?? query });
  const folder = authority !== undefined && path === "" ? "/" : path.slice(0, path.lastIndexOf("/") + 1);
  const merged = given.path.startsWith("/") ? given.path : folder + given.path;
  return joinUri({ ...given, scheme, authority, path: withoutDots(merged) });
}

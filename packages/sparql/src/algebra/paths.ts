import type { TermReader } from "../syntax/terms.ts";
import type * as Tree from "../syntax/tree.ts";
import type { Path } from "./model.ts";

const MODIFIERS = { "^": "inverse", "?": "zeroOrOne", "*": "zeroOrMore", "+": "oneOrMore" } as const;

export function pathOf(path: Tree.Path, reader: TermReader): Path {
  const read = (part: Tree.Path): Path => pathOf(part, reader);
  switch (path.subType) {
    case "namedNode":
      return { kind: "link", iri: reader.iri(path) };
    case "/":
    case "|":
      return { kind: path.subType === "/" ? "sequence" : "alternative", paths: path.items.map(read) };
    case "!":
      return negated(read(path.items[0]));
    default:
      return { kind: MODIFIERS[path.subType], path: read(path.items[0]) };
  }
}

/** `!(a|^b)` is `!a | ^!b`. */
function negated(set: Path): Path {
  const members = set.kind === "alternative" ? set.paths : [set];
  const irisOf = (paths: readonly Path[]): string[] => paths.flatMap((path) => (path.kind === "link" ? path.iri : []));
  const forward = irisOf(members);
  const backward = irisOf(members.flatMap((member) => (member.kind === "inverse" ? member.path : [])));
  const paths: Path[] = [];
  if (forward.length > 0) paths.push({ kind: "negated", iris: forward });
  if (backward.length > 0) paths.push({ kind: "inverse", path: { kind: "negated", iris: backward } });
  return { kind: "alternative", paths };
}

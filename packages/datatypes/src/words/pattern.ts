import { mergeAll } from "../steps.ts";
import { allBut, matching, unite, wildcard, without } from "./characters.ts";
import { type Characters, characters, type Language, or, repeat, sequence, span } from "./language.ts";
import { type CharacterClass, type Member, type Pattern, readPattern } from "./pattern-syntax.ts";

/** The language of an XML Schema regular expression. It matches whole strings; `^` and `$` are plain characters. */
export const parsePattern = (text: string): Language => languageOf(readPattern(text, "schema"));

function languageOf(pattern: Pattern): Language {
  switch (pattern.kind) {
    case "class":
      return characters(setOf(pattern));
    case "wildcard":
      return characters(wildcard());
    case "repeat":
      return repeat(languageOf(pattern.body), pattern.min, pattern.max);
    case "group":
      return mergeAll(
        pattern.branches.map((pieces) => sequence(pieces.map(languageOf))),
        or,
      );
    default:
      throw new Error(`an XML Schema pattern has no ${pattern.kind}`);
  }
}

function setOf({ negated, members, minus }: CharacterClass): Characters {
  const listed = unite(members.map(charactersOf));
  const set = negated ? allBut(listed) : listed;
  return minus ? without(set, setOf(minus)) : set;
}

function charactersOf(member: Member): Characters {
  if (member.kind === "range") return span(member.first, member.last);
  return typeof member.set === "string" ? matching(member.set) : member.set;
}

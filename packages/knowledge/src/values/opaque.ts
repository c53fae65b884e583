import { decodeLiteral, isKnownDatatype, valueSet } from "@tyto/datatypes";
import { type BodyAtom, type FactSource, type Gap, type RuleSet, ruleIndexOf, termsOf } from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import type { Snapshot } from "@tyto/store";
import { digest } from "../digest.ts";
import { describeFact } from "../facts/faults.ts";
import { overlay } from "../facts/overlay.ts";
import type { Fact } from "../facts/predicates.ts";
import { VERSION } from "../version.ts";
import { isOpaque, Search } from "./search.ts";
import { sitesOf, sparing } from "./sites.ts";

const GAP = "comparison that turns on an unknown datatype";

export interface Data {
  readonly data: Snapshot;
  readonly assertions: FactSource;
  /** Facts that will be laid over the stored ones. */
  readonly added?: readonly Fact[];
  /** Set if `assertions` are only some of the data, so that what is found is not worth remembering. */
  readonly partial?: boolean;
}

/**
 * A literal of an unknown datatype denotes a value that Tyto cannot tell from any other. Where such a value can reach a
 * rule that would need to, there is a gap, and the rule is kept from concluding anything. Elsewhere it is a value like
 * the rest. It is a gap too if a range puts some other value in such a datatype, and a rule asks whether it is there.
 */
export function screenOpaque(
  rules: RuleSet,
  { data, assertions, added = [], partial = added.length > 0 }: Data,
  limits: Limits,
): { rules: RuleSet; gaps: Gap[] } {
  const held = [
    ...data.irregularLiterals().filter(({ kind }) => kind === "unknownDatatype"),
    ...added.flatMap(([predicate, , object]) =>
      isOpaque(object) ? [{ predicate, datatype: decodeLiteral(object).datatype }] : [],
    ),
  ];
  if (held.length === 0 && !mentionsOpaque(rules)) return { rules, gaps: [] };

  const find = (): [number, string][] => {
    const sites = [...sitesOf(rules)];
    const search = new Search(rules, sites, added.length > 0 ? overlay(assertions, added) : assertions, held, limits);
    return sites.flatMap((site, index): [number, string][] => {
      const doubt = search.doubtAt(site);
      return doubt ? [[index, describeFact(...doubt)]] : [];
    });
  };
  const key = partial ? undefined : `opaque ${digest([VERSION, ruleIndexOf(rules).digest(), assertions.predicates()])}`;
  const recalled = key && data.recall(key);
  const doubts: [number, string][] = recalled ? JSON.parse(recalled) : find();
  if (key && !recalled) data.remember(key, JSON.stringify(doubts));
  if (doubts.length === 0) return { rules, gaps: [] };
  const sites = [...sitesOf(rules)];
  return {
    rules: sparing(
      rules,
      doubts.map(([index]) => sites[index]),
    ),
    gaps: [...new Set(doubts.map(([, subject]) => subject))].map((subject) => ({ kind: GAP, subject })),
  };
}

function mentionsOpaque(rules: RuleSet): boolean {
  const isIn = (part: BodyAtom): boolean =>
    (part.kind === "range" && valueSet(part.range).isOpaque) ||
    termsOf(part).some((term) => term.kind === "literal" && !isKnownDatatype(term.literal.datatype));
  return ruleIndexOf(rules).special.some(({ head, body }) => head.some(isIn) || body.some(isIn));
}

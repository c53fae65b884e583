import type { RuleSet } from "../model.ts";
import { checkRule } from "../safety.ts";
import { isHelper } from "../signature.ts";
import { DIFFERENT_FROM, type FactSource } from "../source.ts";
import { equalityRules, variables, withoutInequalities } from "./equality.ts";
import { Ranges } from "./ranges.ts";
import { RuleTranslator } from "./rules.ts";
import { atomOf, Symbols, stringOf } from "./symbols.ts";
import { facts, survey, universeRules } from "./universe.ts";
import { ValueFlow } from "./value-flow.ts";

/**
 * Rules and facts as a program for clingo, line by line, each with its line end. Its cautious consequences
 * `holds(Predicate, Term…)` are the certain answers. What cannot be exported exactly is refused before the first line,
 * but for nested successors: they would have no end, so only the individuals of the data get them.
 */
export function toAsp(given: RuleSet, source: FactSource, options: { uniqueNames: boolean }): Iterable<string> {
  given.rules.forEach(checkRule);
  const rules = { ...given, rules: given.rules.map(withoutInequalities) };
  const symbols = new Symbols();
  const ranges = new Ranges();
  const universe = survey(rules, source, symbols);
  for (const { predicate } of rules.successors) symbols.predicate(predicate, 2);

  const translator = new RuleTranslator(symbols, ranges, new ValueFlow(rules, universe, symbols));
  for (const rule of rules.rules) translator.rule(rule);
  for (const rule of rules.atMost) translator.atMost(rule);

  const unknowns = (universe.individuals.size + 1) * rules.successors.filter(({ sort }) => sort === "value").length;
  return write({
    Rules: translator.lines,
    Equality: equalityRules(rules, source, symbols, options.uniqueNames),
    "Unknown values": ranges.unknownValues(unknowns, symbols),
    "Known values": ranges.knownValues(symbols),
    Universe: universeRules(rules, universe, symbols),
    Answers: answerRules(symbols),
    Facts: facts(source, universe, symbols),
  });
}

function* answerRules(symbols: Symbols): Generator<string> {
  const arities = new Set([2]);
  yield "#defined named/1. #defined blank/1. #defined known/1. #defined unknown/1.";
  yield "#defined in/2. #defined same/2. #defined apart/2.";
  for (const { name, arity, symbol } of symbols.predicates()) {
    yield `#defined ${symbol}/${arity}.`;
    if (isHelper(name) || name === DIFFERENT_FROM) continue;
    const terms = variables(arity);
    const body = [atomOf(symbol, terms), ...terms.map((term) => `shown(${term})`)];
    yield `${atomOf("holds", [stringOf(name), ...terms])} :- ${body.join(", ")}.`;
    arities.add(arity);
  }
  for (const arity of arities) yield `#defined holds/${arity + 1}. #show holds/${arity + 1}.`;
}

function* write(sections: Record<string, Iterable<string>>): Generator<string> {
  yield "% The certain answers are the last that `clingo --enum-mode=cautious` prints.\n";
  for (const [title, lines] of Object.entries(sections)) {
    let heading = `\n% ${title}\n`;
    for (const line of lines) {
      yield `${heading}${line}\n`;
      heading = "";
    }
  }
}

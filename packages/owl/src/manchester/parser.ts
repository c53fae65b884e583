import { InputError } from "@tyto/limits";
import type { Axiom, ClassExpression } from "../model.ts";
import { builtInEntity } from "./built-in-names.ts";
import { Expressions, type Names } from "./expressions.ts";
import { singleAxiom } from "./single-axiom.ts";
import { Tokens } from "./tokens.ts";

/** Built-in names serve where `names` knows no better. */
function readerOf(text: string, names: Names): Expressions {
  return new Expressions(new Tokens(text), {
    resolve: (written, kinds) => {
      try {
        return names.resolve(written, kinds);
      } catch (error) {
        const builtIn = builtInEntity(written, kinds);
        if (builtIn && error instanceof InputError) return builtIn;
        throw error;
      }
    },
  });
}

export function parseClassExpression(text: string, names: Names): ClassExpression {
  const read = readerOf(text, names);
  const expression = read.classExpression();
  if (read.tokens.next.kind !== "end") read.tokens.fail('"and", "or" or the end of the expression');
  return expression;
}

/** Parses one logical axiom, other than a rule, as `toManchester` writes it: `Vet SubClassOf Keeper`. */
export function parseManchesterAxiom(text: string, names: Names): Axiom {
  const read = readerOf(text, names);
  const axiom = singleAxiom(read);
  if (read.tokens.next.kind !== "end") read.tokens.fail("the end of the axiom");
  return axiom;
}

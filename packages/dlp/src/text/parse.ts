import { InputError } from "@tyto/limits";
import { withoutHints } from "../hints.ts";
import type { AtMostRule, Gap, Program, Rule, Signature, Strategy, Successor } from "../model.ts";
import { checkRule } from "../safety.ts";
import { inferSignature } from "../signature.ts";
import { RuleReader } from "./rule-reader.ts";
import { digestOf, FORMAT_VERSION, Tokens } from "./tokens.ts";
import { DECLARATIONS, DEFAULT_NAMESPACE } from "./vocabulary.ts";

/** Reads a `.dlp`. Throws `InputError` with the line of the first fault. */
export function parseProgram(text: string, file?: string): Program {
  return new ProgramReader(new Tokens(text, file)).read();
}

class ProgramReader {
  readonly #reader: RuleReader;
  readonly #prefixes = new Map<string, string>();
  readonly #signature: Record<keyof Signature, string[]> = {
    classes: [],
    objectProperties: [],
    dataProperties: [],
    annotationProperties: [],
  };
  readonly #rules: Rule[] = [];
  readonly #atMost: AtMostRule[] = [];
  readonly #successors: Successor[] = [];
  readonly #ontologies: string[] = [];
  readonly #gaps: Gap[] = [];
  readonly #axioms: string[] = [];
  #strategy?: Strategy;

  constructor(private readonly tokens: Tokens) {
    this.#reader = new RuleReader(tokens);
  }

  read(): Program {
    const { tokens } = this;
    const headed = this.#header();
    const untouched = headed && this.#matchesDigest();
    if (!headed) this.#prefixes.set("", DEFAULT_NAMESPACE);
    while (tokens.at < tokens.all.length) {
      if (tokens.peek()[0] === "@") this.#directive();
      else this.#rule(untouched && this.#strategy !== undefined);
    }
    const rules = { rules: this.#rules, atMost: this.#atMost, successors: this.#successors };
    return {
      ...(untouched ? rules : withoutHints(rules)),
      prefixes: Object.fromEntries(this.#prefixes),
      signature: untouched ? this.#signature : inferSignature(rules, this.#signature),
      ontologies: this.#ontologies,
      gaps: this.#gaps,
      axioms: this.#axioms,
      ...(untouched && this.#strategy && { compiledBy: this.#strategy }),
    };
  }

  /** Whether there is a header. A file that has one must have an end marker too. */
  #header(): boolean {
    const { tokens } = this;
    if (!tokens.accept("@dlp")) return false;
    if (Number.parseInt(tokens.peek(), 10) > FORMAT_VERSION) {
      tokens.fail(`this .dlp has format version ${tokens.peek()}, newer than version ${FORMAT_VERSION}: upgrade Tyto`);
    }
    const end = tokens.all.lastIndexOf("@end");
    if (end < 0 || !tokens.all.includes(".", end)) {
      tokens.fail("this .dlp is truncated: it has no @end", tokens.all.length - 1);
    }
    tokens.expect(String(FORMAT_VERSION));
    tokens.expect(".");
    return true;
  }

  #matchesDigest(): boolean {
    const { all } = this.tokens;
    return all.at(-3) === "@end" && all.at(-2) === `"${digestOf(all.slice(0, -3))}"`;
  }

  /** What the compiler wrote needs no second check. */
  #rule(trusted: boolean): void {
    const start = this.tokens.at;
    const rule = this.#reader.rule();
    this.#rules.push(rule);
    if (trusted) return;
    try {
      checkRule(rule);
    } catch (error) {
      if (error instanceof InputError) this.tokens.fail(error.reason, start);
      throw error;
    }
  }

  #directive(): void {
    const { tokens } = this;
    const directive = tokens.next();
    const kind = DECLARATIONS.get(directive);
    if (kind) {
      for (const name of tokens.list(this.#reader.name, ".")) this.#signature[kind].push(name);
      return;
    }
    if (directive === "@axiom") this.#axioms.push(tokens.string());
    else if (directive === "@ontology") this.#ontologies.push(this.#reader.name());
    else if (directive === "@gap") this.#gaps.push({ kind: tokens.string(), subject: tokens.string() });
    else if (directive === "@prefix") this.#prefix();
    else if (directive === "@atMost") this.#atMostRule();
    else if (directive === "@successor") this.#successor();
    else if (directive === "@compiled") this.#strategy = this.#either("skolem", "pure");
    else if (directive !== "@end") tokens.fail(directive === "@dlp" ? "@dlp must come first" : `unknown ${directive}`);
    else if (tokens.peek() !== ".") tokens.string();
    tokens.expect(".");
  }

  #prefix(): void {
    const { tokens } = this;
    if (!/^"|^([^_].*)?:$/.test(tokens.peek())) tokens.unexpected("a prefix such as ex:", tokens.at);
    const prefix = tokens.peek()[0] === '"' ? tokens.string() : tokens.next().slice(0, -1);
    if (tokens.peek()[0] !== "<") tokens.unexpected("an IRI in angle brackets", tokens.at);
    const namespace = this.#reader.name();
    this.#prefixes.set(prefix, namespace);
    this.#reader.declare(prefix, namespace);
  }

  #atMostRule(): void {
    const { tokens } = this;
    const limit = tokens.next();
    if (!/^\d{1,15}$/.test(limit)) tokens.unexpected("a number of neighbours");
    const rule = { limit: Number(limit), inverse: tokens.accept("^"), predicate: this.#reader.predicate() };
    this.#atMost.push(tokens.accept("for") ? { ...rule, guard: this.#reader.predicate() } : rule);
  }

  #successor(): void {
    const predicate = this.#reader.name();
    if (!predicate.startsWith("_")) this.tokens.unexpected("a helper, whose name starts with _");
    this.#successors.push({ predicate, sort: this.#either("individual", "value") });
  }

  #either<T extends string>(...words: T[]): T {
    const token = this.tokens.next();
    return words.find((word) => word === token) ?? this.tokens.unexpected(words.join(" or "));
  }
}

import type { AtMostRule, Gap, Implicit, Program, Rule, Signature, Strategy, Successor } from "../model.ts";
import { RuleReader } from "./rule-reader.ts";
import type { Tokens } from "./tokens.ts";
import { DECLARATIONS } from "./vocabulary.ts";

/** Reads the statements after the header, and takes them at their word. */
export class ProgramReader {
  readonly rules: RuleReader;
  /** The first token of each rule. */
  readonly ruleStarts: number[] = [];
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
  readonly #implicit: Implicit[] = [];
  readonly #ontologies: string[] = [];
  readonly #gaps: Gap[] = [];
  readonly #axioms: string[] = [];
  #strategy?: Strategy;

  constructor(private readonly tokens: Tokens) {
    this.rules = new RuleReader(tokens);
  }

  read(): Program {
    const { tokens } = this;
    while (tokens.at < tokens.all.length) {
      if (tokens.peek()[0] === "@") this.#directive();
      else {
        this.ruleStarts.push(tokens.at);
        this.#rules.push(this.rules.rule());
      }
    }
    return {
      rules: this.#rules,
      atMost: this.#atMost,
      successors: this.#successors,
      prefixes: Object.fromEntries(this.#prefixes),
      signature: this.#signature,
      ontologies: this.#ontologies,
      gaps: this.#gaps,
      implicit: this.#implicit,
      axioms: this.#axioms,
      compiledBy: this.#strategy,
    };
  }

  #directive(): void {
    const { tokens } = this;
    const directive = tokens.next();
    const kind = DECLARATIONS.get(directive);
    if (kind) {
      for (const name of tokens.list(this.rules.name, ".")) this.#signature[kind].push(name);
      return;
    }
    if (directive === "@axiom") this.#axioms.push(tokens.string());
    else if (directive === "@implicit") this.#implicit.push(this.rules.implicit());
    else if (directive === "@index") while (/^\d+$/.test(tokens.peek())) tokens.next();
    else if (directive === "@ontology") this.#ontologies.push(this.rules.name());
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
    const namespace = this.rules.name();
    this.#prefixes.set(prefix, namespace);
    this.rules.declare(prefix, namespace);
  }

  #atMostRule(): void {
    const { tokens } = this;
    const rule = { limit: this.rules.count(), inverse: tokens.accept("^"), predicate: this.rules.predicate() };
    this.#atMost.push(tokens.accept("for") ? { ...rule, guard: this.rules.predicate() } : rule);
  }

  #successor(): void {
    const predicate = this.rules.name();
    if (!predicate.startsWith("_")) this.tokens.unexpected("a helper, whose name starts with _");
    const sort = this.#either("individual", "value");
    this.#successors.push(this.tokens.accept("nested") ? { predicate, sort, nested: true } : { predicate, sort });
  }

  #either<T extends string>(...words: T[]): T {
    const token = this.tokens.next();
    return words.find((word) => word === token) ?? this.tokens.unexpected(words.join(" or "));
  }
}

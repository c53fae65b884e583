import { InputError } from "@tyto/limits";
import { keyOn } from "../documents/inverse-functional.ts";
import type { Annotation, Axiom, EntityKind, Individual, Iri } from "../model.ts";
import { byName, CHARACTERISTIC_NAMES } from "../structure/form.ts";
import { isBlank } from "../vocabulary.ts";
import { Expressions, isLiteralToken } from "./expressions.ts";
import { RuleReader } from "./rules.ts";
import type { Scope } from "./scope.ts";
import { keyOf, setsOf } from "./sets.ts";
import type { Tokens } from "./tokens.ts";

/** For each heading that a frame may have, how to read one item under it. */
type Sections = Readonly<Record<string, () => Axiom>>;

const CHARACTERISTICS = byName(CHARACTERISTIC_NAMES);
/** Headings whose commas lie within one axiom. */
const SINGLE = new Set(["DisjointUnionOf:", "HasKey:"]);

/** Reads the frames that follow the header of a document. */
export class Frames {
  private readonly read: Expressions;

  constructor(
    private readonly tokens: Tokens,
    private readonly scope: Scope,
    private readonly emit: (axiom: Axiom, annotations: readonly Annotation[]) => void,
  ) {
    this.read = new Expressions(tokens, scope);
  }

  readAll(): void {
    const { tokens, read } = this;
    const frames: Readonly<Record<string, (annotations: Annotation[]) => void>> = {
      "Class:": (annotations) => this.classFrame(annotations),
      "ObjectProperty:": (annotations) => this.objectPropertyFrame(annotations),
      "DataProperty:": (annotations) => this.dataPropertyFrame(annotations),
      "AnnotationProperty:": (annotations) => this.annotationPropertyFrame(annotations),
      "Datatype:": (annotations) => this.datatypeFrame(annotations),
      "Individual:": (annotations) => this.individualFrame(annotations),
    };
    const axioms: Sections = { ...setsOf(read), "Rule:": () => new RuleReader(read, this.scope).rule() };
    while (tokens.next.kind !== "end") {
      const heading = tokens.next.text;
      if (!Object.hasOwn(frames, heading) && !Object.hasOwn(axioms, heading))
        tokens.fail("a frame such as Class:, or a heading that suits the frame before");
      tokens.take();
      const annotations = this.annotations();
      if (heading in frames) frames[heading](annotations);
      else this.emit(axioms[heading](), annotations);
    }
  }

  /** Annotations of an axiom, an annotation or the ontology. */
  annotations(): Annotation[] {
    const { tokens } = this;
    const annotations: Annotation[] = [];
    while (tokens.accept("Annotations:"))
      tokens.nested(() => tokens.separated(() => annotations.push(this.annotation()), ","));
    return annotations;
  }

  private annotation(): Annotation {
    const { read } = this;
    const annotations = this.annotations();
    const property = read.entity("an annotation property", "annotationProperty").iri;
    return { property, value: isLiteralToken(this.tokens.next) ? read.literal() : read.individual(), annotations };
  }

  private frame(
    entity: EntityKind,
    subject: string | undefined,
    ofDeclaration: Annotation[],
    sections: Sections,
  ): void {
    const { tokens } = this;
    if (subject !== undefined && !isBlank(subject))
      this.emit({ kind: "declaration", entity, iri: subject }, ofDeclaration);
    for (;;) {
      const heading = tokens.next.text;
      if (heading === "Annotations:" && subject === undefined) this.annotations();
      else if (subject !== undefined && tokens.accept("Annotations:")) {
        for (const { property, value, annotations } of tokens.separated(() => this.annotation(), ",")) {
          this.emit({ kind: "annotationAssertion", subject, property, value }, annotations);
        }
      } else if (Object.hasOwn(sections, heading)) {
        tokens.take();
        do {
          const annotations = this.annotations();
          this.emit(sections[heading](), annotations);
        } while (!SINGLE.has(heading) && tokens.accept(","));
      } else return;
    }
  }

  /** The subject may be any expression, which is how a general inclusion is written. */
  private classFrame(annotations: Annotation[]): void {
    const { tokens, read } = this;
    const self = read.classExpression();
    const iri = self.kind === "class" ? self.iri : undefined;
    this.frame("class", iri, annotations, {
      "SubClassOf:": () => ({ kind: "subClassOf", sub: self, sup: read.classExpression() }),
      "EquivalentTo:": () => ({ kind: "equivalentClasses", classes: [self, read.classExpression()] }),
      "DisjointWith:": () => ({ kind: "disjointClasses", classes: [self, read.classExpression()] }),
      "DisjointUnionOf:": () => {
        if (iri === undefined) throw new InputError("only a named class can be a disjoint union", tokens.place);
        return { kind: "disjointUnion", iri, classes: tokens.separated(() => read.classExpression(), ",") };
      },
      "HasKey:": () => keyOf(self, read),
    });
  }

  private objectPropertyFrame(annotations: Annotation[]): void {
    const { tokens, read } = this;
    const property = read.objectProperty();
    this.frame("objectProperty", property.inverse ? undefined : property.iri, annotations, {
      "Domain:": () => ({ kind: "objectPropertyDomain", property, expression: read.classExpression() }),
      "Range:": () => ({ kind: "objectPropertyRange", property, expression: read.classExpression() }),
      "SubPropertyOf:": () => ({ kind: "subObjectPropertyOf", chain: [property], sup: read.objectProperty() }),
      "EquivalentTo:": () => ({ kind: "equivalentObjectProperties", properties: [property, read.objectProperty()] }),
      "DisjointWith:": () => ({ kind: "disjointObjectProperties", properties: [property, read.objectProperty()] }),
      "InverseOf:": () => ({ kind: "inverseObjectProperties", first: property, second: read.objectProperty() }),
      "SubPropertyChain:": () => ({
        kind: "subObjectPropertyOf",
        chain: tokens.separated(() => read.objectProperty(), "o"),
        sup: property,
      }),
      "Characteristics:": () => {
        const characteristic =
          CHARACTERISTICS.get(tokens.next.text) ?? tokens.fail(`one of ${[...CHARACTERISTICS.keys()].join(", ")}`);
        tokens.take();
        return { kind: "characteristic", characteristic, property };
      },
    });
  }

  private dataPropertyFrame(annotations: Annotation[]): void {
    const { tokens, read } = this;
    const property = read.dataProperty();
    this.frame("dataProperty", property, annotations, {
      "Domain:": () => ({ kind: "dataPropertyDomain", property, expression: read.classExpression() }),
      "Range:": () => ({ kind: "dataPropertyRange", property, range: read.dataRange() }),
      "SubPropertyOf:": () => ({ kind: "subDataPropertyOf", sub: property, sup: read.dataProperty() }),
      "EquivalentTo:": () => ({ kind: "equivalentDataProperties", properties: [property, read.dataProperty()] }),
      "DisjointWith:": () => ({ kind: "disjointDataProperties", properties: [property, read.dataProperty()] }),
      "Characteristics:": () => {
        if (tokens.accept("InverseFunctional")) return keyOn(property);
        tokens.expect("Functional");
        return { kind: "functionalDataProperty", property };
      },
    });
  }

  private annotationPropertyFrame(annotations: Annotation[]): void {
    const name = (): Iri => this.read.entity("a name", "annotationProperty").iri;
    const bound = (): Iri => this.read.entity("a name", "class", "datatype").iri;
    const property = name();
    this.frame("annotationProperty", property, annotations, {
      "Domain:": () => ({ kind: "annotationPropertyDomain", property, iri: bound() }),
      "Range:": () => ({ kind: "annotationPropertyRange", property, iri: bound() }),
      "SubPropertyOf:": () => ({ kind: "subAnnotationPropertyOf", sub: property, sup: name() }),
    });
  }

  private datatypeFrame(annotations: Annotation[]): void {
    const { iri } = this.read.entity("a datatype", "datatype");
    this.frame("datatype", iri, annotations, {
      "EquivalentTo:": () => ({ kind: "datatypeDefinition", iri, range: this.read.dataRange() }),
    });
  }

  private individualFrame(annotations: Annotation[]): void {
    const { read } = this;
    const individual = read.individual();
    this.frame("individual", individual, annotations, {
      "Types:": () => ({ kind: "classAssertion", expression: read.classExpression(), individual }),
      "SameAs:": () => ({ kind: "sameIndividual", individuals: [individual, read.individual()] }),
      "DifferentFrom:": () => ({ kind: "differentIndividuals", individuals: [individual, read.individual()] }),
      "Facts:": () => this.fact(individual),
    });
  }

  private fact(subject: Individual): Axiom {
    const { tokens, read } = this;
    const negative = tokens.accept("not");
    if (isLiteralToken(tokens.peek(1))) {
      return { kind: "dataPropertyAssertion", negative, property: read.dataProperty(), subject, value: read.literal() };
    }
    return {
      kind: "objectPropertyAssertion",
      negative,
      property: read.objectProperty(),
      subject,
      object: read.individual(),
    };
  }
}

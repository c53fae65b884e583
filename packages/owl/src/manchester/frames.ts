import type { Literal } from "@tyto/datatypes";
import { InputError } from "@tyto/limits";
import type { Axiom, ClassExpression, EntityKind, Individual, Iri, ObjectProperty } from "../model.ts";
import { byName, CHARACTERISTIC_NAMES } from "../structure/form.ts";
import { isBlank } from "../vocabulary.ts";
import { Expressions, isLiteralToken } from "./expressions.ts";
import { RuleReader } from "./rules.ts";
import type { Scope } from "./scope.ts";
import type { Tokens } from "./tokens.ts";

/** For each heading that a frame may have, how to read one item under it. */
type Sections = Readonly<Record<string, () => Axiom>>;

const CHARACTERISTICS = byName(CHARACTERISTIC_NAMES);
/** Headings whose commas lie within one axiom. */
const SINGLE = new Set(["DisjointUnionOf:", "HasKey:"]);

const isData = (property: ObjectProperty | Iri): property is Iri => typeof property === "string";
const isObject = (property: ObjectProperty | Iri): property is ObjectProperty => typeof property !== "string";

/** Reads the frames that follow the header of a document. */
export class Frames {
  private readonly read: Expressions;

  constructor(
    private readonly tokens: Tokens,
    private readonly scope: Scope,
    private readonly emit: (axiom: Axiom) => void,
  ) {
    this.read = new Expressions(tokens, scope);
  }

  readAll(): void {
    const { tokens, read } = this;
    const classes = (): ClassExpression[] => tokens.separated(() => read.classExpression(), ",");
    const individuals = (): Individual[] => tokens.separated(() => read.individual(), ",");
    const frames: Readonly<Record<string, () => void>> = {
      "Class:": () => this.classFrame(),
      "ObjectProperty:": () => this.objectPropertyFrame(),
      "DataProperty:": () => this.dataPropertyFrame(),
      "AnnotationProperty:": () => this.annotationPropertyFrame(),
      "Datatype:": () => this.datatypeFrame(),
      "Individual:": () => this.individualFrame(),
      "EquivalentClasses:": () => this.emit({ kind: "equivalentClasses", classes: classes() }),
      "DisjointClasses:": () => this.emit({ kind: "disjointClasses", classes: classes() }),
      "EquivalentProperties:": () => this.emit(this.propertySet("equivalent")),
      "DisjointProperties:": () => this.emit(this.propertySet("disjoint")),
      "SameIndividual:": () => this.emit({ kind: "sameIndividual", individuals: individuals() }),
      "DifferentIndividuals:": () => this.emit({ kind: "differentIndividuals", individuals: individuals() }),
      "Rule:": () => this.emit(new RuleReader(read, this.scope).rule()),
    };
    while (tokens.next.kind !== "end") {
      if (!Object.hasOwn(frames, tokens.next.text))
        tokens.fail("a frame such as Class:, or a heading that suits the frame before");
      const frame = frames[tokens.take().text];
      this.skipAnnotations();
      frame();
    }
  }

  /** Annotations of an axiom, an annotation or the ontology. */
  skipAnnotations(): void {
    const { tokens } = this;
    while (tokens.accept("Annotations:")) tokens.nested(() => tokens.separated(() => this.annotation(), ","));
  }

  private annotation(): { property: Iri; value: Individual | Literal } {
    const { read } = this;
    this.skipAnnotations();
    const property = read.entity("an annotation property", "annotationProperty").iri;
    return { property, value: isLiteralToken(this.tokens.next) ? read.literal() : read.individual() };
  }

  private frame(entity: EntityKind, subject: string | undefined, sections: Sections): void {
    const { tokens } = this;
    if (subject !== undefined && !isBlank(subject)) this.emit({ kind: "declaration", entity, iri: subject });
    for (;;) {
      const heading = tokens.next.text;
      if (heading === "Annotations:" && subject === undefined) this.skipAnnotations();
      else if (subject !== undefined && tokens.accept("Annotations:")) {
        tokens.separated(() => this.emit({ kind: "annotationAssertion", subject, ...this.annotation() }), ",");
      } else if (Object.hasOwn(sections, heading)) {
        tokens.take();
        do {
          this.skipAnnotations();
          this.emit(sections[heading]());
        } while (!SINGLE.has(heading) && tokens.accept(","));
      } else return;
    }
  }

  /** The subject may be any expression, which is how a general inclusion is written. */
  private classFrame(): void {
    const { tokens, read } = this;
    const self = read.classExpression();
    const iri = self.kind === "class" ? self.iri : undefined;
    this.frame("class", iri, {
      "SubClassOf:": () => ({ kind: "subClassOf", sub: self, sup: read.classExpression() }),
      "EquivalentTo:": () => ({ kind: "equivalentClasses", classes: [self, read.classExpression()] }),
      "DisjointWith:": () => ({ kind: "disjointClasses", classes: [self, read.classExpression()] }),
      "DisjointUnionOf:": () => {
        if (iri === undefined) throw new InputError("only a named class can be a disjoint union", tokens.place);
        return { kind: "disjointUnion", iri, classes: tokens.separated(() => read.classExpression(), ",") };
      },
      "HasKey:": () => {
        const keys = [read.property()];
        while (tokens.accept(",") || tokens.next.kind === "name" || tokens.next.text === "inverse")
          keys.push(read.property());
        return {
          kind: "hasKey",
          expression: self,
          objectProperties: keys.filter(isObject),
          dataProperties: keys.filter(isData),
        };
      },
    });
  }

  private objectPropertyFrame(): void {
    const { tokens, read } = this;
    const property = read.objectProperty();
    this.frame("objectProperty", property.inverse ? undefined : property.iri, {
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

  private dataPropertyFrame(): void {
    const { tokens, read } = this;
    const property = read.dataProperty();
    this.frame("dataProperty", property, {
      "Domain:": () => ({ kind: "dataPropertyDomain", property, expression: read.classExpression() }),
      "Range:": () => ({ kind: "dataPropertyRange", property, range: read.dataRange() }),
      "SubPropertyOf:": () => ({ kind: "subDataPropertyOf", sub: property, sup: read.dataProperty() }),
      "EquivalentTo:": () => ({ kind: "equivalentDataProperties", properties: [property, read.dataProperty()] }),
      "DisjointWith:": () => ({ kind: "disjointDataProperties", properties: [property, read.dataProperty()] }),
      "Characteristics:": () => {
        tokens.expect("Functional");
        return { kind: "functionalDataProperty", property };
      },
    });
  }

  private annotationPropertyFrame(): void {
    const name = (): Iri => this.read.entity("a name", "annotationProperty").iri;
    const bound = (): Iri => this.read.entity("a name", "class", "datatype").iri;
    const property = name();
    this.frame("annotationProperty", property, {
      "Domain:": () => ({ kind: "annotationPropertyDomain", property, iri: bound() }),
      "Range:": () => ({ kind: "annotationPropertyRange", property, iri: bound() }),
      "SubPropertyOf:": () => ({ kind: "subAnnotationPropertyOf", sub: property, sup: name() }),
    });
  }

  private datatypeFrame(): void {
    const { iri } = this.read.entity("a datatype", "datatype");
    this.frame("datatype", iri, {
      "EquivalentTo:": () => ({ kind: "datatypeDefinition", iri, range: this.read.dataRange() }),
    });
  }

  private individualFrame(): void {
    const { read } = this;
    const individual = read.individual();
    this.frame("individual", individual, {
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

  private propertySet(relation: "equivalent" | "disjoint"): Axiom {
    const { place } = this.tokens;
    const properties = this.tokens.separated(() => this.read.property(), ",");
    if (properties.every(isData)) return { kind: `${relation}DataProperties`, properties };
    if (properties.every(isObject)) return { kind: `${relation}ObjectProperties`, properties };
    throw new InputError("object and data properties are mixed", place);
  }
}

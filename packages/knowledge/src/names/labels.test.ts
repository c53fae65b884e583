import { compile, load, open } from "@tyto/reasoner";
import { describe, expect, test } from "vitest";
import { names, scratch } from "../testing/fixtures.ts";

const { functional, turtle, path } = scratch();
const OWL = "@prefix owl: <http://www.w3.org/2002/07/owl#> .";
const ontology = turtle(`${OWL}
  :R1 a owl:ObjectProperty ; rdfs:label "part of"@en, "parte de"@pt .
  :C1 a owl:Class ; rdfs:label "heart"@en-GB, "coração"@pt .
  :C2 a owl:Class ; rdfs:label "heart valve", "válvula"@pt-BR ;
    rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :R1 ; owl:someValuesFrom :C1 ] .
  :C3 a owl:Class ; rdfs:label "cell", "C2", "Alzheimer's disease" . :C4 a owl:Class ; rdfs:label "cell" .
  :Organ a owl:Class ; rdfs:label "órgão"@pt . :C1 rdfs:subClassOf :Organ .
  <http://purl.obolibrary.org/obo/GO_0001> a owl:Class ; owl:equivalentClass :C2 .`);
const data = turtle(':i1 a :C2 ; rdfs:label "specimen 1" . :i2 a :C1 ; rdfs:label "heart" . :i3 a :C3 .');

test("a datatype that the ontology defines can be named", async () => {
  const small = 'DatatypeDefinition(:small DataOneOf("1"^^xsd:integer)) DataPropertyAssertion(:p :a "1"^^xsd:integer)';
  expect(await names((await open([functional(small)])).instances("p some small"))).toEqual(["a"]);
});

describe.each([
  ["documents", async () => [ontology, data]],
  [
    "a program and a database",
    async () => {
      const [output, database] = [path("dlp"), path("db")];
      await compile([ontology], { output });
      await load([data], { database });
      return [output, database];
    },
  ],
])("from %s", async (_, prepare) => {
  const files = await prepare();
  const instances = async (expression) => names((await open(files)).instances(expression));

  test.each([
    ["'part of' some heart", "i1"],
    ["'parte de' some coração", "i1"],
    ["'heart valve'", "i1"],
    ["heart valve", "i1"],
    ["heart", "i2"],
    ["{'specimen 1'}", "i1"],
    ["'Organ'", "i2"],
    ["C2", "i1"],
    ["'C2'", "i3"],
    ["'Alzheimer's disease'", "i3"],
    ["GO:0001", "i1"],
  ])("%s names what it should", async (expression, expected) => {
    expect(await instances(expression)).toEqual([expected]);
  });

  test("a label that two have is refused, and a mistyped one gets the nearest", async () => {
    await expect(instances("cell")).rejects.toThrow("ambiguous: write :C3 or :C4");
    await expect(instances("'hart valve'")).rejects.toThrow("did you mean 'heart valve'?");
    await expect(instances("'prat of' some heart")).rejects.toThrow("did you mean 'part of'?");
    await expect(instances("hart valve")).rejects.toThrow("did you mean 'heart valve'?");
  });

  test.each([
    [undefined, "'specimen 1' Type 'part of' some Organ", "'heart valve' SubClassOf 'part of' some heart"],
    ["pt", "'specimen 1' Type 'parte de' some órgão", "válvula SubClassOf 'parte de' some coração"],
    ["de", "'specimen 1' Type R1 some Organ", "'heart valve' SubClassOf R1 some C1"],
  ])("the labels shown for the language %s", async (language, claim, text) => {
    const kb = await open(files, { language });
    const { explanation } = await kb.explain({ individual: "specimen 1", class: "R1 some Organ" });
    expect(explanation.claim).toBe(claim);
    expect(explanation.axioms).toContainEqual({ text });
  });
});

import { OWL } from "@tyto/datatypes";
import { expect, test } from "vitest";
import { owlXml, readText } from "../testing/reading.ts";

const OWL_API = 'xmlns:xml="http://www.w3.org/XML/1998/namespace"';

test.each([
  [OWL_API, "zoo", "/Owl", "zoo/Owl"],
  [OWL_API, "zoo", "#Owl", "zoo#Owl"],
  [OWL_API, "zoo", "_Owl", "zoo_Owl"],
  [OWL_API, "zoo#", "Owl", "zoo#Owl"],
  [OWL_API, "zoo/", "Owl", "zoo/Owl"],
  [OWL_API, "zoo/", "../Owl", "Owl"],
  ["", "zoo", "/Owl", "Owl"],
  ["", "zoo#", "Owl", "Owl"],
])("with the root attributes '%s' and the base %s, %s is %s", async (mark, name, written, meant) => {
  const base = `http://example.org/${name}`;
  const { all } = await readText(
    `<Ontology xmlns="${OWL}" xml:base="${base}" ${mark} ontologyIRI="${base}">
      <Declaration><Class IRI="${written}"/></Declaration>
    </Ontology>`,
  );
  expect(all).toEqual([{ kind: "declaration", entity: "class", iri: `http://example.org/${meant}` }]);
});

test.each([
  ['<SubClassOf><Class IRI="A"><Class IRI="C"/></Class><Class IRI="B"/></SubClassOf>', "<Class> cannot hold <Class>"],
  ['<Annotation><Declaration><Class IRI="A"/></Declaration></Annotation>', "an annotation cannot hold Declaration"],
])("%s is an error", async (text, cause) => {
  await expect(readText(owlXml(text))).rejects.toThrow(`doc.owl:2: ${cause}`);
});

import { expect, test } from "vitest";
import { looksLikeProgram } from "../index.ts";

const prefix = "@prefix ex: <http://example.org/> .\n";

test.each([
  "\ufeff@dlp 1.",
  "% birds",
  "c(tom).",
  "rain.",
  "a:-b.",
  "rain | sun.",
  "wet :- rain.",
  ":- a(X), b(X).",
  ":Owl(hedwig).",
  "Owl(X) :- owlet(X).",
  "X = Y :- r(Z,X), r(Z,Y).",
  "<http://example.org/Owl>(hedwig).",
  `${prefix}${prefix}ex:Owl(ex:hedwig).`,
  `${prefix}@atMost 1 ex:mother.`,
])("%j is a program", (head) => expect(looksLikeProgram(head)).toBe(true));

test.each([
  "",
  prefix,
  `${prefix}ex:a ex:p (1 2) .`,
  `${prefix}ex:a.b a ex:C .`,
  `${prefix}ex:a%20b a ex:C .`,
  `${prefix}(1 2) ex:p ex:a .`,
  `${prefix}ex:g { ex:a a ex:C }`,
  "@base <http://example.org/> .",
  "PREFIX : <http://example.org/>",
  "# a(X) :- b(X).",
  "<http://example.org/a> <http://example.org/p> <http://example.org/b> .",
  "_:b <http://example.org/p> 1 .",
  "Prefix(:=<http://example.org/>)\nOntology()",
  "Ontology (<http://example.org/>)",
  "Prefix: : <http://example.org/>",
  "Ontology: <http://example.org/>",
  "Class: Owl",
  '<?xml version="1.0"?>',
  "<Ontology><Prefix/>",
  '<rdf:RDF xmlns:rdf="x">',
  '{"@context": {}}',
  "[]",
])("%j is not", (head) => expect(looksLikeProgram(head)).toBe(false));

const NS = "http://example.org/reserve#";
const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

/** An ontology in which what is found at the far end has to be passed back through every existential. */
export const chain = (length: number): string => `Prefix(:=<${NS}>) Ontology(
${lines(length, (i) => `SubClassOf(:A${i} ObjectSomeValuesFrom(:r${i} :A${i + 1}))`)}
${lines(length, (i) => `SubClassOf(ObjectSomeValuesFrom(:r${i} :B${i + 1}) :B${i})`)}
SubClassOf(:A${length} :B${length}))`;

/** Data for the example's ontology, with cases, merges across the whole of it, blank nodes and values. */
export const sites = (count: number): string => `@prefix : <${NS}> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
${lines(
  count,
  (i) => `:site${i} :hasBox :a${i}, :b${i}, _:c${i} ; :area ${i % 7}.0${"0".repeat(i % 2)} .
  :a${i} a :Occupied ; :nextTo :b${i} . :b${i} :nextTo _:c${i} . ${i % 3 ? `_:c${i} a :Vacant .` : ""}`,
)}
${lines(5, (i) => `:site${i} owl:sameAs :site${count - 1 - i} .`)}`;

/** Little reasoning, and many answers for each of several classes. */
export const owls = (count: number): string => `@prefix : <${NS}> .\n${lines(count, (i) => `:owl${i} a :BarnOwl .`)}`;

export const sorted = (text: string): string[] => text.split("\n").sort();

import { HU, type Rule, type RuleSet, ruleIndexOf, termsOf } from "@tyto/dlp";

function isConnected({ head, body }: Rule): boolean {
  // A rule for named individuals only says nothing about the anonymous ones that locality is asked for.
  if (body.some(({ kind }) => kind === "named")) return true;
  // Nor does the bare fact that a name is an individual.
  if (body.length === 0 && head.length === 1 && head[0].kind === "predicate" && head[0].predicate === HU) return true;
  const atoms = [...head, ...body];
  if (atoms.some((part) => termsOf(part).length === 0 || termsOf(part).some(({ kind }) => kind === "individual")))
    return false;

  const links = body
    .filter(({ kind }) => kind === "predicate")
    .map((part) => termsOf(part).flatMap((term) => (term.kind === "variable" ? [term.name] : [])));
  const reached = new Set(links[0]);
  for (const name of reached)
    for (const link of links) if (link.includes(name)) for (const other of link) reached.add(other);
  return links.every((link) => link.length > 0 && link.every((name) => reached.has(name)));
}

/** Whether anonymous individuals that no fact connects cannot affect each other. */
export function isLocal(rules: RuleSet): boolean {
  return ruleIndexOf(rules).special.every(isConnected);
}

import type { Budget } from "./budget.ts";

/** The values that a vertex may take, and the vertices that must take another. */
export interface Vertex<T> {
  readonly choices: readonly T[];
  readonly neighbours: Set<Vertex<T>>;
}

/** List colouring. A clique, which is what a cardinality gives, is decided by matching and needs no search. */
export function colourable<T>(vertices: readonly Vertex<T>[], budget: Budget): boolean {
  const covered = new Set<Vertex<T>>();
  for (const vertex of vertices) {
    if (covered.has(vertex)) continue;
    const clique = [vertex];
    for (const other of vertex.neighbours) {
      if (clique.every((member) => other.neighbours.has(member))) clique.push(other);
    }
    if (!matchable(clique)) return false;
    if (clique.length === vertices.length) return true;
    for (const member of clique) covered.add(member);
  }
  return search(vertices, budget);
}

/** Whether each vertex can have a value to itself, by augmenting paths. */
function matchable<T>(clique: readonly Vertex<T>[]): boolean {
  const owners = new Map<T, Vertex<T>>();
  const place = (vertex: Vertex<T>, visited: Set<T>): boolean => {
    const vacate = (value: T): boolean =>
      !visited.has(value) && place(owners.get(value) as Vertex<T>, visited.add(value));
    const value = vertex.choices.find((choice) => !owners.has(choice)) ?? vertex.choices.find(vacate);
    if (value !== undefined) owners.set(value, vertex);
    return value !== undefined;
  };
  return clique.every((vertex) => place(vertex, new Set()));
}

/** Backtracking, the most constrained vertex first. Of unused values that are in the same lists, one is tried. */
function search<T>(vertices: readonly Vertex<T>[], budget: Budget): boolean {
  const lists = new Map<T, string>();
  [...new Set(vertices.map(({ choices }) => choices))].forEach((choices, i) => {
    for (const value of choices) lists.set(value, `${lists.get(value) ?? ""} ${i}`);
  });
  const open = new Map(vertices.map((vertex) => [vertex, new Set(vertex.choices)]));

  const extend = (used: ReadonlySet<T>): boolean => {
    if (open.size === 0) return true;
    const [vertex, choices] = [...open].reduce((best, next) => (next[1].size < best[1].size ? next : best));
    open.delete(vertex);
    const tried = new Set<string | undefined>();
    for (const value of choices) {
      if (!used.has(value)) {
        if (tried.has(lists.get(value))) continue;
        tried.add(lists.get(value));
      }
      budget.spend(vertices.length);
      const narrowed = [...vertex.neighbours].filter((other) => open.get(other)?.delete(value));
      if (extend(new Set(used).add(value))) return true;
      for (const other of narrowed) open.get(other)?.add(value);
    }
    open.set(vertex, choices);
    return false;
  };
  return extend(new Set());
}

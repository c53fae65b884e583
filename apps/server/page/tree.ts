import type { Claim, Entry, Hierarchy, Outline } from "../src/page-model.ts";
import { Counts } from "./counts.ts";
import { button, html } from "./dom.ts";
import { whyButton } from "./explanation.ts";
import { Search } from "./search.ts";

/** A larger tree starts closed. */
const OPEN_UP_TO = 80;
const LISTED_AT_ONCE = 100;

export interface TreeActions {
  choose(iri: string): void;
  explain(claim: Claim): void;
}

/** The inferred hierarchy. A class stands under each of its direct superclasses, so branches are made when opened. */
export class ClassTree {
  private readonly entries: ReadonlyMap<string, Entry>;
  private readonly search: Search<Entry>;
  private readonly counts: Counts | undefined;
  /** The top classes are under `undefined`. Until the hierarchy is known, that is all of them. */
  private readonly children = new Map<string | undefined, Entry[]>();
  private readonly unsatisfiable = new Set<Entry>();
  private filter = "";

  constructor(
    private readonly root: HTMLElement,
    { classes, individuals }: Outline,
    private readonly actions: TreeActions,
  ) {
    this.entries = new Map(classes.map((entry) => [entry.iri, entry]));
    this.children.set(undefined, [...classes]);
    this.search = new Search(classes);
    this.counts = individuals.length > 0 ? new Counts() : undefined;
  }

  entryFor(iri: string): Entry | undefined {
    return this.entries.get(iri);
  }

  setHierarchy({ classes, parents }: Hierarchy): void {
    this.children.clear();
    for (const [at, iri] of classes.entries()) {
      const entry = this.entries.get(iri);
      if (!entry) continue;
      const above = parents[at]?.map((parent) => classes[parent]);
      if (!above) this.unsatisfiable.add(entry);
      for (const parent of above?.length === 0 ? [undefined] : (above ?? [])) {
        if (!this.children.has(parent)) this.children.set(parent, []);
        this.children.get(parent)?.push(entry);
      }
    }
    this.show(this.filter);
  }

  /** The tree, or the classes whose name or label has some text in it. */
  show(filter: string): void {
    this.filter = filter;
    const top = filter.trim() ? this.search.find(filter) : this.sorted(this.children.get(undefined) ?? []);
    const list = this.list(top);
    if (!filter.trim() && this.unsatisfiable.size > 0) {
      const title = html("span", { class: "class impossible" }, `Unsatisfiable (${this.unsatisfiable.size})`);
      const isFew = this.unsatisfiable.size <= 8;
      list.prepend(this.branch(title, "Unsatisfiable classes", () => this.sorted([...this.unsatisfiable]), isFew));
    }
    const isEmpty = list.childElementCount === 0 && (filter.trim() || this.entries.size === 0);
    this.root.replaceChildren(isEmpty ? html("p", { class: "quiet" }, "No classes.") : list);
  }

  /** In a long list those with subclasses come first, or the roots of an ontology would hide among its obsolete terms. */
  private sorted(entries: readonly Entry[]): Entry[] {
    const rank = ({ iri }: Entry): number => Number(entries.length > LISTED_AT_ONCE && !this.children.has(iri));
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    return entries.toSorted((one, other) => rank(one) - rank(other) || compare(one.title, other.title));
  }

  private list(entries: readonly Entry[]): HTMLElement {
    const itemsFrom = (start: number): HTMLElement[] => {
      const end = start + LISTED_AT_ONCE;
      const items = entries.slice(start, end).map((entry) => this.item(entry));
      if (end >= entries.length) return items;
      const text = `${(entries.length - end).toLocaleString("en")} more…`;
      const more: HTMLElement = html(
        "li",
        {},
        button({ class: "more" }, () => more.replaceWith(...itemsFrom(end)), text),
      );
      return [...items, more];
    };
    return html("ul", {}, ...itemsFrom(0));
  }

  private item(entry: Entry): HTMLElement {
    const { iri, title } = entry;
    const isEmpty = this.unsatisfiable.has(entry);
    const row = html(
      "div",
      { class: isEmpty ? "row impossible" : "row" },
      button({ class: "class", title: `${title}\n${iri}` }, () => this.actions.choose(iri), ...breakable(title)),
      isEmpty ? whyButton(() => this.actions.explain({ class: `<${iri}>` })) : this.counts?.badgeFor(iri),
    );
    const below = this.children.get(iri);
    if (!below) return html("li", {}, row);
    const isOpen = this.entries.size <= OPEN_UP_TO && !this.filter.trim();
    return this.branch(row, `Subclasses of ${title}`, () => this.sorted(below), isOpen);
  }

  private branch(row: HTMLElement, name: string, below: () => Entry[], isOpen: boolean): HTMLElement {
    const flip = (): void => {
      const open = item.querySelector(":scope > ul");
      if (open) open.remove();
      else item.append(this.list(below()));
      toggle.ariaExpanded = `${!open}`;
    };
    const toggle = button({ class: "toggle", "aria-label": name, "aria-expanded": "false" }, flip);
    const item = html("li", {}, toggle, row);
    if (isOpen) flip();
    return item;
  }
}

/** A name in camel case may wrap between its words. */
function breakable(title: string): (Node | string)[] {
  return title.split(/(?<=\p{Ll})(?=\p{Lu})/u).flatMap((word) => [word, html("wbr")]);
}

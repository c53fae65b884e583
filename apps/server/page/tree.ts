import type { ClassEntry, Counts } from "../src/page-model.ts";
import { button, html } from "./dom.ts";

/** A larger tree starts closed. */
const OPEN_UP_TO = 80;
const MATCHES_SHOWN = 200;

/** The inferred hierarchy. A class stands under each of its direct superclasses, so branches are made when opened. */
export class ClassTree {
  private readonly classes: readonly ClassEntry[];
  private readonly children = new Map<string | undefined, ClassEntry[]>();
  private counts: Counts | undefined;

  constructor(
    private readonly root: HTMLElement,
    classes: readonly ClassEntry[],
    private readonly choose: (entry: ClassEntry) => void,
  ) {
    this.classes = classes.toSorted((one, other) => titleOf(one).localeCompare(titleOf(other)));
    for (const entry of this.classes) {
      for (const parent of entry.parents.length > 0 ? entry.parents : [undefined]) {
        if (!this.children.has(parent)) this.children.set(parent, []);
        this.children.get(parent)?.push(entry);
      }
    }
    this.show("");
  }

  /** The tree, or a list of the classes whose name or label has some text in it. */
  show(filter: string): void {
    const wanted = filter.trim().toLowerCase();
    const matches = this.classes.filter(({ word, label = "" }) => `${word} ${label}`.toLowerCase().includes(wanted));
    const list = wanted
      ? html("ul", {}, ...matches.slice(0, MATCHES_SHOWN).map((entry) => html("li", {}, this.row(entry))))
      : this.branch(undefined);
    this.root.replaceChildren(matches.length > 0 ? list : html("p", { class: "quiet" }, "No classes."));
  }

  setCounts(counts: Counts): void {
    this.counts = counts;
    for (const badge of this.root.querySelectorAll<HTMLElement>(".count")) this.fill(badge);
  }

  private branch(parent: string | undefined): HTMLElement {
    return html("ul", {}, ...(this.children.get(parent) ?? []).map((entry) => this.item(entry)));
  }

  private item(entry: ClassEntry): HTMLElement {
    const item = html("li", {}, this.row(entry));
    if (!this.children.has(entry.iri)) return item;
    const flip = (): void => {
      const open = item.querySelector(":scope > ul");
      if (open) open.remove();
      else item.append(this.branch(entry.iri));
      toggle.ariaExpanded = `${!open}`;
    };
    const toggle = button(
      { class: "toggle", "aria-label": `Subclasses of ${titleOf(entry)}`, "aria-expanded": "false" },
      flip,
    );
    item.prepend(toggle);
    if (this.classes.length <= OPEN_UP_TO) flip();
    return item;
  }

  private row(entry: ClassEntry): HTMLElement {
    const badge = entry.isSatisfiable
      ? this.fill(html("span", { class: "count", "data-iri": entry.iri }))
      : html("span", { class: "impossible" }, "unsatisfiable");
    return button(
      { class: "class", title: entry.iri },
      () => this.choose(entry),
      html("span", {}, titleOf(entry)),
      badge,
    );
  }

  private fill(badge: HTMLElement): HTMLElement {
    const count = this.counts?.[badge.getAttribute("data-iri") ?? ""];
    badge.textContent = count?.toLocaleString("en") ?? "";
    badge.classList.toggle("none", !count);
    return badge;
  }
}

const titleOf = ({ label, word }: ClassEntry): string => label ?? word;

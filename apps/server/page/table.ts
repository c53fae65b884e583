import type { Answers, Cell, Claim } from "../src/page-model.ts";
import { button, html } from "./dom.ts";
import { whyButton } from "./explanation.ts";

const PAGE_ROWS = 50;
const NUMBER = /^xsd:(decimal|double|float|int|long|short|byte|\w*[iI]nteger|unsigned\w+)$/;
const { compare } = new Intl.Collator(undefined, { numeric: true });

type Row = Answers["rows"][number];

export interface TableActions {
  explain(claim: Claim): void;
  /** Present if the names are classes. */
  choose?(iri: string): void;
}

/** Rows, a page at a time. A click on a heading sorts by that column, and another turns the order round. */
export class AnswerTable {
  readonly element = html("div", { class: "scroller" });
  readonly pager = html("span", { class: "pager" });
  private rows: readonly Row[];
  private order: { column: number; sign: number } | undefined;

  /** @param isSorted Whether to start in the order of the first column, and not in that of the query. */
  constructor(
    private readonly columns: readonly string[],
    rows: readonly Row[],
    private readonly actions: TableActions,
    isSorted: boolean,
  ) {
    this.rows = rows;
    if (isSorted) this.sort(0);
    else this.show(0);
  }

  private sort(column: number): void {
    const sign = this.order?.column === column ? -this.order.sign : 1;
    this.order = { column, sign };
    this.rows = this.rows.toSorted((one, other) => sign * compareCells(one[column], other[column]));
    this.show(0);
  }

  private show(start: number): void {
    const { rows, columns } = this;
    const end = Math.min(start + PAGE_ROWS, rows.length);
    const body = rows.slice(start, end).map((row) => html("tr", {}, ...row.map((cell) => this.cell(cell))));
    const head = html("tr", {}, ...columns.map((name, at) => this.heading(name, at)));
    this.element.replaceChildren(html("table", {}, html("thead", {}, head), html("tbody", {}, ...body)));
    this.element.scrollTop = 0;
    if (rows.length <= PAGE_ROWS) return;
    const turn = (name: string, sign: string, to: number): HTMLElement => {
      const disabled = to < 0 || to >= rows.length ? "" : undefined;
      const go = (): void => {
        this.show(to);
        this.pager.querySelector<HTMLElement>(`[aria-label="${name}"]`)?.focus();
      };
      return button({ "aria-label": name, disabled }, go, sign);
    };
    const range = `${(start + 1).toLocaleString("en")}–${end.toLocaleString("en")} of ${rows.length.toLocaleString("en")}`;
    this.pager.replaceChildren(
      turn("Previous page", "‹", start - PAGE_ROWS),
      range,
      turn("Next page", "›", start + PAGE_ROWS),
    );
  }

  private heading(name: string, column: number): HTMLElement {
    const direction = this.order?.column !== column ? undefined : this.order.sign > 0 ? "ascending" : "descending";
    const sort = (): void => {
      this.sort(column);
      this.element.querySelector<HTMLElement>("[aria-sort] button")?.focus();
    };
    return html("th", { scope: "col", "aria-sort": direction }, button({}, sort, name));
  }

  private cell(cell: Cell | null): HTMLElement {
    if (!cell) return html("td");
    const { kind, text, detail, label, claim } = cell;
    if (kind === "literal") return html("td", {}, html("div", {}, html("span", {}, text), html("small", {}, detail)));
    const { explain, choose } = this.actions;
    const parts = [label !== undefined && html("span", { class: "label" }, label), html("code", {}, text)];
    const attributes = { class: "name", title: detail };
    const name =
      choose && detail ? button(attributes, () => choose(detail), ...parts) : html("span", attributes, ...parts);
    const ask = (about: Claim): void => {
      explain(about);
      made.classList.add("asked");
      made.scrollIntoView({ block: "nearest" });
    };
    const made = html("td", {}, html("div", {}, name, claim && whyButton(() => ask(claim))));
    return made;
  }
}

/** Numbers by value and before all else, the rest by what is shown. */
function compareCells(one: Cell | null, other: Cell | null): number {
  const [a, b] = [one, other].map((cell) => (cell && NUMBER.test(cell.detail ?? "") ? Number(cell.text) : Number.NaN));
  if (!Number.isNaN(a) && !Number.isNaN(b)) return a - b;
  const shown = (cell: Cell | null): string =>
    cell?.label ?? (cell?.kind === "name" ? cell.text.replace(/^:/, "") : (cell?.text ?? ""));
  return Number(Number.isNaN(a)) - Number(Number.isNaN(b)) || compare(shown(one), shown(other));
}

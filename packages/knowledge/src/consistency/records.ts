import { type Difference, type FactRows, type Node, ruleIndexOf } from "@tyto/dlp";
import { type Certificate, Merges, type SavedMerges } from "@tyto/engine";
import type { Ledger, Snapshot, Standing } from "@tyto/store";
import type { Settings } from "../api.ts";
import { digest } from "../digest.ts";
import type { Theory } from "../ontology/theory.ts";
import { VERSION } from "../version.ts";

export type Finding =
  | { readonly consistent: true; readonly certificate: Certificate }
  | { readonly consistent: false; readonly clashes: readonly (readonly Node[])[] };

/** A finding about these facts; or, with `since`, about earlier ones. */
export type Recalled = Finding & { readonly since?: Difference };

/** A certificate as text. The ledger has its pairs in a table; elsewhere they are in base 64. */
interface Written extends Omit<Certificate, "merges">, Pick<SavedMerges, "named"> {
  readonly pairs?: string;
  /** Present if the pairs are changes to the ledger's table. */
  readonly superseded?: SavedMerges["superseded"];
}

/**
 * Where the verdict on one theory is kept. The ledger has the last that was "consistent", from which later checks
 * start. Any other, and one that the ledger cannot take, is remembered for this revision alone.
 */
export class VerdictRecord {
  private readonly key: string;
  /** The stored properties that the rules do not see. */
  private readonly unseen: ReadonlySet<string>;
  private standing: Standing | undefined;

  constructor(
    private readonly theory: Theory,
    private readonly data: Snapshot,
    private readonly ledger: Ledger | undefined,
    { uniqueNames = false }: Settings,
  ) {
    const seen = new Set(propertiesOf(theory.facts));
    this.unseen = new Set(propertiesOf(data).filter((name) => !seen.has(name)));
    const rules = ruleIndexOf(theory.rules).digest();
    this.key = `verdict ${digest([VERSION, rules, [...this.unseen].sort(), uniqueNames])}`;
  }

  recall(): Recalled | undefined {
    const standing = this.ledger?.recall(this.key);
    this.standing = standing;
    const isSeen = ({ name, arity }: FactRows): boolean => arity === 1 || !this.unseen.has(name);
    const { added = [], removed = [] } = standing?.since ?? {};
    if (standing && added.length + removed.length === 0) return this.read(JSON.parse(standing.value), standing);

    const remembered: Written | Finding | null = JSON.parse(this.data.recall(this.key) ?? "null");
    if (remembered && "consistent" in remembered) return remembered;
    if (remembered && (standing || !remembered.superseded))
      return this.read(remembered, remembered.superseded && standing);
    const since = { added: added.filter(isSeen), removed: removed.filter(isSeen) };
    return standing && { ...this.read(JSON.parse(standing.value), standing), since };
  }

  keep(finding: Finding): void {
    const { key, data, ledger } = this;
    if (!finding.consistent) {
      data.remember(key, JSON.stringify(finding));
      return;
    }
    const { merges, ...choices } = finding.certificate;
    const isAmended = !!this.standing && merges.table === this.standing.merges;
    const { named, pairs, superseded } = merges.save(data, ledger?.idLimit ?? data.idLimit ?? 0, !isAmended);
    const changes = { pairs, superseded: isAmended ? superseded : undefined };
    if (ledger?.record(key, JSON.stringify({ ...choices, named }), changes)) return;
    const text = Buffer.from(pairs.buffer, pairs.byteOffset, pairs.byteLength).toString("base64");
    data.remember(key, JSON.stringify({ ...choices, named, ...changes, pairs: text }));
  }

  private read(
    { cases, statements, named, pairs = "", superseded = [] }: Written,
    standing: Standing | undefined,
  ): Finding {
    const saved = { named, superseded, pairs: new Int32Array(Uint8Array.from(Buffer.from(pairs, "base64")).buffer) };
    return {
      consistent: true,
      certificate: { cases, statements, merges: Merges.restore(saved, this.theory.facts, standing?.merges) },
    };
  }
}

function propertiesOf(source: Pick<Snapshot, "predicates">): string[] {
  return source.predicates().flatMap(({ name, arity }) => (arity === 2 ? name : []));
}

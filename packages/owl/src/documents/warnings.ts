const MOST_A_TOPIC = 3;

/** A fault that repeats all through a document must not bury the other messages. */
export class Warnings {
  private readonly byTopic = new Map<string, { readonly first: string[]; count: number }>();

  readonly add = (message: string, topic = message): void => {
    const entry = this.byTopic.get(topic) ?? { first: [], count: 0 };
    this.byTopic.set(topic, entry);
    if (entry.first.includes(message)) return;
    if (entry.count++ < MOST_A_TOPIC) entry.first.push(message);
  };

  list(): string[] {
    return [...this.byTopic.values()].flatMap(({ first, count }) =>
      count > first.length ? first.with(-1, `${first.at(-1)} (and ${count - first.length} more like it)`) : first,
    );
  }
}

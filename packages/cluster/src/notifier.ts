/** Wakes those who wait for something to appear in Redis. */
export class Notifier {
  private readonly listeners: (() => void)[] = [];

  notify(): void {
    for (const wake of this.listeners.splice(0)) wake();
  }

  /** Looks now and after each notice. It listens before it looks, so that no notice is missed. */
  async until<Found>(look: () => Promise<Found | undefined>): Promise<Found> {
    for (;;) {
      const notified = new Promise<void>((resolve) => this.listeners.push(resolve));
      const found = await look();
      if (found !== undefined) return found;
      await notified;
    }
  }
}

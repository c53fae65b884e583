/** Wakes those who wait for something to appear in Redis. */
export class Bell {
  private readonly listeners: (() => void)[] = [];

  ring(): void {
    for (const wake of this.listeners.splice(0)) wake();
  }

  /** Looks now and after each ring. It listens before it looks, so that no ring is missed. */
  async until<Found>(look: () => Promise<Found | undefined>): Promise<Found> {
    for (;;) {
      const rung = new Promise<void>((resolve) => this.listeners.push(resolve));
      const found = await look();
      if (found !== undefined) return found;
      await rung;
    }
  }
}

type Handlers = Record<string, (...given: never[]) => unknown>;

/** A failure that is no fault of whoever asked, such as a missing permission. It is told to the user as it is. */
export class Refusal extends Error {}

/** Calls in both directions between the editor and a sandbox. The editor's handlers must check all that they get. */
export class Channel {
  private readonly waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  private nextId = 1;
  private closed: Error | undefined;

  constructor(
    private readonly port: MessagePort,
    private readonly handlers: Handlers,
  ) {
    port.onmessage = ({ data }) => this.receive(data ?? {});
  }

  call(name: string, ...given: unknown[]): Promise<unknown> {
    // Made here, so that its stack leads to the caller.
    const { stack } = new Error();
    return new Promise((resolve, reject) => {
      if (this.closed) throw this.closed;
      const id = this.nextId++;
      this.port.postMessage({ id, name, given });
      this.waiting.set(id, { resolve, reject: (error) => reject(Object.assign(error, { stack })) });
    });
  }

  /** Every call that is unanswered, or still to be made, fails with `reason`. */
  close(reason: Error): void {
    this.closed = reason;
    this.port.close();
    for (const { reject } of this.waiting.values()) reject(reason);
    this.waiting.clear();
  }

  private async receive({ id, name, given, result, error, isRefusal }: Record<string, unknown>): Promise<void> {
    if (this.closed) return;
    if (typeof name !== 'string') {
      const waiter = this.waiting.get(id as number);
      this.waiting.delete(id as number);
      if (typeof error === 'string') waiter?.reject(isRefusal ? new Refusal(error) : new Error(error));
      else waiter?.resolve(result);
      return;
    }
    try {
      if (!Object.hasOwn(this.handlers, name)) throw new Error(`There is no call “${name}”.`);
      this.port.postMessage({ id, result: await this.handlers[name](...(given as never[])) });
    } catch (thrown) {
      const text = thrown instanceof Error ? thrown.message : String(thrown);
      this.port.postMessage({ id, error: text, isRefusal: thrown instanceof Refusal });
    }
  }
}

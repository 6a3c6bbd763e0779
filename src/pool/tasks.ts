/** Work that goes on in turns. Every turn returns soon, so a silent worker is a dead one. */
export interface Task<Order = unknown, Report = unknown> {
  turn(order: Order): Report | Promise<Report>;
  drop?(): void;
}

/** All that a worker does: it keeps tasks by number, and gives them turns. */
export class Tasks<Request = unknown> {
  private readonly open = new Map<number, Promise<Task>>();

  constructor(private readonly start: (request: Request) => Promise<Task>) {}

  /** A task's first turn brings its request. */
  async turn(id: number, order: unknown, request?: Request): Promise<unknown> {
    if (request) this.open.set(id, this.start(request));
    return (await this.open.get(id))?.turn(order);
  }

  async drop(id: number): Promise<void> {
    const task = this.open.get(id);
    this.open.delete(id);
    (await task)?.drop?.();
  }
}

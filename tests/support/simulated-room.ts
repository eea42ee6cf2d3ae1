/** Rooms joined by wires in memory. A test decides which wires exist, and when each message arrives. */
export class SimulatedNetwork {
  /** By `from to`. */
  wires = new Map();

  room(id) {
    const listeners = {};
    return {
      id,
      broker: 'none',
      on: (name, listener) => Object.assign(listeners, { [name]: listener }),
      emit: (name, ...values) => listeners[name]?.(...values),
    };
  }

  connect(a, b) {
    if (this.wires.has(`${a.id} ${b.id}`)) return;
    const wires = [
      [a, b],
      [b, a],
    ].map(([from, to]) => {
      const queue = [];
      const peer = { id: to.id, route: 'direct', queued: 0, send: (bytes) => queue.push(bytes) };
      this.wires.set(`${from.id} ${to.id}`, { from, to, queue, peer });
      return [from, peer];
    });
    for (const [room, peer] of wires) room.emit('join', peer);
  }

  /** What is under way is lost. */
  cut(a, b) {
    const wires = [this.wires.get(`${a.id} ${b.id}`), this.wires.get(`${b.id} ${a.id}`)];
    if (!wires[0]) return;
    for (const { from, to } of wires) this.wires.delete(`${from.id} ${to.id}`);
    for (const { from, peer } of wires) from.emit('leave', peer);
  }

  /** Delivers the next message on one of the busy wires. Says whether there was any. */
  deliver(choice = 0) {
    const busy = [...this.wires.values()].filter(({ queue }) => queue.length > 0);
    const wire = busy[choice % busy.length];
    wire?.to.emit('message', this.wires.get(`${wire.to.id} ${wire.from.id}`).peer, wire.queue.shift());
    return busy.length > 0;
  }

  settle() {
    while (this.deliver());
  }
}

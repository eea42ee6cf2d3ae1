/** Rooms joined by wires in memory. A test decides which wires exist, and when each message arrives. */
export class SimulatedNetwork {
  /** By `from to`. */
  wires = new Map();

  room(id) {
    const listeners = [];
    const { wires } = this;
    return {
      id,
      broker: 'none',
      get peers() {
        return [...wires.values()].filter(({ from }) => from.id === id).map(({ peer }) => peer);
      },
      peer: (other) => wires.get(`${id} ${other}`)?.peer,
      on: (name, listener) => listeners.push([name, listener]),
      emit(name, ...values) {
        for (const [each, listener] of listeners) if (each === name) listener(...values);
      },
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

  /** One end gives up a link. The other learns of it only after all that was sent before. */
  hangUp(from, to) {
    const [out, back] = [this.wires.get(`${from.id} ${to.id}`), this.wires.get(`${to.id} ${from.id}`)];
    out.queue.push(() => {
      this.wires.delete(`${from.id} ${to.id}`);
      this.wires.delete(`${to.id} ${from.id}`);
      to.emit('leave', back.peer);
    });
    back.peer.send = out.peer.send = () => {};
    back.queue.length = 0;
    from.emit('leave', out.peer);
  }

  /** Delivers the next message on one of the busy wires. Says whether there was any. */
  deliver(choice = 0) {
    const busy = [...this.wires.values()].filter(({ queue }) => queue.length > 0);
    const wire = busy[choice % busy.length];
    const next = wire?.queue.shift();
    if (typeof next === 'function') next();
    else wire?.to.emit('message', this.wires.get(`${wire.to.id} ${wire.from.id}`).peer, next);
    return busy.length > 0;
  }

  settle() {
    while (this.deliver());
  }
}

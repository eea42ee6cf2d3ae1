import { defineView } from '../../runtime/extension/view';
import { Exchanges } from '.';

export default defineView({
  connect(shell) {
    const sent = new WeakSet<object>();
    return {
      sync() {
        for (const { id, request } of shell.game.state(Exchanges).open) {
          if (sent.has(request)) continue;
          sent.add(request);
          shell.outside.request(request).then((value) => shell.send({ type: 'device', name: `answer ${id}`, value }));
        }
      },
    };
  },
});

import { defineView } from '../../runtime/extension/view';
import { Cursor } from '.';

export default defineView({
  connect: ({ game, canvas }) => ({
    sync() {
      const cursor = game.state(Cursor).visible ? '' : 'none';
      if (canvas.style.cursor !== cursor) canvas.style.cursor = cursor;
    },
  }),
});

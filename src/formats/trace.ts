import * as v from 'valibot';
import { UserError } from '../../runtime/project/message';
import type { Game } from '../../runtime/world/game';
import type { InputEvent } from '../../runtime/world/input';
import { type Snapshot, snapshot } from '../../runtime/world/snapshot';

const frame = v.pipe(v.number(), v.integer(), v.minValue(0));
const button = v.optional(v.picklist(['left', 'right', 'middle']));
const scriptSchema = v.object({
  scene: v.optional(v.string()),
  seed: v.optional(v.number()),
  frames: frame,
  snapshots: v.optional(v.array(frame)),
  inputs: v.optional(
    v.array(
      v.object({
        frame,
        keyDown: v.optional(v.string()),
        keyUp: v.optional(v.string()),
        /** In fractions of the window. */
        pointerMove: v.optional(v.tuple([v.number(), v.number()])),
        pointerDown: button,
        pointerUp: button,
      }),
    ),
    [],
  ),
});

/** The inputs of a headless run, and the frames to record. Frames count from 1. */
export type InputScript = v.InferOutput<typeof scriptSchema>;

export function readInputScript(raw: unknown, name: string): InputScript {
  const result = v.safeParse(scriptSchema, raw);
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new UserError('“{{name}}” is not an input script: at {{path}}, {{cause}}.', {
    name,
    path: v.getDotPath(issue) ?? 'the top',
    cause: issue.message,
  });
}

function eventsOf(
  { keyDown, keyUp, pointerMove, pointerDown, pointerUp }: InputScript['inputs'][number],
  game: Game,
): InputEvent[] {
  const events: (InputEvent | '' | undefined)[] = [
    keyDown && { type: 'keyDown', key: keyDown },
    keyUp && { type: 'keyUp', key: keyUp },
    pointerMove && { type: 'mouseMove', x: pointerMove[0] * game.width, y: pointerMove[1] * game.height },
    pointerDown && { type: 'buttonDown', button: pointerDown },
    pointerUp && { type: 'buttonUp', button: pointerUp },
  ];
  return events.flatMap((event) => event || []);
}

/** Plays a started game. Without `snapshots`, it records the last frame. */
export function playScript(
  game: Game,
  { frames, inputs, snapshots = [frames] }: InputScript,
): Record<number, Snapshot> {
  const trace: Record<number, Snapshot> = {};
  for (let count = 1; count <= frames; count++) {
    for (const input of inputs)
      if (input.frame === count) for (const event of eventsOf(input, game)) game.receive(event);
    game.step();
    if (snapshots.includes(count)) trace[count] = snapshot(game);
  }
  return trace;
}

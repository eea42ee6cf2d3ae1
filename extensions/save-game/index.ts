import { defineExtension, type Game, onScene, parameter, restoreGame, STEP, saveGame } from '../../runtime/extension';

type Outcome = 'saved' | 'loaded' | 'failed';

/** How the latest save or load went. It is not itself saved. */
class Outcomes {
  /** Known to the events for one step. */
  current: Outcome | undefined = undefined;
  next: Outcome | undefined = undefined;
  readonly secondsSince = { saved: -1, loaded: -1 };

  advance(): void {
    this.current = this.next;
    this.next = undefined;
    for (const key of ['saved', 'loaded'] as const) {
      if (this.current === key) this.secondsSince[key] = 0;
      else if (this.secondsSince[key] >= 0) this.secondsSince[key] += STEP;
    }
  }
}

/** Saving and loading wait for the end of the step, when no event is half done. */
function atEndOfStep(game: Game, outcome: Outcome, work: () => void): void {
  game.afterStep.push(() => {
    try {
      work();
      game.state(Outcomes).next = outcome;
    } catch (error) {
      game.state(Outcomes).next = 'failed';
      game.host.log(error instanceof Error ? error.message : String(error), 'warning');
    }
  });
}

const storeOf = (name: string): string => `game/${name}`;
const slot = parameter.text('slot', { label: 'Save slot', default: 'game' });
const just = (key: string, outcome: Outcome, sentence: string) =>
  onScene.condition(key, { name: sentence, sentence, run: ({ game }) => game.state(Outcomes).current === outcome });

export default defineExtension({
  id: 'save-game',
  name: 'Saved games',
  description: 'Save and load everything in the game with one action.',
  icon: 'hard-drive-download',
  beforeObjects: ({ game }) => game.state(Outcomes).advance(),
  instructions: [
    onScene.action('save', {
      name: 'Save the whole game',
      sentence: 'Save the whole game',
      description: 'Every instance, variable, timer and camera, as they are when this step ends.',
      keywords: 'checkpoint state',
      parameters: [slot],
      run: ({ game }, name) => atEndOfStep(game, 'saved', () => game.host.writeStore(storeOf(name), saveGame(game))),
    }),
    onScene.action('load', {
      name: 'Load the whole game',
      sentence: 'Load the saved game',
      keywords: 'checkpoint state continue restore',
      parameters: [slot],
      run: ({ game }, name) =>
        atEndOfStep(game, 'loaded', () => restoreGame(game, game.host.readStore(storeOf(name)) ?? '')),
    }),
    onScene.action('erase', {
      name: 'Erase a saved game',
      sentence: 'Erase the saved game',
      parameters: [slot],
      run: ({ game }, name) => game.host.writeStore(storeOf(name), undefined),
    }),
    onScene.action('saveToVariable', {
      name: 'Save the whole game in a variable',
      sentence: 'Save the whole game as text in {variable}',
      parameters: [parameter.variable()],
      run: ({ game }, variable) =>
        atEndOfStep(game, 'saved', () => {
          // Otherwise each save would hold the one before it.
          variable.text = '';
          variable.text = saveGame(game);
        }),
    }),
    onScene.action('loadFromVariable', {
      name: 'Load the whole game from a variable',
      sentence: 'Load the game saved in {variable}',
      parameters: [parameter.variable()],
      run: ({ game }, variable) => {
        const { text } = variable;
        atEndOfStep(game, 'loaded', () => {
          restoreGame(game, text);
          variable.text = text;
        });
      },
    }),
    onScene.condition('exists', {
      name: 'There is a saved game',
      sentence: 'There is a saved game',
      parameters: [slot],
      run: ({ game }, name) => game.host.readStore(storeOf(name)) !== undefined,
    }),
    just('justSaved', 'saved', 'The game was just saved'),
    just('justLoaded', 'loaded', 'The game was just loaded'),
    just('justFailed', 'failed', 'Saving or loading has just failed'),
    onScene.number('secondsSinceSave', {
      description: '-1 before the first.',
      get: ({ game }) => game.state(Outcomes).secondsSince.saved,
    }),
    onScene.number('secondsSinceLoad', {
      description: '-1 before the first.',
      get: ({ game }) => game.state(Outcomes).secondsSince.loaded,
    }),
  ],
});

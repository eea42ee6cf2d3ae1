/** Rooms of peers, for an extension's `view.ts`. The code behind them runs only once a room is joined. */

export * from '../network';

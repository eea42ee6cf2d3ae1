/** `npm test` shortens the slowest browser tests, to end within 20 minutes on two cores. */
export const IS_BRIEF = Boolean(process.env.BRIEF);
export const THOROUGH_ONLY = 'It runs with `npm test -- --thorough` and `npm run test:browser`.';

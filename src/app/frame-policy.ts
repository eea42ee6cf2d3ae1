/** For a frame that plays a project: it runs and shows what it is handed, and can request nothing. */
export const FRAME_POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline' 'unsafe-eval' blob:",
  "style-src 'unsafe-inline'",
  ...['img', 'media', 'font', 'connect'].map((kind) => `${kind}-src blob: data:`),
].join('; ');

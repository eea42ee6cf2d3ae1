/** Stands for a function in a declaration that has left the sandbox. */
export const FUNCTION_MARK = '\u0000function';

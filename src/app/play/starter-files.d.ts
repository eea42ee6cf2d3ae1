declare module 'virtual:starter-files' {
  /** Paths by hash. */
  const paths: Record<string, string | undefined>;
  export default paths;
}

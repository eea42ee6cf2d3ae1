declare module 'virtual:picture-library' {
  /** The name, the shelf, and the body of an SVG that is 32 units a side. */
  const pictures: [string, string, string][];
  export default pictures;
}

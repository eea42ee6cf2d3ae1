// The package's main entry exports nothing when Node loads it, so its module build is imported by path.
declare module 'maxrects-packer/dist/maxrects-packer.mjs' {
  export * from 'maxrects-packer';
}

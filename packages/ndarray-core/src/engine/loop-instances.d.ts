/** `./move-loops.ts?NAME-copy` is a separate instance of that module: see `movers.ts`. */
declare module '*-copy' {
  const loops: typeof import('./move-loops.ts').default;
  export default loops;
}

/** Likewise `./copy-loop.ts?NAME-copier`. */
declare module '*-copier' {
  const loop: typeof import('./copy-loop.ts').default;
  export default loop;
}

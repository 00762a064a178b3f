/** `./move-loops.ts?NAME-copy` is a separate instance of that module: see `movers.ts`. */
declare module '*-copy' {
  const loops: typeof import('./move-loops.ts');
  export = loops;
}

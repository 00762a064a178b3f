export { fromImageData, toImageData } from './image-data.ts';
export { fromScijs, toScijs } from './scijs.ts';
export { fromZarrChunk, toZarrChunk } from './zarr-chunk.ts';

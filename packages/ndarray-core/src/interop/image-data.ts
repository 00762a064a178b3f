import type { ArrayLike } from '../array/array-like.ts';
import type { NDArray } from '../array/ndarray.ts';
import { asarray } from '../creation/array.ts';
import { describeShape } from '../describe.ts';
import { ValueError } from '../errors.ts';
import { checkOptions } from '../options.ts';
import {
  checkFields,
  type DTypeOfForeign,
  foreignData,
  type GlobalInstance,
  viewForeign,
} from './foreign-data.ts';

/** Red, green, blue and alpha. */
const CHANNELS = 4;

interface Pixels<Data> {
  readonly data: Data;
  readonly width: number;
  readonly height: number;
}

/**
 * Returns a view of the pixels of an `ImageData`, of shape `[height, width, 4]`: uint8, or float16
 * for an image in that format. Arithmetic on uint8 wraps around; it does not clamp.
 *
 * @throws {TypeError} for anything else, such as a canvas or an `ImageBitmap`.
 * @example
 * const pixels = fromImageData(context.getImageData(0, 0, 640, 480)); // NDArray<'uint8'>
 */
export function fromImageData<Data>(image: Pixels<Data>): NDArray<DTypeOfForeign<Data>> {
  checkFields('fromImageData', image, 'an ImageData', ['data', 'width', 'height']);
  const shape = [image.height, image.width, CHANNELS];
  const pixels = viewForeign('fromImageData', image.data, { shape });
  if (pixels.size !== pixels.data.length) {
    throw new ValueError(
      `an image of shape ${describeShape(shape)} has ${pixels.size} values; got ${pixels.data.length}`,
    );
  }
  return pixels as NDArray<never>;
}

function checkPixels({ dtype, shape, size, contiguous }: NDArray): void {
  if (dtype !== 'uint8' && dtype !== 'float16') {
    throw new TypeError(
      `an ImageData can share uint8 or float16, not ${dtype}; use astype('uint8')`,
    );
  }
  if (shape.length !== 3 || shape[2] !== CHANNELS || size === 0) {
    throw new ValueError(
      `an ImageData has shape (height, width, 4) and at least one pixel; got ${describeShape(shape)}`,
    );
  }
  if (!contiguous) {
    throw new ValueError(
      'an ImageData can share only a row-major array without gaps; pass its copy()',
    );
  }
}

/**
 * Returns an `ImageData` that is a view of `a`: row-major uint8 or float16, of shape
 * `[height, width, 4]`. Outside a browser, pass a canvas package's class as `ImageData`.
 *
 * @throws {TypeError} for another dtype, or if there is no `ImageData` class.
 * @throws {ValueError} for another shape or layout, or for memory in a `SharedArrayBuffer`.
 * @example
 * context.putImageData(toImageData(pixels), 0, 0);
 */
export function toImageData<Image = GlobalInstance<'ImageData', Pixels<Uint8ClampedArray>>>(
  a: ArrayLike,
  options?: {
    colorSpace?: 'srgb' | 'display-p3';
    ImageData?: new (data: Uint8ClampedArray<ArrayBuffer>, width: number, height: number) => Image;
  },
): NoInfer<Image> {
  checkOptions('toImageData', options, ['colorSpace', 'ImageData']);
  const { colorSpace, ImageData = Reflect.get(globalThis, 'ImageData') } = options ?? {};
  const pixels: NDArray = asarray(a);
  checkPixels(pixels);
  const { dtype, shape, offset, size } = pixels;
  const items = foreignData('toImageData', pixels).subarray(offset, offset + size);
  if (items.buffer[Symbol.toStringTag] === 'SharedArrayBuffer') {
    throw new ValueError('an ImageData cannot share memory in a SharedArrayBuffer');
  }
  if (typeof ImageData !== 'function') {
    throw new TypeError("this runtime has no ImageData; pass a canvas package's as { ImageData }");
  }
  const [data, pixelFormat] =
    dtype === 'uint8'
      ? [new Uint8ClampedArray(items.buffer, items.byteOffset, size)]
      : [items, 'rgba-float16'];
  return Reflect.construct(ImageData, [data, shape[1], shape[0], { colorSpace, pixelFormat }]);
}

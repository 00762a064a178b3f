import { hasChromium, launchChromium, type Site, serve } from '@ndkit/testkit/browser';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { flip, frombuffer, fromImageData, toImageData, zeros } from '../src/index.ts';

const bytes = (shape) => zeros(shape, { dtype: 'uint8' });

test('what an ImageData cannot share is refused', () => {
  const shared = frombuffer(new Uint8Array(new SharedArrayBuffer(4)), { shape: [1, 1, 4] });
  expect(() => toImageData(zeros([1, 1, 4]))).toThrow("not float64; use astype('uint8')");
  expect(() => toImageData(bytes([2, 2, 3]))).toThrow('got (2, 2, 3)');
  expect(() => toImageData(bytes([2, 4]))).toThrow('got (2, 4)');
  expect(() => toImageData(bytes([0, 2, 4]))).toThrow('at least one pixel');
  expect(() => toImageData(flip(bytes([2, 2, 4]), { axis: 0 }))).toThrow('pass its copy()');
  expect(() => toImageData(shared)).toThrow('SharedArrayBuffer');
  expect(() => toImageData(bytes([1, 1, 4]))).toThrow('this runtime has no ImageData');
});

test('what is no image is refused', () => {
  const image = (length) => ({ data: new Uint8ClampedArray(length), width: 2, height: 1 });
  expect(() => fromImageData({ width: 1, height: 1 })).toThrow('fromImageData takes an ImageData');
  expect(() => fromImageData(image(6))).toThrow('does not fit a buffer of 6');
  expect(() => fromImageData(image(12))).toThrow('has 8 values; got 12');
});

describe.runIf(hasChromium('interop'))('in Chromium', () => {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  let site: Site;
  let page: Awaited<ReturnType<typeof browser.newPage>>;

  beforeAll(async () => {
    const contents = `
      import * as nd from '../src/index.ts';
      import * as zarr from 'zarrita';
      import ndarray from 'ndarray';
      Object.assign(globalThis, { nd, zarr, ndarray });`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: import.meta.dirname },
      bundle: true,
      write: false,
      conditions: ['@ndkit/source'],
    });
    site = await serve({
      '/index.html': '<meta charset="utf-8"><script src="all.js"></script>',
      '/all.js': outputFiles[0].text,
    });
    browser = await launchChromium();
    page = await browser.newPage();
    await page.goto(site.url);
  }, 120_000);

  afterAll(() => Promise.all([browser?.close(), site?.close()]));

  test("a canvas's pixels are read and changed in place", async () => {
    const seen = await page.evaluate(() => {
      const context = new OffscreenCanvas(3, 2).getContext('2d');
      context.fillStyle = 'rgb(10, 20, 30)';
      context.fillRect(2, 1, 1, 1);
      const image = context.getImageData(0, 0, 3, 2);
      const pixels = nd.fromImageData(image);
      const before = pixels.tolist()[1][2];
      nd.subtract(255, pixels, { out: pixels, where: [true, true, true, false] });
      return [pixels.dtype, pixels.shape, before, [...image.data.slice(-4)]];
    });
    expect(seen).toEqual(['uint8', [2, 3, 4], [10, 20, 30, 255], [245, 235, 225, 255]]);
  });

  test('one frame of a stack is drawn, with writes made after its conversion', async () => {
    const seen = await page.evaluate(() => {
      const [, frame] = nd.zeros([2, 2, 3, 4], { dtype: 'uint8' });
      const image = nd.toImageData(frame);
      nd.copyto(frame, new Uint8Array([1, 2, 3, 255]));
      const context = new OffscreenCanvas(3, 2).getContext('2d');
      context.putImageData(image, 0, 0);
      return [image.width, image.height, [...context.getImageData(2, 1, 1, 1).data]];
    });
    expect(seen).toEqual([3, 2, [1, 2, 3, 255]]);
  });

  test('the class and the colour space are the given ones', async () => {
    const seen = await page.evaluate(() => {
      class Mine extends ImageData {}
      const pixels = nd.zeros([1, 1, 4], { dtype: 'uint8' });
      const image = nd.toImageData(pixels, { ImageData: Mine, colorSpace: 'display-p3' });
      return [image instanceof Mine, image.colorSpace];
    });
    expect(seen).toEqual([true, 'display-p3']);
  });

  test('float16 is shared with ImageData, scijs and zarrita', async () => {
    const seen = await page.evaluate(async () => {
      const a = nd.array([[[0.5, 1.5, -2, 1]]], { dtype: 'float16' });
      const [image, scijs, chunk] = [nd.toImageData(a), nd.toScijs(a, ndarray), nd.toZarrChunk(a)];
      scijs.set(0, 0, 0, 0.25);
      const layout = { shape: [1, 1, 4], chunkShape: [1, 1, 2], dtype: 'float16' };
      const stored = await zarr.create(zarr.root(new Map()), layout);
      await zarr.set(stored, null, chunk);
      const read = await zarr.get(stored);
      const back = [nd.fromImageData(image), nd.fromScijs(scijs), nd.fromZarrChunk(read)];
      return back.map((b) => [b.dtype, ...b.flat]);
    });
    expect(seen).toEqual(Array(3).fill(['float16', 0.25, 1.5, -2, 1]));
  });
});

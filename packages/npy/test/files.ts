import { numpy } from '@ndkit/testkit';
import { expect } from 'vitest';

/** A .npy file with any header text. */
export function npyWith(header: string, data: ArrayLike<number> = [], major = 1): Uint8Array {
  const length = Buffer.alloc(major === 1 ? 2 : 4);
  length.writeUIntLE(header.length, 0, length.length);
  const magic = Buffer.from([0x93, ...Buffer.from('NUMPY'), major, 0]);
  return Buffer.concat([magic, length, Buffer.from(header, 'latin1'), Uint8Array.from(data)]);
}

export function dict(descr: string, shape: string, fortranOrder = 'False'): string {
  return `{'descr': ${descr}, 'fortran_order': ${fortranOrder}, 'shape': ${shape}, }\n`;
}

/** What the Python `statements` write to the file `f`. */
export function written(statements: string, variables: object = {}): Promise<Uint8Array> {
  const code = `import io, zipfile\nf = io.BytesIO()\n${statements}\nnp.frombuffer(f.getvalue(), 'u1')`;
  return numpy(code, variables).then((bytes) => bytes.data);
}

export function expectRefusal(body: () => unknown, message: RegExp): void {
  expect(body).toThrow(
    expect.objectContaining({ name: 'ValueError', message: expect.stringMatching(message) }),
  );
}

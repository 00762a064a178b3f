// Each suite and each limit has a process of its own, so that none inherits another's heap,
// optimised code or threads, and the memory that it reports is its own.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import type { Figure, Row } from './results.ts';

export type Message =
  | { kind: 'begin'; title: string }
  | { kind: 'rows'; rows: Row[] }
  | { kind: 'limit'; work: string; figures: Figure[] }
  | { kind: 'failure'; title: string; reason: string };

/** Runs a script of this folder, and resolves to whether it ended well. */
export async function runChild(
  script: string,
  args: string[],
  receive: (message: Message) => void,
): Promise<boolean> {
  const child = fork(fileURLToPath(new URL(script, import.meta.url)), args);
  child.on('message', (message) => receive(message as Message));
  const [status] = await once(child, 'close');
  return status === 0;
}

/** Passes a message to the parent, or prints it if the script was started by hand. */
export function send(message: Message): Promise<unknown> {
  return new Promise((resolve) => {
    if (process.send) process.send(message, resolve);
    else resolve(console.dir(message, { depth: null }));
  });
}

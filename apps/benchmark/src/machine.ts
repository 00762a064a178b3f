import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import * as os from 'node:os';
import { fileURLToPath } from 'node:url';
import { VENV_PYTHON } from '@ndkit/testkit';
import type { Hardware, Results } from './results.ts';

export type Machine = Pick<Results, 'machine' | 'hardware' | 'versions'>;

const CACHES = '/sys/devices/system/cpu/cpu0/cache';
const HUGE_PAGES = '/sys/kernel/mm/transparent_hugepage/enabled';
const CACHE_SUFFIXES: Record<string, string> = { Data: 'd', Instruction: 'i' };

const read = (path: string | URL): string => (existsSync(path) ? readFileSync(path, 'utf8') : '');

function caches(): Hardware['caches'] {
  const folders = existsSync(CACHES) ? readdirSync(CACHES) : [];
  return folders
    .map((folder) => ['level', 'type', 'size'].map((f) => read(`${CACHES}/${folder}/${f}`).trim()))
    .filter(([, , size]) => size.endsWith('K'))
    .map(([level, type, size]) => ({
      name: `L${level}${CACHE_SUFFIXES[type] ?? ''}`,
      bytes: Number.parseInt(size, 10) * 1024,
    }));
}

function jsVersions(): Record<string, string> {
  const manifest = (folder: string): { version: string; dependencies: object } =>
    JSON.parse(read(new URL(`../${folder}/package.json`, import.meta.url)));
  const peers = Object.keys(manifest('.').dependencies).filter((n) => !n.startsWith('@ndkit/'));
  return Object.fromEntries(peers.map((name) => [name, manifest(`node_modules/${name}`).version]));
}

function pythonVersions(): Record<string, string> {
  const script = fileURLToPath(new URL('versions.py', import.meta.url));
  return JSON.parse(execFileSync(VENV_PYTHON, [script], { encoding: 'utf8' }));
}

/** The hardware and software that this process runs on. */
export function describeMachine(): Machine {
  const hardware: Hardware = {
    cpu: os.cpus()[0]?.model ?? 'unknown',
    cores: os.availableParallelism(),
    caches: caches(),
    memoryBytes: os.totalmem(),
    os: `${os.type()} ${os.release().split('-')[0]} ${os.machine()}`,
    hugePages: /\[(\w+)]/.exec(read(HUGE_PAGES))?.[1] ?? 'unavailable',
  };
  return {
    machine: `Node ${process.version}, ${hardware.cores} × ${hardware.cpu}`,
    hardware,
    versions: { node: process.versions.node, ...jsVersions(), ...pythonVersions() },
  };
}

import type { Row } from './measure.ts';

const HEADINGS = ['Work', 'Peer', 'Peer time', 'Our time', 'Reuse', 'Plain', 'Floor'];
const WIDTHS = [44, 18, 9, 9, 6, 6, 10];

const line = (cells: string[]): string =>
  `| ${cells.map((cell, i) => cell.padEnd(WIDTHS[i])).join(' | ')} |`;

const digits = (value: number, count: number): string => `${Number(value.toPrecision(count))}`;

function duration(seconds: number): string {
  if (seconds < 1e-6) return `${digits(seconds * 1e9, 3)} ns`;
  return seconds < 1e-3 ? `${digits(seconds * 1e6, 3)} µs` : `${digits(seconds * 1e3, 3)} ms`;
}

/** The head of a Markdown table. */
export const TABLE_HEAD = `${line(HEADINGS)}\n${line(WIDTHS.map((width) => '-'.repeat(width)))}`;

export function tableRow(row: Row): string {
  const ratios = [row.reuseTime, row.plainTime].map((ours) => digits(row.peerTime / ours, 2));
  const floor = `${row.floor ?? ''}${row.missed ? ' missed' : ''}`;
  return line([
    row.work,
    row.peer,
    duration(row.peerTime),
    duration(row.reuseTime),
    ...ratios,
    floor,
  ]);
}

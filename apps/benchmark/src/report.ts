import type { Limit, Row, Summary } from './results.ts';
import { ratioOf } from './summaries.ts';

const HEADINGS = ['Work', 'Peer', 'Peer time', 'Our time', 'Reuse', 'Plain', 'Copy', 'Floor'];
const WIDTHS = [44, 20, 9, 9, 6, 6, 5, 10];

const line = (cells: string[]): string =>
  `| ${cells.map((cell, i) => cell.padEnd(WIDTHS[i])).join(' | ')} |`;

export const digits = (value: number, count: number): string =>
  `${Number(value.toPrecision(count))}`;

export function duration(seconds: number): string {
  if (seconds < 1e-6) return `${digits(seconds * 1e9, 3)} ns`;
  return seconds < 1e-3 ? `${digits(seconds * 1e6, 3)} µs` : `${digits(seconds * 1e3, 3)} ms`;
}

/** The head of a Markdown table. */
export const TABLE_HEAD = `${line(HEADINGS)}\n${line(WIDTHS.map((width) => '-'.repeat(width)))}`;

export function tableRow(row: Row): string {
  const ratios = [ratioOf(row, 'reuse'), ratioOf(row, 'plain'), row.copyRatio];
  const floor = `${row.floor ?? ''}${row.missed ? ' missed' : ''}`;
  return line([
    row.work,
    row.peer,
    duration(row.peerTime),
    duration(row.reuseTime),
    ...ratios.map((ratio) => (ratio === undefined ? '' : digits(ratio, 2))),
    floor,
  ]);
}

export function summaryLine(summary: Summary): string {
  const { title, statistic, ratio, plainRatio, medianRatio, cases, losses, floor, missed } =
    summary;
  const verdict = floor === undefined ? '' : `; floor ${floor}${missed ? ' missed' : ''}`;
  const ratios = `${digits(ratio, 3)} (plain ${digits(plainRatio, 3)}, median ${digits(medianRatio, 3)})`;
  return `${title}: ${statistic} ${ratios}; slower in ${losses.length} of ${cases} cases${verdict}`;
}

export function limitLine({ work, figures, missed }: Limit): string {
  const parts = figures.map(({ label, value, unit }) => `${label} ${digits(value, 3)} ${unit}`);
  return `${work}: ${parts.join(', ')}${missed ? '; floor missed' : ''}`;
}

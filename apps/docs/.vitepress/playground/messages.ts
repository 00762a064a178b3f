import type { Chart } from '../chart/chart.ts';

/** What the page sends to a new worker. */
export interface Job {
  code: string;
  files: Map<string, File>;
}

export interface Printed {
  kind: 'log' | 'warning' | 'error';
  text: string;
}

/** The error that ended a program, with the line of the program that it came from. */
export interface Failure {
  kind: 'failure';
  text: string;
  line?: number;
}

/** One piece of a program's output. */
export type Entry = Printed | Failure | { kind: 'chart'; chart: Chart };

/** What a worker sends to the page. */
export type Report = Entry | { kind: 'finished'; milliseconds: number };

export type Send = (report: Report) => void;

import * as Plot from '@observablehq/plot';
import { duration, isLoss, type Row, ratioOf, ratioText } from './published.ts';

const reuse = (row: Row): number => ratioOf(row, 'reuse');
const plain = (row: Row): number => ratioOf(row, 'plain');
const colorOf = (row: Row): string => `var(--nd-c-series-${isLoss(row) ? 2 : 1})`;
const describe = (row: Row): string =>
  `${row.work}\n${row.peer}: ${duration(row.peerTime)}\nndkit: ${duration(row.reuseTime)}`;

/** A logarithmic scale that holds the rows' ratios and floors, and at least 0.1 to 10. */
function ratioScale(rows: Row[]): Plot.ScaleOptions {
  const ratios = rows.flatMap((row) => [reuse(row), plain(row), row.floor ?? 1]);
  const domain = [Math.min(0.1, ...ratios) / 1.2, Math.max(10, ...ratios) * 1.2];
  const powers = [0.0001, 0.001, 0.01, 0.1, 1, 10, 100, 1000, 10000];
  const ticks = powers.filter((tick) => tick >= domain[0] && tick <= domain[1]);
  return { type: 'log', domain, ticks, tickFormat: (tick) => `${tick}×`, grid: true, label: null };
}

const STYLE = { fontSize: '12px', fontFamily: 'inherit' };
const parity = (): Plot.RuleX => Plot.ruleX([1], { strokeOpacity: 0.6 });

/** Every row as a dot, in one strip for each suite. */
export function drawOverview(rows: Row[], width: number): Element {
  const suites = [...new Set(rows.map(({ suite }) => suite))];
  const place = { x: reuse, y: 'suite' };
  const tip = { fill: 'var(--vp-c-bg)', title: describe };
  return Plot.plot({
    width,
    height: 26 * suites.length + 34,
    marginLeft: 84,
    marginTop: 26,
    marginBottom: 8,
    marginRight: 16,
    style: STYLE,
    ariaLabel: "The peer's time divided by ours, for every row, by suite",
    x: { ...ratioScale(rows), axis: 'top' },
    y: { domain: suites, label: null, tickSize: 0, grid: true },
    marks: [
      parity(),
      Plot.dot(rows, { ...place, r: 4.5, fill: colorOf, fillOpacity: 0.7 }),
      Plot.tip(rows, Plot.pointer({ ...place, ...tip })),
    ],
  });
}

/** A line for each row, with both of its ratios and its floor. When narrow, labels stand above. */
export function drawRows(rows: Row[], width: number): Element {
  const isNarrow = width < 600;
  const marginLeft = isNarrow ? 2 : Math.round(width * 0.6);
  const y = (row: Row): number => rows.indexOf(row);
  const isFirstOfWork = (row: Row): boolean => rows[y(row) - 1]?.work !== row.work;
  const label = { y, frameAnchor: 'left', textOverflow: 'ellipsis', title: describe } as const;
  const muted = 'var(--vp-c-text-2)';
  const labels = isNarrow
    ? [
        Plot.text(rows, {
          ...label,
          text: (row) => `${row.work} · ${row.peer}`,
          dy: -14,
          lineWidth: width / 12,
          stroke: 'var(--vp-c-bg)',
          strokeWidth: 5,
          fill: 'currentColor',
        }),
      ]
    : [
        Plot.text(rows.filter(isFirstOfWork), {
          ...label,
          text: 'work',
          dx: -marginLeft,
          lineWidth: (marginLeft - 135) / 12,
        }),
        Plot.text(rows, { ...label, text: 'peer', dx: -125, lineWidth: 10, fill: muted }),
      ];
  const floored = rows.filter(({ floor }) => floor !== undefined);
  return Plot.plot({
    width,
    height: (isNarrow ? 38 : 22) * rows.length + (isNarrow ? 40 : 30),
    marginLeft,
    marginTop: 26,
    marginBottom: 4,
    marginRight: 40,
    style: STYLE,
    ariaLabel: `The peer's time divided by ours, in the suite ${rows[0].suite}`,
    x: { ...ratioScale(rows), axis: 'top' },
    y: { type: 'band', domain: rows.map(y), axis: null, padding: 0, insetTop: isNarrow ? 10 : 0 },
    marks: [
      parity(),
      labels,
      Plot.ruleY(rows, { y, x1: 1, x2: reuse, stroke: colorOf, strokeWidth: 2 }),
      Plot.dot(rows, { y, x: plain, r: 3.5, stroke: colorOf, fill: 'var(--vp-c-bg)' }),
      Plot.dot(rows, { y, x: reuse, r: 4.5, fill: colorOf, title: describe }),
      Plot.tickX(floored, { y, x: 'floor', strokeWidth: 2, inset: isNarrow ? 12 : 4 }),
      Plot.text(rows, {
        y,
        text: (row) => ratioText(reuse(row)),
        frameAnchor: 'right',
        dx: 38,
        fill: colorOf,
        fontWeight: 600,
        fontVariant: 'tabular-nums',
      }),
    ],
  });
}

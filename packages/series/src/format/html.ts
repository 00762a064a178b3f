import { linesOf, mapTexts, type TextColumn } from './table.ts';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

export function formatHtml(source: TextColumn[]): string {
  const table = mapTexts(source, (text) => text.replace(/[&<>"']/g, (char) => ENTITIES[char]));
  const [header, ...rows] = linesOf(table).map((line, row) => {
    const cells = line.map((text, k) =>
      row === 0 || table[k].isLabel ? `<th>${text}</th>` : `<td>${text}</td>`,
    );
    return `    <tr>${cells.join('')}</tr>`;
  });
  return [
    '<table>',
    '  <thead>',
    header,
    '  </thead>',
    '  <tbody>',
    ...rows,
    '  </tbody>',
    '</table>',
  ].join('\n');
}

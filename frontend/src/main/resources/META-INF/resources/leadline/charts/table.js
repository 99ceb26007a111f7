// @ts-check
/* Builds the table that org.leadline.frontend.results.exhibit.Table writes. */
import { element, key } from './parts.js';

/**
 * @typedef {{text: string, tone: string, hint: string}} Mark
 * @typedef {{text: string, error?: string, shade?: number, colour?: string, tag?: string, href?: string, hint?: string, marks?: Mark[]}} Cell
 *   A shade runs from -1, the worst, to 1.
 * @typedef {{title: string, note: string, hint: string, metric?: string, href?: string, sorted?: boolean}} Column
 * @typedef {{label: string, columns: Column[], rows: Cell[][]}} Table
 */

const DEEPEST_TINT = 48;

/** @type {(content: HTMLElement, href: string | undefined) => HTMLElement} */
const linked = (content, href) => (href ? Object.assign(element('a', '', content), { href }) : content);

/** @type {(made: HTMLElement, hint: string | undefined) => HTMLElement} */
const hinted = (made, hint) => (hint ? Object.assign(made, { title: hint }) : made);

/**
 * Given a way to resolve its colours, the table stands on its own, without links.
 * @type {(table: Table, resolve?: import('./parts.js').Resolve) => HTMLElement}
 */
export const tableOf = ({ label, columns, rows }, resolve) => {
  const numeric = columns.map((_, at) => rows.some((row) => row[at].error !== undefined));
  const headings = columns.map((column, at) => {
    const title = linked(element('span', '', column.title), resolve ? undefined : column.href);
    const heading = hinted(element('th', numeric[at] ? 'number' : '', title, element('small', '', column.note)), column.hint);
    heading.ariaSort = column.sorted ? 'other' : null;
    return Object.assign(heading, { scope: 'col' });
  });

  /** @type {(cell: Cell, at: number) => HTMLElement} */
  const cellOf = (cell, at) => {
    const text = cell.colour
      ? key({ name: cell.text, tag: cell.tag, colour: resolve?.(cell.colour) ?? cell.colour })
      : element('span', numeric[at] ? 'value' : '', cell.text);
    const made = hinted(element(at ? 'td' : 'th', numeric[at] ? 'number' : '', linked(text, resolve ? undefined : cell.href)), cell.hint);
    if (cell.error) {
      made.append(' ', element('small', 'error', cell.error));
    }
    cell.marks?.forEach((mark) => made.append(' ', hinted(element('span', `tag ${mark.tone}`, mark.text), mark.hint)));
    if (cell.shade !== undefined) {
      const tint = Math.round(DEEPEST_TINT * Math.abs(cell.shade));
      made.style.background = `color-mix(in srgb, var(${cell.shade > 0 ? '--better' : '--worse'}) ${tint}%, transparent)`;
    }
    if (columns[at].metric) {
      made.dataset.metric = columns[at].metric;
    }
    return at ? made : Object.assign(made, { scope: 'row' });
  };

  const body = element('tbody', '', ...rows.map((row) => element('tr', '', ...row.map(cellOf))));
  return Object.assign(element('table', 'figures', element('thead', '', element('tr', '', ...headings)), body), { ariaLabel: label });
};

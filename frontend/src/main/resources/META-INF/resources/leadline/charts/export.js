// @ts-check
/* Saves charts as PNG, SVG and CSV. */
import { kindOf } from './kinds.js';
import { element } from './parts.js';
import { inLight, picture } from './picture.js';

/** @typedef {import('./picture.js').Subject} Subject */

const PIXELS_PER_POINT = 2;

/** @type {(content: Blob, title: string, extension: string) => void} */
export const save = (content, title, extension) => {
  const name = title.toLowerCase().match(/[\p{L}\p{N}]+/gu)?.slice(0, 10).join('-') ?? 'leadline';
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: `${name}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
};

/** @type {(subject: Subject) => Blob} */
const svg = (subject) =>
  new Blob([new XMLSerializer().serializeToString(inLight((resolve) => picture(subject, resolve)))], { type: 'image/svg+xml' });

/** @type {(subject: Subject) => Promise<Blob>} */
const png = async (subject) => {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg(subject)) });
  await image.decode();
  const canvas = new OffscreenCanvas(PIXELS_PER_POINT * image.width, PIXELS_PER_POINT * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
};

/**
 * As in the result files, text that a spreadsheet would take for a formula gets an apostrophe in front.
 * @type {(value: string | number | null) => string}
 */
const cell = (value) => {
  if (typeof value !== 'string') {
    return String(value ?? '');
  }
  const text = /^(\s*[=+\-@]|[\t\r])/.test(value) ? `'${value}` : value;
  return /[",;\r\n\t]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
};

/**
 * The charts' figures in one table, without the columns that none of them fills.
 * @type {(subject: Subject) => Blob}
 */
const csv = ({ plots }) => {
  const tables = plots.map((drawing) => kindOf(drawing).records(drawing));
  const rows = tables.flatMap((table, at) => table.slice(1).map((row) => [plots[at].title ?? '', ...row]));
  const headings = ['chart', ...tables[0][0]];
  const filled = headings.map((_, column) => rows.some((row) => row[column] !== null && row[column] !== ''));
  const lines = [headings, ...rows].map((row) => `${row.filter((_, column) => filled[column]).map(cell).join(',')}\n`);
  return new Blob(lines, { type: 'text/csv;charset=utf-8' });
};

/**
 * A button for each format.
 * @type {(subject: () => Subject) => HTMLElement}
 */
export const exportButtons = (subject) =>
  element('span', 'exports', ...Object.entries({ png, svg, csv }).map(([extension, write]) => {
    const button = element('button', '', extension.toUpperCase());
    button.title = `Save as ${extension.toUpperCase()}`;
    button.onclick = async () => save(await write(subject()), subject().title ?? '', extension);
    return button;
  }));

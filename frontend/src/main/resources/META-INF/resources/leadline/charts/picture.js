// @ts-check
/* Draws charts as one free-standing SVG picture, in the light colours whatever the page has. */
import { kindOf, legendOf } from './kinds.js';
import { BODY, SECONDARY, echarts, fullName, theme, wrapped } from './parts.js';

/**
 * @typedef {import('./parts.js').Drawing} Drawing
 * @typedef {{title?: string, hint?: string, source?: string, plots: Drawing[]}} Subject
 */

const SVG = 'http://www.w3.org/2000/svg';
const WIDTH = 960;
const MARGIN = 16;
const NOT_IN_XML = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\ufffe\uffff]/g;

/**
 * Does the work with the light theme's colours. The page is not painted meanwhile, so nothing flickers.
 * @template T
 * @param {(resolve: import('./parts.js').Resolve) => T} work
 */
export const inLight = (work) => {
  const root = document.documentElement;
  const scheme = root.getAttribute('theme') ?? 'light';
  root.setAttribute('theme', 'light');
  try {
    return work(theme());
  } finally {
    root.setAttribute('theme', scheme);
  }
};

/** @type {(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]) => Element} */
const shape = (tag, attributes, ...children) => {
  const made = document.createElementNS(SVG, tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, String(value)));
  made.append(...children);
  return made;
};

/** @type {(drawing: Drawing, width: number, height: number, resolve: import('./parts.js').Resolve) => Element} */
const chart = (drawing, width, height, resolve) => {
  const drawn = echarts.init(null, null, { renderer: 'svg', ssr: true, width, height });
  drawn.setOption(kindOf(drawing).option(drawing, { resolve, width }));
  const markup = drawn.renderToSVGString({ cssEmphasis: false }).replace(NOT_IN_XML, '');
  drawn.dispose();
  return new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement;
};

/** @type {(subject: Subject, resolve: import('./parts.js').Resolve) => Element} */
export const picture = ({ title, hint, source, plots }, resolve) => {
  const font = resolve('var(--lumo-font-family)');
  const root = shape('svg', { role: 'img', 'font-family': font }, shape('rect', { width: '100%', height: '100%', fill: '#fff' }));
  const inner = WIDTH - 2 * MARGIN;
  let top = MARGIN;

  /** @type {(text: string, x: number, y: number, width: number, size: number, colour: string, most: number) => number} */
  const write = (text, x, y, width, size, colour, most) => {
    const lines = text ? wrapped(text.replace(NOT_IN_XML, ''), Math.floor(width / (0.58 * size)), most) : [];
    lines.forEach((line, at) => root.append(shape('text', { x, y: y + size + 1.35 * size * at, 'font-size': size, fill: resolve(colour) }, line)));
    return 1.35 * size * lines.length;
  };

  top += write(title ?? '', MARGIN, top, inner, 18, BODY, 3);
  top += write(hint ?? '', MARGIN, top, inner, 12, SECONDARY, 6);
  const columns = Math.min(plots.length, plots[0].type === 'rows' || plots.length === 4 ? 2 : 3);
  const width = Math.floor(inner / columns);
  for (let first = 0; first < plots.length; first += columns) {
    const row = plots.slice(first, first + columns);
    const height = Math.max(...row.map((drawing) => drawing.height ?? (plots.length > 1 ? 230 : 420)));
    top += 6 + Math.max(...row.map((drawing, at) => write(drawing.title ?? '', MARGIN + at * width, top + 6, width - 10, 12, BODY, 2)));
    row.forEach((drawing, at) =>
      root.append(shape('g', { transform: `translate(${MARGIN + at * width} ${top})` }, chart(drawing, width - 10, height, resolve))));
    top += height + 6;
  }

  const entries = legendOf(plots);
  const longest = Math.max(0, ...entries.map((named) => fullName(named).length));
  const across = Math.max(2, Math.floor(inner / (30 + 7 * longest)));
  for (let first = 0; first < entries.length; first += across) {
    top += 3 + Math.max(...entries.slice(first, first + across).map((named, at) => {
      const x = MARGIN + (at * inner) / across;
      const dash = named.kind === 'dashed';
      root.append(shape('rect', { x, y: top + (dash ? 7 : 3), width: 10, height: dash ? 2 : 10, rx: 5, fill: resolve(named.colour) }));
      return write(fullName(named), x + 16, top, inner / across - 22, 12, BODY, 4);
    }));
  }
  top += 6 + write(source ?? '', MARGIN, top + 6, inner, 10, SECONDARY, 3) + MARGIN / 2;
  Object.entries({ width: WIDTH, height: Math.ceil(top), viewBox: `0 0 ${WIDTH} ${Math.ceil(top)}`, 'aria-label': plots[0].label })
    .forEach(([name, value]) => root.setAttribute(name, String(value).replace(NOT_IN_XML, '')));
  return root;
};

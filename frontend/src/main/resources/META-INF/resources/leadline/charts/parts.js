// @ts-check
/* What the kinds of chart share. Text is always set as text, never as markup, so that names stay names. */
import * as echarts from '../../_static/echarts/6.0.0/dist/echarts.esm.min.js';

export { echarts };

/**
 * @typedef {number | null} Value
 * @typedef {{title: string, unit: string, whole: boolean, min: Value, max: Value}} Axis
 * @typedef {{axis: 'xAxis' | 'yAxis', at: number, label: string}} Rule
 * @typedef {{name: string, colour: string, tag?: string, kind?: string}} Named A tag is an MP's number.
 * @typedef {{type: 'xy' | 'rows' | 'spider', label: string, title?: string, legend: boolean, height?: number}} Drawing
 * @typedef {(colour: string) => string} Resolve
 * @typedef {{resolve: Resolve, width: number, focus?: string}} Setting With a focus, other tags are drawn faintly.
 * @typedef {(string | Value)[][]} Records The first holds the headings.
 */

const TIP_NUMBER = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });
const ERROR_NUMBER = new Intl.NumberFormat('en', { maximumSignificantDigits: 1 });
const AXIS_NUMBER = new Intl.NumberFormat('en', { maximumSignificantDigits: 6 });
const AXIS_LARGE = new Intl.NumberFormat('en', { maximumSignificantDigits: 4, notation: 'compact' });

export const SECONDARY = 'var(--lumo-secondary-text-color)';
export const BODY = 'var(--lumo-body-text-color)';

/** @type {(tag: string, className: string, ...children: (Node | string)[]) => HTMLElement} */
export const element = (tag, className, ...children) => {
  const made = document.createElement(tag);
  if (className) {
    made.className = className;
  }
  made.append(...children);
  return made;
};

/**
 * The page does not wait for modules. A property that was set before its element was defined lies on the element itself,
 * where it hides the setter; this hands it over.
 * @type {(host: HTMLElement, property: string) => void}
 */
export const takeEarly = (host, property) => {
  if (Object.hasOwn(host, property)) {
    const value = Reflect.get(host, property);
    Reflect.deleteProperty(host, property);
    Reflect.set(host, property, value);
  }
};

/**
 * Looks up the theme's colours as they are now.
 * @returns {Resolve}
 */
export const theme = () => {
  const style = getComputedStyle(document.documentElement);
  /** @type {Map<string, string>} */
  const known = new Map();
  return (value) => {
    if (!known.has(value)) {
      known.set(value, value.startsWith('var(') ? style.getPropertyValue(value.slice(4, -1)).trim() : value);
    }
    return known.get(value) ?? value;
  };
};

/** @type {(named: Named, setting: Setting) => string} */
export const colourOf = (named, { resolve, focus }) =>
  focus && named.tag && named.tag !== focus ? echarts.color.modifyAlpha(resolve(named.colour), 0.12) : resolve(named.colour);

/** @type {(named: Named) => string} */
export const fullName = (named) => (named.tag ? `${named.tag} · ${named.name}` : named.name);

/** @type {(named: Named) => HTMLElement} */
export const key = (named) => {
  const swatch = element('span', named.kind === 'dashed' ? 'swatch dash' : 'swatch');
  swatch.style.background = named.colour;
  swatch.style.opacity = named.kind === 'band' ? '0.35' : '1';
  const made = element('span', 'key', swatch, fullName(named));
  if (named.tag) {
    made.dataset.tag = named.tag;
  }
  return made;
};

/**
 * Each name once.
 * @type {(entries: Named[]) => Named[]}
 */
export const distinct = (entries) => [...new Map(entries.map((named) => [fullName(named), named])).values()];

/** @type {(value: Value, axis: Axis) => string} */
export const number = (value, axis) => {
  if (value === null || axis.whole) {
    return String(value ?? '–');
  }
  return value !== 0 && Math.abs(value) < 1e-4 ? value.toExponential(0) : TIP_NUMBER.format(value);
};

/** @type {(text: string, axis: Axis) => string} */
export const withUnit = (text, axis) => (axis.unit ? `${text}${axis.unit === '%' ? '' : ' '}${axis.unit}` : text);

/** @type {(value: Value, error: Value | undefined, axis: Axis) => string} */
export const estimate = (value, error, axis) =>
  withUnit(number(value, axis) + (error ? ` ± ${ERROR_NUMBER.format(error)}` : ''), axis);

/** @type {(low: Value, high: Value, axis: Axis) => string} */
export const range = (low, high, axis) => `${number(low, axis)} to ${number(high, axis)}`;

/** @type {(axis: Axis) => string} */
export const axisName = (axis) => (axis.unit ? `${axis.title} (${axis.unit})` : axis.title);

/** @type {(label: Node | string, value: string) => HTMLElement} */
export const tipRow = (label, value) => element('div', '', element('span', '', label), element('b', '', value));

/** @type {(heading: Node | string, rows: HTMLElement[]) => HTMLElement} */
export const tip = (heading, rows) => element('div', 'chart-tip', element('b', '', heading), ...rows);

/**
 * Breaks text into lines of about so many characters. What does not fit is taken from the middle, because long names
 * tend to differ at their ends.
 * @type {(text: string, width: number, most: number) => string[]}
 */
export const wrapped = (text, width, most) => {
  const lines = text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S{${width}}`, 'gu')) ?? [''];
  return lines.length <= most ? lines : [...lines.slice(0, most - 1), `…${[...text].slice(1 - width).join('')}`];
};

/** @type {(axis: Axis, resolve: Resolve) => object} */
export const valueAxis = (axis, resolve) => {
  const color = resolve(SECONDARY);
  const lineStyle = { color: resolve('var(--line)') };
  return {
    type: 'value',
    name: axisName(axis),
    nameLocation: 'middle',
    nameGap: 26,
    nameTextStyle: { color, fontSize: 13 },
    scale: true,
    min: axis.min ?? (axis.whole ? 'dataMin' : null),
    max: axis.max ?? (axis.whole ? 'dataMax' : null),
    minInterval: axis.whole ? 1 : 0,
    axisLine: { onZero: false, lineStyle },
    axisTick: { lineStyle },
    splitLine: { show: !axis.whole, lineStyle },
    axisLabel: {
      color,
      hideOverlap: true,
      formatter: (/** @type {number} */ value) =>
        axis.whole ? String(value) : (Math.abs(value) >= 1e6 ? AXIS_LARGE : AXIS_NUMBER).format(value),
    },
  };
};

/** @type {(rules: Rule[], resolve: Resolve, verticalLabel?: string) => object} */
export const ruleLines = (rules, resolve, verticalLabel = 'end') => ({
  silent: true,
  symbol: 'none',
  precision: 10,
  lineStyle: { color: resolve(SECONDARY), type: 'dashed', width: 1 },
  data: rules.map((rule) => ({
    [rule.axis]: rule.at,
    label: {
      color: resolve(SECONDARY),
      formatter: () => rule.label,
      position: rule.axis === 'xAxis' ? verticalLabel : 'insideStartTop',
      distance: 2,
    },
  })),
});

/**
 * The options of every chart, with the tooltip's own added.
 * @type {(resolve: Resolve, tooltip: object) => object}
 */
export const frame = (resolve, tooltip) => ({
  animation: false,
  textStyle: { fontFamily: resolve('var(--lumo-font-family)').replaceAll('"', "'") },
  tooltip: {
    confine: true,
    backgroundColor: resolve('var(--surface)'),
    borderColor: resolve('var(--line)'),
    textStyle: { color: resolve(BODY), fontSize: 13 },
    ...tooltip,
  },
});

/** @type {(right?: number) => object} */
export const grid = (right = 8) => ({ left: 2, right, top: 20, bottom: 4, outerBoundsMode: 'same', outerBoundsContain: 'all' });

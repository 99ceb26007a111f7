// @ts-check
/* Draws what org.leadline.frontend.chart.RowPlot writes: a named row for each thing, along one axis of values. */
import {
  BODY, axisName, colourOf, estimate, frame, fullName, grid, key, range, ruleLines, tip, tipRow, valueAxis, withUnit, wrapped,
} from './parts.js';

/**
 * @typedef {import('./parts.js').Value} Value
 * @typedef {import('./parts.js').Setting} Setting
 * @typedef {import('./parts.js').Named & {kind: 'box' | 'violin' | 'estimate' | 'bar', values: number[], offset: number, hollow?: boolean}} Mark
 *   Values are a box's five percentiles; a violin's value and width, in turn; an estimate, its error and its interval; a bar's ends.
 * @typedef {import('./parts.js').Named & {href?: string, marks: Mark[]}} Row
 * @typedef {import('./parts.js').Drawing & {x: import('./parts.js').Axis, span: Value[], rows: Row[], rules: import('./parts.js').Rule[]}} RowPlot
 */

const CHARACTER_WIDTH = 6.6;

/**
 * A mark's shapes, around the height y in a row that is so high.
 * @type {(mark: Mark, x: (value: number) => number, y: number, height: number, setting: Setting) => object[]}
 */
const shapes = (mark, x, y, height, setting) => {
  const colour = colourOf(mark, setting);
  const v = mark.values;
  /** @type {(from: number, to: number) => object} */
  const across = (from, to) => ({ type: 'line', shape: { x1: x(from), y1: y, x2: x(to), y2: y }, style: { stroke: colour, lineWidth: 1.75 } });
  /** @type {(from: number, to: number, half: number, style: object) => object} */
  const block = (from, to, half, style) => ({ type: 'rect', shape: { x: x(from), y: y - half, width: x(to) - x(from), height: 2 * half }, style });
  switch (mark.kind) {
    case 'box':
      return [
        across(v[0], v[1]),
        across(v[3], v[4]),
        block(v[1], v[3], 0.24 * height, { fill: colour, fillOpacity: 0.35, stroke: colour, lineWidth: 1.25 }),
        { type: 'line', shape: { x1: x(v[2]), y1: y - 0.3 * height, x2: x(v[2]), y2: y + 0.3 * height }, style: { stroke: colour, lineWidth: 3 } },
      ];
    case 'violin': {
      /** @type {(side: number) => number[][]} */
      const edge = (side) => v.flatMap((value, at) => (at % 2 ? [] : [[x(value), y + side * 0.45 * height * v[at + 1]]]));
      return [{ type: 'polygon', shape: { points: [...edge(1), ...edge(-1).reverse()] }, style: { fill: colour, fillOpacity: 0.25, stroke: colour, lineWidth: 1 } }];
    }
    case 'bar':
      return [block(v[0], v[1], 0.32 * height, { fill: colour, stroke: setting.resolve('var(--surface)'), lineWidth: 1 })];
    default:
      return [
        ...(v[2] === null ? [] : [across(v[2], v[3])]),
        {
          type: 'circle',
          shape: { cx: x(v[0]), cy: y, r: 4.5 },
          style: { fill: mark.hollow ? setting.resolve('var(--surface)') : colour, stroke: colour, lineWidth: 1.75 },
        },
      ];
  }
};

/** @type {(plot: RowPlot, row: Row) => HTMLElement} */
const tipOfRow = ({ x }, row) =>
  tip(key(row), row.marks.flatMap(({ kind, name, values: v }) => {
    switch (kind) {
      case 'box':
        return [
          tipRow('Median', estimate(v[2], null, x)),
          tipRow('Middle 50%', withUnit(range(v[1], v[3], x), x)),
          tipRow('Middle 90%', withUnit(range(v[0], v[4], x), x)),
        ];
      case 'bar':
        return name ? [tipRow(name, estimate(v[1] - v[0], null, x))] : [];
      case 'estimate':
        return [tipRow(name, estimate(v[0], v[1], x))];
      default:
        return [];
    }
  }));

/** @type {(plot: RowPlot, setting: Setting) => object} */
export const option = (plot, setting) => {
  const { resolve, width } = setting;
  const characters = Math.floor(Math.min(0.42 * width, 320) / CHARACTER_WIDTH);
  const ends = [plot.span[0] ?? 0, plot.span[1] ?? 1];
  return {
    ...frame(resolve, { trigger: 'item', formatter: (/** @type {any} */ item) => tipOfRow(plot, plot.rows[item.dataIndex]) }),
    grid: grid(14),
    xAxis: valueAxis(plot.x, resolve),
    yAxis: {
      type: 'category',
      inverse: true,
      data: plot.rows.map((_, at) => String(at)),
      axisLine: { show: false },
      axisTick: { show: false },
      axisLabel: {
        color: resolve(BODY),
        interval: 0,
        lineHeight: 13,
        formatter: (/** @type {string} */ at) => wrapped(fullName(plot.rows[Number(at)]), characters, 2).join('\n'),
      },
    },
    series: [{ type: 'line', data: [], markLine: ruleLines(plot.rules, resolve, 'start') }, {
      type: 'custom',
      data: plot.rows.map((row, at) => ({ value: [...ends, at], href: row.href })),
      dimensions: ['from', 'to', 'row'],
      encode: { x: [0, 1], y: 2 },
      renderItem: (/** @type {any} */ item, /** @type {any} */ api) => {
        const { x: left, width: across } = item.coordSys;
        const y = api.coord([ends[0], item.dataIndex])[1];
        const height = api.size([0, 1])[1];
        /** @type {(value: number) => number} */
        const x = (value) => Math.max(left, Math.min(left + across, api.coord([value, item.dataIndex])[0]));
        const strip = { type: 'rect', shape: { x: left, y: y - height / 2, width: across, height }, style: { fill: 'transparent' } };
        const marks = plot.rows[item.dataIndex].marks.flatMap((mark) => shapes(mark, x, y + mark.offset * height, height, setting));
        return { type: 'group', emphasisDisabled: true, children: [strip, ...marks] };
      },
    }],
  };
};

/** @type {(plot: RowPlot) => import('./parts.js').Named[]} */
export const legend = (plot) => plot.rows.flatMap((row) => row.marks.filter((mark) => mark.kind === 'bar' && mark.name));

/** @type {(plot: RowPlot) => import('./parts.js').Records} */
export const records = (plot) => [
  ['row', 'axis', 'part', 'value', 'se', 'density'],
  ...plot.rows.flatMap((row) => row.marks.flatMap(({ kind, name, values: v }) => {
    /** @type {(string | Value)[][]} */
    const parts = {
      box: () => ['5%', '25%', 'median', '75%', '95%'].map((part, at) => [part, v[at], null, null]),
      violin: () => v.flatMap((value, at) => (at % 2 ? [] : [['violin', value, null, v[at + 1]]])),
      bar: () => (name ? [[name, Number((v[1] - v[0]).toPrecision(6)), null, null]] : []),
      estimate: () => [[name, v[0], v[1], null]],
    }[kind]();
    return parts.map((part) => [row.name, axisName(plot.x), ...part]);
  })),
];

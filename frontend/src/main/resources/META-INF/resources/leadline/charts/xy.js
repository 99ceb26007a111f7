// @ts-check
/* Draws what org.leadline.frontend.chart.Plot writes. */
import {
  BODY, SECONDARY, axisName, colourOf, echarts, estimate, frame, grid, key, number, range, ruleLines, tip, tipRow, valueAxis, withUnit,
} from './parts.js';

/**
 * @typedef {import('./parts.js').Value} Value
 * @typedef {import('./parts.js').Axis} Axis
 * @typedef {import('./parts.js').Setting} Setting
 * @typedef {import('./parts.js').Named & {kind: 'line' | 'dashed' | 'thin' | 'dots' | 'band' | 'stack' | 'point' | 'marks',
 *   rows: Value[][], labels?: string[], diameter?: number, href?: string, outline?: 'hollow' | 'failed', of?: string}} Series
 *   Rows are [x, y] or [x, y, error]; for a band [x, low, high]; for a stack [x, low, high, error];
 *   for a point [x, y, xLow, xHigh, yLow, yHigh]; for marks [x, y, yLow, yHigh, id].
 * @typedef {{x: Value[], y: Value[], colour: string, label: string, corner: string}} Area
 * @typedef {import('./parts.js').Drawing & {x: Axis, y: Axis, series: Series[], rules: import('./parts.js').Rule[], areas: Area[]}} Plot
 */

/** With more tagged lines than this, colour alone no longer tells them apart, and each ends in its tag where there is room. */
const MOST_UNLABELLED = 6;
/** With more series than this, bars fade unless they are in focus, and a tooltip lists only the highest and lowest. */
const CROWD = 24;

/** @type {(series: Series[], x: number) => Series[]} */
const extremes = (series, x) => {
  const tagged = series.filter((one) => one.tag && one.kind === 'line');
  /** @type {(one: Series) => number} */
  const y = (one) => one.rows.find((row) => row[0] === x)?.[1] ?? 0;
  return tagged.length <= CROWD ? series : tagged.sort((a, b) => y(b) - y(a)).filter((_, at) => at < 6 || at >= tagged.length - 6);
};

/** @type {(plot: Plot, x: number) => HTMLElement} */
const tipAt = (plot, x) =>
  tip(withUnit(`${plot.x.title} ${number(x, plot.x)}`, plot.x), extremes(plot.series, x).flatMap((series) => {
    const row = series.rows.find((candidate) => candidate[0] === x);
    if (!series.name || series.kind === 'thin' || !row || row[1] === null) {
      return [];
    }
    if (series.kind === 'band') {
      return [tipRow(key({ ...series, tag: undefined }), withUnit(range(row[1], row[2], plot.y), plot.y))];
    }
    const stacked = series.kind === 'stack';
    return [tipRow(key(series), estimate(stacked ? (row[2] ?? 0) - row[1] : row[1], row[stacked ? 3 : 2], plot.y))];
  }));

/** @type {(plot: Plot, series: Series) => HTMLElement} */
const tipOfPoint = (plot, series) => {
  const [x, y, xLow, xHigh, yLow, yHigh] = series.rows[0];
  /** @type {(axis: Axis, value: Value, low: Value, high: Value) => HTMLElement} */
  const row = (axis, value, low, high) =>
    tipRow(axis.title, withUnit(number(value, axis), axis) + (low === high ? '' : ` (${range(low, high, axis)})`));
  return tip(key(series), [row(plot.x, x, xLow, xHigh), row(plot.y, y, yLow, yHigh)]);
};

/**
 * The stretches of a band between its gaps.
 * @type {(rows: Value[][]) => Value[][][]}
 */
const stretches = (rows) => {
  /** @type {Value[][][]} */
  const found = [[]];
  rows.forEach((row) => (row.slice(0, 3).includes(null) ? found.push([]) : found[found.length - 1].push(row)));
  return found;
};

/**
 * Where bands of many colours overlap, fills turn to mud; there each is faint, and has an edge to tell it by.
 * @type {(plot: Plot, colour: string) => object}
 */
const bandStyle = (plot, colour) =>
  new Set(plot.series.filter((series) => series.kind === 'band').map((series) => series.colour)).size > 2
    ? { fill: colour, fillOpacity: 0.06, stroke: colour, strokeOpacity: 0.5, lineWidth: 1 }
    : { fill: colour, fillOpacity: 0.19 };

/** @type {(series: Series, style: object) => object} */
const band = (series, style) => ({
  type: 'custom',
  data: series.rows,
  encode: { x: 0, y: [1, 2] },
  clip: true,
  silent: !series.href,
  renderItem: (/** @type {any} */ item, /** @type {any} */ api) => item.dataIndexInside > 0 ? null : {
    type: 'group',
    children: stretches(series.rows).map((rows) => ({
      type: 'polygon',
      shape: { points: [...rows.map(([x, low]) => api.coord([x, low])), ...rows.map(([x, , high]) => api.coord([x, high])).reverse()] },
      style,
      emphasisDisabled: true,
    })),
  },
});

/** @type {(plot: Plot, series: Series, colour: string, setting: Setting) => object[]} */
const point = (plot, series, colour, { resolve, focus }) => {
  const [x, y, xLow, xHigh, yLow, yHigh] = series.rows[0];
  const surface = resolve('var(--surface)');
  const bars = [[xLow, y], [xHigh, y], [null, null], [x, yLow], [x, yHigh]];
  const onColour = echarts.color.lum(colour, 0) > 0.5 ? '#000' : '#fff';
  const faint = focus !== series.tag && plot.series.filter((other) => other.kind === 'point').length > CROWD;
  return [
    { type: 'line', data: bars, color: colour, symbol: 'none', silent: true, lineStyle: { width: 1.5, opacity: faint ? 0.2 : 1 } },
    {
      type: 'scatter',
      data: [[x, y]],
      symbol: series.outline === 'failed' ? 'rect' : 'circle',
      symbolSize: series.tag ? 21 : 15,
      z: focus && focus === series.tag ? 7 : series.outline ? 5 : 6,
      itemStyle: series.outline
        ? { color: surface, opacity: 1, borderColor: colour, borderWidth: 2.5, borderType: series.outline === 'failed' ? [3, 2] : 'solid' }
        : { color: colour, opacity: 1, borderColor: surface, borderWidth: 1.5 },
      label: { show: !!series.tag, formatter: () => series.tag, fontSize: 11, fontWeight: 600, color: series.outline ? resolve(BODY) : onColour },
      tooltip: { trigger: 'item', formatter: () => tipOfPoint(plot, series) },
    },
  ];
};

/** @type {(plot: Plot, series: Series, colour: string, setting: Setting) => object[]} */
const marks = (plot, series, colour, { resolve }) => {
  /** @type {(at: number) => HTMLElement} */
  const tipOfMark = (at) => {
    const [x, y, low, high] = series.rows[at];
    return tipOfPoint(plot, { ...series, name: series.labels?.[at] ?? '', rows: [[x, y, x, x, low, high]] });
  };
  const bars = series.rows.flatMap(([x, , low, high]) => (low === high ? [] : [[x, low], [x, high], [x, null]]));
  return [
    { type: 'line', data: bars, color: colour, symbol: 'none', silent: true, lineStyle: { width: 1.25, opacity: 0.7 } },
    {
      type: 'scatter',
      data: series.rows.map(([x, y, , , id]) => ({ value: [x, y], mark: id })),
      symbolSize: series.diameter,
      z: 5,
      itemStyle: { color: colour, opacity: 1, borderColor: resolve('var(--surface)'), borderWidth: 1 },
      tooltip: { trigger: 'item', formatter: (/** @type {any} */ item) => tipOfMark(item.dataIndex) },
    },
  ];
};

/** @type {(plot: Plot) => boolean} */
const labelsLines = (plot) => plot.series.filter((series) => series.kind === 'line' && series.tag).length > MOST_UNLABELLED;

/** @type {(plot: Plot, series: Series, colour: string, setting: Setting) => object} */
const line = (plot, series, colour, { resolve }) => ({
  type: 'line',
  data: series.rows.map(([x, y]) => [x, y]),
  color: colour,
  showSymbol: series.rows.length === 1,
  symbol: 'circle',
  z: 3,
  triggerLineEvent: !!series.href,
  emphasis: { disabled: true },
  lineStyle: {
    width: { line: labelsLines(plot) ? 2 : 2.5, thin: 1 }[/** @type {string} */ (series.kind)] ?? 1.75,
    type: series.kind === 'dashed' ? 'dashed' : 'solid',
  },
  endLabel: { show: series.kind === 'line' && !!series.tag && labelsLines(plot), formatter: () => series.tag, color: resolve(BODY), fontSize: 11, distance: 4 },
  labelLayout: { hideOverlap: true },
});

/** @type {(plot: Plot, series: Series, setting: Setting) => object[]} */
const drawn = (plot, series, setting) => {
  const colour = colourOf(series, setting);
  switch (series.kind) {
    case 'band':
      return [band(series,  bandStyle(plot, colour))];
    case 'stack':
      return [band(series, { fill: colour, fillOpacity: 0.85 })];
    case 'point':
      return point(plot, series, colour, setting);
    case 'marks':
      return marks(plot, series, colour, setting);
    case 'dots':
      return [{ type: 'scatter', data: series.rows, color: colour, symbolSize: 7, z: 4 }];
    default:
      return [line(plot, series, colour, setting)];
  }
};

/** @type {(plot: Plot, setting: Setting) => object} */
const references = (plot, { resolve }) => ({
  type: 'line',
  data: [],
  markLine: ruleLines(plot.rules, resolve),
  markArea: {
    silent: true,
    data: plot.areas.map((area) => [
      {
        coord: [area.x[0] ?? -Infinity, area.y[0] ?? -Infinity],
        itemStyle: { color: echarts.color.modifyAlpha(resolve(area.colour), Number(resolve('var(--tint)'))) },
        label: { color: resolve(SECONDARY), formatter: () => area.label, position: area.corner },
      },
      { coord: [area.x[1] ?? Infinity, area.y[1] ?? Infinity] },
    ]),
  },
});

/** @type {(plot: Plot, setting: Setting) => object} */
export const option = (plot, setting) => ({
  ...frame(setting.resolve, {
    trigger: plot.series.some((series) => series.kind === 'point' || series.kind === 'marks') ? 'item' : 'axis',
    formatter: (/** @type {any} */ items) => ([items].flat()[0].value ? tipAt(plot, [items].flat()[0].value[0]) : ''),
  }),
  grid: grid(labelsLines(plot) ? 22 : 8),
  xAxis: valueAxis(plot.x, setting.resolve),
  yAxis: valueAxis(plot.y, setting.resolve),
  series: [
    references(plot, setting),
    ...plot.series.flatMap((series) => drawn(plot, series, setting).map((part) => ({ ...part, href: series.href }))),
  ],
});

/** @type {(plot: Plot) => import('./parts.js').Named[]} */
export const legend = (plot) => plot.series.filter((series) => series.name && series.kind !== 'band' && series.kind !== 'thin');

/**
 * A row's y, its standard error, the ends of its band or bar in y, and those in x.
 * @type {(series: Series, row: Value[]) => Value[]}
 */
const figures = (series, row) => {
  switch (series.kind) {
    case 'band':
      return [null, null, row[1], row[2], null, null];
    case 'stack':
      return [row[1] === null ? null : Number(((row[2] ?? 0) - row[1]).toFixed(4)), row[3], null, null, null, null];
    case 'point':
      return [row[1], null, row[4], row[5], row[2], row[3]];
    case 'marks':
      return [row[1], null, row[2], row[3], null, null];
    default:
      return [row[1], row[2] ?? null, null, null, null, null];
  }
};

/** @type {(plot: Plot) => import('./parts.js').Records} */
export const records = (plot) => {
  const [x, y] = [axisName(plot.x), axisName(plot.y)];
  return [
    ['series', 'part', x, y, 'se', 'low', 'high', 'x low', 'x high'],
    ...plot.series.filter((series) => series.colour !== 'transparent').flatMap((series) => series.rows.map((row, at) => [
      series.of ?? series.name,
      series.labels?.[at] ?? (series.of === undefined ? '' : series.name),
      row[0],
      ...figures(series, row),
    ])),
  ];
};

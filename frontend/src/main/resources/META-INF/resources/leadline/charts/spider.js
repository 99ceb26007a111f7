// @ts-check
/* Draws what org.leadline.frontend.chart.SpiderPlot writes. */
import { BODY, colourOf, frame, key, tip, tipRow, wrapped } from './parts.js';

/**
 * @typedef {import('./parts.js').Named & {reach: import('./parts.js').Value[], texts: string[], href?: string}} Web
 * @typedef {import('./parts.js').Drawing & {spokes: string[], series: Web[]}} SpiderPlot
 */

/** The middle is left free, so that a web keeps its shape where an MP is the worst. */
const HUB = -0.12;
const MOST_FILLED = 4;

/** @type {(plot: SpiderPlot, setting: import('./parts.js').Setting) => object} */
export const option = (plot, setting) => {
  const { resolve, width } = setting;
  const lineStyle = { color: resolve('var(--line)') };
  const small = width < 500;
  return {
    ...frame(resolve, {
      trigger: 'item',
      formatter: (/** @type {any} */ item) => {
        const web = plot.series[item.dataIndex];
        return tip(key(web), plot.spokes.map((spoke, at) => tipRow(spoke, web.texts[at])));
      },
    }),
    radar: {
      radius: Math.max(30, Math.min(width / 2 - (small ? 80 : 130), (plot.height ?? 300) / 2 - 34)),
      indicator: plot.spokes.map((name) => ({ name, min: HUB, max: 1 })),
      splitNumber: 4,
      axisNameGap: 8,
      axisName: {
        color: resolve(BODY),
        fontSize: small ? 11 : 13,
        formatter: (/** @type {string} */ name) => wrapped(name, small ? 12 : 18, 2).join('\n'),
      },
      axisLine: { lineStyle },
      splitLine: { lineStyle },
      splitArea: { show: false },
    },
    series: [{
      type: 'radar',
      symbolSize: 5,
      data: plot.series.map((web) => ({
        value: web.reach.map((reach) => reach ?? HUB),
        href: web.href,
        itemStyle: { color: colourOf(web, setting) },
        areaStyle: plot.series.length > MOST_FILLED ? undefined : { opacity: plot.series.length > 1 ? 0.08 : 0.25 },
      })),
    }],
  };
};

/** @type {(plot: SpiderPlot) => import('./parts.js').Named[]} */
export const legend = (plot) => plot.series;

/** @type {(plot: SpiderPlot) => import('./parts.js').Records} */
export const records = (plot) => [
  ['series', 'spoke', 'reach', 'estimate'],
  ...plot.series.flatMap((web) => plot.spokes.map((spoke, at) => [web.name, spoke, web.reach[at], web.texts[at]])),
];

// @ts-check
/* <leadline-chart>: draws its `plot` property, which an org.leadline.frontend.chart.Drawing writes, with ECharts. */
import { exportButtons } from './export.js';
import { kindOf, legendOf } from './kinds.js';
import { echarts, element, key, takeEarly, theme } from './parts.js';

const FOCUS_DELAY = 150;

/**
 * The tag of the legend's entry under the pointer, which every chart brings forward.
 * @type {string | undefined}
 */
let focus;
let focusTimer = 0;

document.addEventListener('pointerover', ({ target }) => {
  const tag = target instanceof Element ? target.closest('.legend [data-tag]')?.getAttribute('data-tag') ?? undefined : undefined;
  clearTimeout(focusTimer);
  if (tag !== focus) {
    focusTimer = setTimeout(() => {
      focus = tag;
      dispatchEvent(new Event('leadline-focus'));
    }, FOCUS_DELAY);
  }
});

export class LeadlineChart extends HTMLElement {
  /** @type {import('./parts.js').Drawing | undefined} */
  #plot;
  /** @type {any} */
  #chart;
  /** @type {any} */
  #option;
  #drawnAt = '';
  #title = element('div', 'title');
  #canvas = element('div', 'plot');
  #legend = element('div', 'legend');
  #exports = exportButtons(() => ({ title: this.#plot?.label, plots: this.#plot ? [this.#plot] : [] }));
  #resizes = new ResizeObserver(() => this.#drawnAt !== this.#size() && this.#draw());
  #redraw = () => this.#draw();

  /** @param {string} json */
  set plot(json) {
    this.#plot = JSON.parse(json);
    this.#draw();
  }

  get plot() {
    return JSON.stringify(this.#plot);
  }

  connectedCallback() {
    this.role = 'group';
    this.#canvas.role = 'img';
    // In an exhibit, the charts share one legend and are exported together.
    this.replaceChildren(this.#title, this.#canvas, ...(this.closest('leadline-exhibit') ? [] : [this.#legend, this.#exports]));
    this.#resizes.observe(this.#canvas);
    addEventListener('leadline-scheme', this.#redraw);
    addEventListener('leadline-focus', this.#redraw);
    takeEarly(this, 'plot');
  }

  disconnectedCallback() {
    removeEventListener('leadline-scheme', this.#redraw);
    removeEventListener('leadline-focus', this.#redraw);
    this.#resizes.disconnect();
    this.#chart?.dispose();
    this.#chart = undefined;
    this.#drawnAt = '';
  }

  #size() {
    return `${this.#canvas.clientWidth} ${this.#canvas.clientHeight}`;
  }

  #draw() {
    const plot = this.#plot;
    if (!plot) {
      return;
    }
    this.ariaLabel = this.#canvas.ariaLabel = plot.label;
    this.#title.textContent = this.#title.title = plot.title ?? '';
    this.#canvas.style.height = plot.height ? `${plot.height}px` : '';
    this.classList.toggle('sized', !!plot.height);
    const entries = legendOf([plot]).map(key);
    if (entries.map((entry) => entry.outerHTML).join('') !== this.#legend.innerHTML) {
      this.#legend.replaceChildren(...entries);
    }
    const width = this.#canvas.clientWidth;
    if (width === 0) {
      return;
    }
    if (this.#chart && this.#drawnAt !== this.#size()) {
      this.#chart.clear();
      this.#chart.resize();
    }
    this.#drawnAt = this.#size();
    this.#chart ??= echarts.init(this.#canvas, null, { renderer: 'svg' }).on('click', (/** @type {any} */ item) => this.#pick(item));
    this.#option = kindOf(plot).option(plot, { resolve: theme(), width, focus });
    this.#chart.setOption(this.#option, { notMerge: true });
  }

  /** @param {any} item */
  #pick(item) {
    const href = item.data?.href ?? this.#option.series[item.seriesIndex]?.href;
    if (item.data?.mark !== undefined) {
      this.dispatchEvent(new CustomEvent('pick', { detail: item.data.mark }));
    } else if (href) {
      // The router follows a click on a link within the page.
      const link = this.appendChild(Object.assign(document.createElement('a'), { href }));
      link.click();
      link.remove();
    }
  }
}

customElements.define('leadline-chart', LeadlineChart);

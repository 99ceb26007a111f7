// @ts-check
/* <leadline-exhibit>: shows its `exhibit` property, which is some charts with one legend, a table, or both. */
import { LeadlineChart } from './chart.js';
import { exportButtons } from './export.js';
import { legendOf } from './kinds.js';
import { element, key, takeEarly } from './parts.js';
import { tableOf } from './table.js';

/** @typedef {import('./picture.js').Subject & {table?: import('./table.js').Table}} Exhibit */

export class LeadlineExhibit extends HTMLElement {
  /** @type {Exhibit} */
  content = { plots: [] };
  #plots = element('div', 'plots');
  #legend = element('div', 'legend');
  #table = Object.assign(element('div', 'scrolls'), { tabIndex: 0, role: 'group' });

  /** @param {string} json */
  set exhibit(json) {
    this.content = JSON.parse(json);
    this.#show();
  }

  connectedCallback() {
    this.replaceChildren(this.#plots, this.#legend, this.#table);
    takeEarly(this, 'exhibit');
    this.#show();
  }

  #show() {
    const { plots, table } = this.content;
    this.#plots.className = `plots of-${plots[0]?.type} ${plots.length > 1 ? 'several' : ''}`;
    [...this.#plots.children].slice(plots.length).forEach((chart) => chart.remove());
    while (this.#plots.children.length < plots.length) {
      this.#plots.append(new LeadlineChart());
    }
    plots.forEach((plot, at) => Object.assign(this.#plots.children[at], { plot: JSON.stringify(plot) }));
    this.#legend.replaceChildren(...legendOf(plots).map(key));
    this.#table.hidden = !table;
    this.#table.ariaLabel = table?.label ?? null;
    this.#table.replaceChildren(...(table ? [tableOf(table)] : []));
  }
}

/** <leadline-exports>: saves the charts of the exhibit in its card. */
class LeadlineExports extends HTMLElement {
  connectedCallback() {
    const exhibit = () => /** @type {LeadlineExhibit} */ (this.closest('.card')?.querySelector('leadline-exhibit'));
    this.replaceChildren(exportButtons(() => exhibit().content));
  }
}

customElements.define('leadline-exhibit', LeadlineExhibit);
customElements.define('leadline-exports', LeadlineExports);

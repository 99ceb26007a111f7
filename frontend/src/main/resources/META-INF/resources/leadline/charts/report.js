// @ts-check
/* <leadline-report>: saves the report inside it as one HTML file, which needs no script, server or other file. */
import { LeadlineExhibit } from './exhibit.js';
import { save } from './export.js';
import { element } from './parts.js';
import { inLight, picture } from './picture.js';
import { tableOf } from './table.js';

/** @type {(name: string) => Promise<string>} */
const styleSheet = async (name) => {
  const response = await fetch(new URL(name, import.meta.url));
  if (!response.ok) {
    throw new Error(`${name} could not be loaded`);
  }
  return response.text();
};

/**
 * A copy without the page's controls, and with its exhibits drawn once and for all.
 * @type {(node: Node, resolve: import('./parts.js').Resolve) => Node[]}
 */
const still = (node, resolve) => {
  if (node instanceof LeadlineExhibit) {
    const { plots, table } = node.content;
    return [...(plots.length ? [picture({ plots }, resolve)] : []), ...(table ? [tableOf(table, resolve)] : [])];
  }
  if (!(node instanceof HTMLElement)) {
    return [node.cloneNode()];
  }
  if (node.hidden || node.classList.contains('on-screen')) {
    return [];
  }
  // A copy of a custom element would come to life, and write its content anew.
  const tag = node.localName.includes('-') ? 'span' : node.localName;
  const copy = element(tag, node.className, ...[...node.childNodes].flatMap((child) => still(child, resolve)));
  return [node instanceof HTMLAnchorElement ? Object.assign(copy, { href: node.href }) : copy];
};

class LeadlineReport extends HTMLElement {
  /** @param {string} title */
  async save(title) {
    const styles = await Promise.all(['table.css', 'report-file.css'].map(styleSheet));
    const page = document.implementation.createHTMLDocument(title);
    page.documentElement.lang = 'en';
    const charset = page.createElement('meta');
    charset.setAttribute('charset', 'utf-8');
    page.head.prepend(charset);
    page.head.append(Object.assign(page.createElement('meta'), { name: 'viewport', content: 'width=device-width' }), element('style', '', ...styles));
    const content = inLight((resolve) => [...this.childNodes].flatMap((child) => still(child, resolve)));
    page.body.append(element('main', '', element('h1', '', title), ...content));
    save(new Blob([`<!doctype html>\n${page.documentElement.outerHTML}\n`], { type: 'text/html' }), title, 'html');
  }
}

customElements.define('leadline-report', LeadlineReport);

// @ts-check
import { distinct } from './parts.js';
import * as rows from './rows.js';
import * as spider from './spider.js';
import * as xy from './xy.js';

/**
 * @typedef {import('./parts.js').Drawing} Drawing
 * @typedef {{option: (drawing: any, setting: import('./parts.js').Setting) => any,
 *   legend: (drawing: any) => import('./parts.js').Named[], records: (drawing: any) => import('./parts.js').Records}} Kind
 */

/** @type {(drawing: Drawing) => Kind} */
export const kindOf = (drawing) => ({ xy, rows, spider })[drawing.type];

/**
 * One legend for several drawings.
 * @type {(drawings: Drawing[]) => import('./parts.js').Named[]}
 */
export const legendOf = (drawings) => distinct(drawings.flatMap((drawing) => (drawing.legend ? kindOf(drawing).legend(drawing) : [])));

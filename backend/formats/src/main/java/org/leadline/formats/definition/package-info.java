/** Reads studies, OMs and MPs, with their presets and grids. Start at {@link Definitions}. */
package org.leadline.formats.definition;

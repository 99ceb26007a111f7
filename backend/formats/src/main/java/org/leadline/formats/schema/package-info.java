/** Derives the reader, the JSON Schema and the parameter page from the engine's declarations. Start at {@link Spec}. */
package org.leadline.formats.schema;

/** Reads text and JSON as people save them. Start at {@link Json}. */
package org.leadline.formats.text;

/** Makes OMs from other programs' files. Start at {@link ModelFiles}. */
package org.leadline.formats.importing;

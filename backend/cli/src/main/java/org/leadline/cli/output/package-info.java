/** What commands show and write: progress, warnings and result folders. Start at {@link ResultFolder}. */
package org.leadline.cli.output;

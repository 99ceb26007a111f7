/** What Leadline reads and writes, in a package for each kind of file. {@link Product} names the release. */
package org.leadline.formats;

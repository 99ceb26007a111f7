/** Projects, their members, and who may do what. Start at {@link Access}. */
package org.leadline.service.projects;

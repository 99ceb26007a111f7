/** The manual within the application. {@link Manual} renders its pages, and {@link ManualLink} leads to them. */
package org.leadline.frontend.manual;

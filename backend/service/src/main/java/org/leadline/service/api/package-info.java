/** The REST resources, which only call services. {@link RunResource} is a typical one. */
package org.leadline.service.api;

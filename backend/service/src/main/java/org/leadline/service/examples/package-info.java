/** Fills a new server with an example. That is {@link ExampleProjects}. */
package org.leadline.service.examples;

/** The records of an operating model, as its file has them. Start at {@link OperatingModel}. */
package org.leadline.engine.model;

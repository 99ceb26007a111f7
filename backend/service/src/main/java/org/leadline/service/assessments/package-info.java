/** Fits assessments on request, within limits of size. That is {@link Assessments}. */
package org.leadline.service.assessments;

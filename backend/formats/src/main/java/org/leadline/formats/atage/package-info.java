/**
 * Makes OMs from assessments whose results are tables by year and age in an object of R: an FLStock, a SAM fit, and the
 * results of ASAP and BAM. Each importer reads its object into an {@link AssessmentResults}. Start at {@link AssessedModel}.
 */
package org.leadline.formats.atage;

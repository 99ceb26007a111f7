/** Fits of OMs as queued work, and the OMs that are saved from them. Start at {@link ConditioningSubmissions}. */
package org.leadline.service.conditionings;

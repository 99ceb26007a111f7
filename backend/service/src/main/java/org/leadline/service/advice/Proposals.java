package org.leadline.service.advice;

import java.util.List;
import org.leadline.service.data.StoredData;

/**
 * The advice of several MPs on the same data, with the defaults of the request filled in.
 *
 * @param cautions where the request departs from earlier advice, or from how the MPs were tested
 */
public record Proposals(
        StoredData data, int year, int lastHistoricalYear, List<Proposal> each, List<String> cautions) {}

package org.leadline.service.runs;

import org.leadline.service.library.ItemKind;

/**
 * A library version that a run or a tuning pins.
 *
 * @param position among those of its kind, in the order of the study
 * @param latestVersion the item's latest version now, which is above {@code version} once it has been edited
 */
public record RunInput(
        ItemKind kind, int position, long itemId, long versionId, String name, int version, int latestVersion) {}

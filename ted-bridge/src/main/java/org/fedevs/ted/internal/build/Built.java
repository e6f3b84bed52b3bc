package org.fedevs.ted.internal.build;

import java.util.List;
import java.util.Map;
import org.fedevs.model.Component;

/**
 * A finished entity, as its parent sees it.
 *
 * @param channels its interface channels by name; a channel that is no array is a list of one
 * @param races whether it, or an entity within it, has a time-out that an event could beat
 */
record Built(Component component, Map<String, List<Terminal>> channels, boolean races) {}

package org.fedevs.source;

import java.util.Optional;

/**
 * A setting that a model offers.
 *
 * @param type the Java type that a setting is read as; a {@code Path} given in a file resolves
 *     against that file's folder
 * @param defaultValue as it would be typed; empty if the parameter must be set
 */
public record Parameter(
    String name, Class<?> type, Optional<String> defaultValue, String description) {}

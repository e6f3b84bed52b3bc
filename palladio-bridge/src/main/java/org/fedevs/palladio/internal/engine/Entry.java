package org.fedevs.palladio.internal.engine;

import org.fedevs.palladio.extension.Key;
import org.jspecify.annotations.Nullable;

/** Context information, newest first. Steps share the entries of those below, so none changes. */
record Entry(Key<?> key, @Nullable Object value, @Nullable Entry next) {}

/**
 * Registers TeD as a kind of target. The packages below follow a model's way: syntax, check,
 * generate, suspend, config, build and runtime.
 */
@NullMarked
package org.fedevs.ted.internal;

import org.jspecify.annotations.NullMarked;

/**
 * Builds a kernel model from a compiled program and a configuration: entities become atomic and
 * coupled models, and mappings become couplings.
 */
@NullMarked
package org.fedevs.ted.internal.build;

import org.jspecify.annotations.NullMarked;

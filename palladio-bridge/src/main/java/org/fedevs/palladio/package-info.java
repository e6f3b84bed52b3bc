/** Palladio architecture models as kernel models: their files, settings, ports and atomics. */
@NullMarked
package org.fedevs.palladio;

import org.jspecify.annotations.NullMarked;

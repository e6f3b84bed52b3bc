/** The seam through which co-simulation takes over a federate's time. Not for users. */
@NullMarked
package org.fedevs.federation.internal;

import org.jspecify.annotations.NullMarked;

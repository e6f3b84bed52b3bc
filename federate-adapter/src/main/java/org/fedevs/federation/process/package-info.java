/** Federates as operating-system processes: joining by hand, and starting all on this host. */
@NullMarked
package org.fedevs.federation.process;

import org.jspecify.annotations.NullMarked;

/** The {@code specialized} scheduler, which generates code for each role in a model. */
@NullMarked
package org.fedevs.internal.specialized;

import org.jspecify.annotations.NullMarked;

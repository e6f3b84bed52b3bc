/** Port values as JSON, for child processes and recordings. */
@NullMarked
package org.fedevs.internal.json;

import org.jspecify.annotations.NullMarked;

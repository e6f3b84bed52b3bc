/** Base classes that turn an existing simulator into an ordinary component, and their check. */
@NullMarked
package org.fedevs.legacy;

import org.jspecify.annotations.NullMarked;

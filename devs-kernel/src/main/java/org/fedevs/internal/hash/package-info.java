/** Hashing whose values are part of the results, and so must never change. */
@NullMarked
package org.fedevs.internal.hash;

import org.jspecify.annotations.NullMarked;

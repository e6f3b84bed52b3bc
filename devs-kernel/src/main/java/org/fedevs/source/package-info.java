/** Where models come from: named sources with parameters, and the front ends that open them. */
@NullMarked
package org.fedevs.source;

import org.jspecify.annotations.NullMarked;

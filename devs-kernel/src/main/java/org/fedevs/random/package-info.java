/** Random streams that give the same bits on every processor and JDK. */
@NullMarked
package org.fedevs.random;

import org.jspecify.annotations.NullMarked;

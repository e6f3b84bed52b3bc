/** Checks that a case's contenders agree, then times them in JMH forks that take turns. */
@NullMarked
package org.fedevs.bench.internal.measure;

import org.jspecify.annotations.NullMarked;

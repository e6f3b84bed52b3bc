/**
 * Checks a model tree and flattens it into numbers and tables that schedulers and partitions share.
 */
@NullMarked
package org.fedevs.internal.plan;

import org.jspecify.annotations.NullMarked;

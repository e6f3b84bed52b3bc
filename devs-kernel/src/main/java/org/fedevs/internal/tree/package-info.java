/** The state behind the model API, kept here so that the kernel can reach it and models cannot. */
@NullMarked
package org.fedevs.internal.tree;

import org.jspecify.annotations.NullMarked;

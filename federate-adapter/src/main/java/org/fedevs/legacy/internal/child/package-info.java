/** A simulator in a child process: its declaration, its protocol and its supervision. */
@NullMarked
package org.fedevs.legacy.internal.child;

import org.jspecify.annotations.NullMarked;

/**
 * Rewrites compiled processes and procedures so that they can wait without a thread. Working on
 * bytecode lets a wait stand in any Java construct, and leaves all checking of the source to javac.
 */
@NullMarked
package org.fedevs.ted.internal.suspend;

import org.jspecify.annotations.NullMarked;

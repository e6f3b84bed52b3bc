/** The two ways in which Fedevs fails: bad input before a run, and a failure during one. */
@NullMarked
package org.fedevs.error;

import org.jspecify.annotations.NullMarked;

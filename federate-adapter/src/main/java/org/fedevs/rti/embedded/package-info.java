/** The in-process RTI: federates are threads, and messages never leave the heap. */
@NullMarked
package org.fedevs.rti.embedded;

import org.jspecify.annotations.NullMarked;

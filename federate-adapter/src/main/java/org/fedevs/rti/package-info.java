/** The HLA services that Fedevs needs, as one small interface that every RTI is reached through. */
@NullMarked
package org.fedevs.rti;

import org.jspecify.annotations.NullMarked;

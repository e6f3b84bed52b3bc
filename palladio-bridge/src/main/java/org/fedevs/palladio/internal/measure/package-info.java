/** Response times and utilisation, in memory that does not grow with the length of the run. */
@NullMarked
package org.fedevs.palladio.internal.measure;

import org.jspecify.annotations.NullMarked;

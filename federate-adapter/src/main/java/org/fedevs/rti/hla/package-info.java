/**
 * The IEEE 1516-2010 binding. It links at run time to whichever RTI is on the class path, so no
 * {@code hla.rti1516e} type is named outside a string. All that is special to Portico is in {@code
 * Portico}.
 */
@NullMarked
package org.fedevs.rti.hla;

import org.jspecify.annotations.NullMarked;

/**
 * What extends a Palladio run from outside: interpreters, and rules that change the architecture.
 */
@NullMarked
package org.fedevs.palladio.extension;

import org.jspecify.annotations.NullMarked;

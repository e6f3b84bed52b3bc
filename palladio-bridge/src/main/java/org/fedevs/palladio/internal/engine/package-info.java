/** Runs simulated users as stacks of steps, on one thread. It knows no Palladio element. */
@NullMarked
package org.fedevs.palladio.internal.engine;

import org.jspecify.annotations.NullMarked;

/**
 * The system of one run: component instances, their connections, containers, links and branches.
 */
@NullMarked
package org.fedevs.palladio.internal.architecture;

import org.jspecify.annotations.NullMarked;

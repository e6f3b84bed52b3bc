/** The one federate that stands for a model, whole or split, among external federates. */
@NullMarked
package org.fedevs.cosim.internal.gateway;

import org.jspecify.annotations.NullMarked;

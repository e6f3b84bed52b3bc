/** What a modeller writes against: atomic and coupled models, their ports and their results. */
@NullMarked
package org.fedevs.model;

import org.jspecify.annotations.NullMarked;

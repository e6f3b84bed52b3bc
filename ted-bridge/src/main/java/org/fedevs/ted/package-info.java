/**
 * Opens models that are written in TeD, a language of nested entities that exchange events over
 * channels.
 */
@NullMarked
package org.fedevs.ted;

import org.jspecify.annotations.NullMarked;

/**
 * Gathers the declarations of a TeD program from its files, and finds the mistakes that need
 * neither javac nor a configuration.
 */
@NullMarked
package org.fedevs.ted.internal.check;

import org.jspecify.annotations.NullMarked;

/**
 * The grammars of TeD source and configuration files, and parsing with errors that people can read.
 */
@NullMarked
package org.fedevs.ted.internal.syntax;

import org.jspecify.annotations.NullMarked;

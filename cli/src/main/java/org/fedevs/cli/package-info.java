/** The {@code fedevs} command: it parses arguments, calls the library and prints. Not an API. */
@NullMarked
package org.fedevs.cli;

import org.jspecify.annotations.NullMarked;

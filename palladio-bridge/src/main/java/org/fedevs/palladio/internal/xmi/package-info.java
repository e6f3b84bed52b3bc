/** Reads Palladio's XMI files into elements, and resolves the references among them. */
@NullMarked
package org.fedevs.palladio.internal.xmi;

import org.jspecify.annotations.NullMarked;

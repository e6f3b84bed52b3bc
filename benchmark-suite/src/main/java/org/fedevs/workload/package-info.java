/**
 * The standard models, which users run by name. Each is written against the public API alone, and
 * gets no help from the kernel that other models lack.
 */
@NullMarked
package org.fedevs.workload;

import org.jspecify.annotations.NullMarked;

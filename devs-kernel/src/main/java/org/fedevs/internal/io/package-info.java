/** Reading and writing users' text, shared by every module that touches a file. */
@NullMarked
package org.fedevs.internal.io;

import org.jspecify.annotations.NullMarked;

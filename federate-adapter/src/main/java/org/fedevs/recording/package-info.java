/** Records what crosses a federate's boundary, and replays either side of it. */
@NullMarked
package org.fedevs.recording;

import org.jspecify.annotations.NullMarked;

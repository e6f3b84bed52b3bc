/** Results for people: the terminal's table, CSV, Markdown and the HTML page with its charts. */
@NullMarked
package org.fedevs.bench.internal.report;

import org.jspecify.annotations.NullMarked;

package org.fedevs.palladio.internal.measure;

import org.jspecify.annotations.Nullable;

/**
 * Counts values of at least zero in bins that are 0.1 % wide, at any magnitude. A bin is the top
 * bits of a double, and it remembers its largest value, so a percentile is one that was observed.
 */
final class Histogram {
  private static final int MANTISSA_BITS = 52;
  private static final int BIN_BITS = 10;
  private static final int BINS = 1 << BIN_BITS;

  /** One page for each power of two in use, from {@code firstPage} on. */
  private @Nullable Page[] pages = new Page[0];

  private int firstPage;
  private long count;

  private static final class Page {
    /** For each bin its count, and in the same cache line the bits of its largest value. */
    final long[] bins = new long[2 * BINS];
  }

  void add(double value) {
    long bits = Double.doubleToRawLongBits(value);
    int exponent = (int) (bits >>> MANTISSA_BITS);
    int index = exponent - firstPage;
    Page page = index >= 0 && index < pages.length ? pages[index] : null;
    if (page == null) {
      page = open(exponent);
    }
    int bin = (int) (bits >>> (MANTISSA_BITS - BIN_BITS)) & (BINS - 1);
    page.bins[2 * bin]++;
    page.bins[2 * bin + 1] = Math.max(page.bins[2 * bin + 1], bits);
    count++;
  }

  private Page open(int exponent) {
    firstPage = pages.length == 0 ? exponent : firstPage;
    int first = Math.min(firstPage, exponent);
    @Nullable Page[] wider = new Page[Math.max(firstPage + pages.length, exponent + 1) - first];
    System.arraycopy(pages, 0, wider, firstPage - first, pages.length);
    pages = wider;
    firstPage = first;
    Page page = new Page();
    pages[exponent - first] = page;
    return page;
  }

  /** The least value that this many thousandths of all do not exceed; NaN if there are none. */
  double quantile(int thousandths) {
    long left = Math.max(1, (count * thousandths + 999) / 1000);
    for (Page page : pages) {
      for (int bin = 0; page != null && bin < BINS; bin++) {
        left -= page.bins[2 * bin];
        if (left <= 0) {
          return Double.longBitsToDouble(page.bins[2 * bin + 1]);
        }
      }
    }
    return Double.NaN;
  }
}

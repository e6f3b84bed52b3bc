package org.fedevs.cosim.internal.encoding;

/** The ways in which other federates' encoders lay out the same data types. */
public enum Dialect {
  /** IEEE 1516.2, as Pitch's and TNO's encoders read it. */
  STANDARD,
  /** As OpenRTI and CERTI: an empty variable array is padded to its elements' boundary. */
  PADDED_EMPTY_ARRAYS,
  /**
   * Portico's Java encoders after release 2.1: no padding, a count before fixed arrays, a
   * byte-order mark in Unicode strings and a length before logical times.
   */
  PORTICO
}

package org.fedevs.cosim.internal.encoding;

/** A value does not fit its data type, or bytes are not a value of it. */
public final class EncodingException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A mistake that the message explains. */
  public EncodingException(String message) {
    super(message);
  }
}

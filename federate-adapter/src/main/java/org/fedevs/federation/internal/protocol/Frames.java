package org.fedevs.federation.internal.protocol;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.fedevs.error.RunFailedException;
import org.fedevs.internal.value.ByteSink;
import org.fedevs.internal.value.ByteSource;
import org.fedevs.rti.FomModule;

/**
 * The envelope of all that federates say to each other: one interaction with one opaque parameter,
 * which holds its length, the protocol's version, its kind, the sender's group and the sender.
 */
public final class Frames {
  /** The interaction class that carries frames. */
  static final String CLASS = "FedevsFrame";

  static final String PARAMETER = "data";
  static final int VERSION = 1;

  /** The bytes of the envelope. */
  static final int ENVELOPE = 14;

  /** The module that declares Fedevs' own interaction. */
  public static final FomModule MODULE =
      new FomModule(
          "fedevs-protocol",
          """
          <?xml version="1.0" encoding="UTF-8"?>
          <objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
            <modelIdentification>
              <name>Fedevs protocol</name>
              <type>FOM</type>
              <version>1</version>
            </modelIdentification>
            <objects>
              <objectClass>
                <name>HLAobjectRoot</name>
              </objectClass>
            </objects>
            <interactions>
              <interactionClass>
                <name>HLAinteractionRoot</name>
                <interactionClass>
                  <name>FedevsFrame</name>
                  <sharing>PublishSubscribe</sharing>
                  <transportation>HLAreliable</transportation>
                  <order>TimeStamp</order>
                  <parameter>
                    <name>data</name>
                    <dataType>HLAopaqueData</dataType>
                  </parameter>
                </interactionClass>
              </interactionClass>
            </interactions>
          </objectModel>
          """);

  /** What a frame holds. The ordinal is on the wire. */
  enum Kind {
    /** The facts that all federates must share. */
    HELLO,
    /** A federate's part of one round. */
    ROUND,
    /** One of several pieces of such a part. */
    PIECE,
    /** The sender is alive, has sent its part of a round and waits for the others'. */
    WAITING,
    /** The run has failed. */
    ABORT
  }

  private static final Kind[] KINDS = Kind.values();

  /**
   * A frame that has arrived.
   *
   * @param group tells the federates of one model from those of another in the same federation
   * @param body what follows the envelope
   */
  record Frame(Kind kind, int group, int sender, ByteSource body) {}

  private Frames() {}

  /** Empties the sink and starts a frame in it. */
  @SuppressWarnings("EnumOrdinal") // The protocol's version covers the order of the kinds.
  static void begin(ByteSink out, Kind kind, int group, int sender) {
    out.reset();
    out.writeInt(0);
    out.writeByte(VERSION);
    out.writeByte(kind.ordinal());
    out.writeInt(group);
    out.writeInt(sender);
  }

  /** The finished frame, as an interaction's parameters. */
  static Map<String, byte[]> end(ByteSink out) {
    byte[] bytes = out.toByteArray();
    ByteBuffer.wrap(bytes).putInt(bytes.length - Integer.BYTES);
    return Map.of(PARAMETER, bytes);
  }

  static Frame open(Map<String, byte[]> parameters) throws IOException {
    ByteSource in = new ByteSource(parameters.getOrDefault(PARAMETER, new byte[0]));
    int length = in.readInt();
    if (length != in.remaining()) {
      throw new IOException("it announces " + length + " bytes and has " + in.remaining());
    }
    int version = in.readUnsignedByte();
    if (version != VERSION) {
      throw new IOException(
          "its sender speaks protocol version " + version + ", and this Fedevs " + VERSION);
    }
    int kind = in.readUnsignedByte();
    if (kind >= KINDS.length) {
      throw new IOException("its kind, " + kind + ", is unknown");
    }
    return new Frame(KINDS[kind], in.readInt(), in.readInt(), in);
  }

  /** The failure for a frame that makes no sense. */
  static RunFailedException unreadable(String sender, IOException cause) {
    return new RunFailedException(
        "cannot read a message of " + sender + ": " + cause.getMessage(), cause);
  }

  static void writeText(ByteSink out, String text) {
    writeBytes(out, text.getBytes(StandardCharsets.UTF_8));
  }

  static String readText(ByteSource in) throws IOException {
    return new String(readBytes(in), StandardCharsets.UTF_8);
  }

  static void writeBytes(ByteSink out, byte[] bytes) {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static byte[] readBytes(ByteSource in) throws IOException {
    byte[] bytes = new byte[readCount(in)];
    in.readFully(bytes);
    return bytes;
  }

  /** A number of things that follow, each of at least one byte. */
  static int readCount(ByteSource in) throws IOException {
    int count = in.readInt();
    if (count < 0 || count > in.remaining()) {
      throw new IOException("it announces " + count + " items in " + in.remaining() + " bytes");
    }
    return count;
  }
}

package org.fedevs.internal.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fedevs.value.Codec;
import org.junit.jupiter.api.Test;

class ValueCodecsTest {
  enum Colour {
    RED {},
    GREEN
  }

  record Primitives(boolean z, byte b, short s, char c, int i, long l, float f, double d) {}

  record Pair<A, B>(A first, B second) {}

  record Growing<T>(T head, Growing<List<T>> tail) {}

  sealed interface Tree {}

  record Leaf() implements Tree {}

  record Fork(Tree left, Tree right) implements Tree {}

  interface Open {}

  private record Hidden(String... names) implements Open {}

  record Everything(
      Pair<Colour, List<Long>> pair,
      Growing<String> growing,
      Tree tree,
      Open open,
      Optional<int[][]> grid,
      byte[] blob,
      Deque<? extends Number> deque,
      EnumSet<Colour> colours,
      EnumMap<Colour, String> names,
      Map<String, Object> anything,
      String absent) {}

  record Sorted(SortedSet<String> names) {}

  record Unsendable(List<StringBuilder> notes) {}

  private static final Codec<BigInteger> BIG =
      new Codec<>() {
        @Override
        public void write(BigInteger value, DataOutput out) throws IOException {
          out.writeUTF(value.toString());
        }

        @Override
        public BigInteger read(DataInput in) throws IOException {
          return new BigInteger(in.readUTF());
        }
      };

  private final ValueCodecs codecs = new ValueCodecs(Map.of(BigInteger.class, BIG));

  static Everything everything() {
    return new Everything(
        new Pair<>(Colour.RED, Arrays.asList(1L, null)),
        new Growing<>("a", new Growing<>(List.of("b"), null)),
        new Fork(new Leaf(), new Fork(null, new Leaf())),
        new Hidden("x", "\ud800"),
        Optional.of(new int[][] {{1, 2}, new int[1000]}),
        new byte[700],
        new ArrayDeque<>(List.of(1, 2.5, BigInteger.TEN)),
        EnumSet.of(Colour.GREEN),
        new EnumMap<>(Map.of(Colour.RED, "r")),
        new TreeMap<>(
            Map.of("set", Set.of('c', Colour.RED), "map", Map.of(1, new String[] {"deep"}))),
        null);
  }

  @Test
  void everyKindOfValueArrivesEqualAndDigestsTheSame() throws IOException {
    assertThat(codecs.problems(Everything.class)).isEmpty();
    for (Type declared : List.of(Everything.class, Object.class, Record.class)) {
      Object copy = roundTrip(declared, everything());
      assertThat(copy).usingRecursiveComparison().isEqualTo(everything());
      assertThat(bytes(codecs.canonical(declared), copy))
          .isEqualTo(bytes(codecs.canonical(declared), everything()));
    }
  }

  @Property(tries = 200, seed = "1")
  void primitivesAndStringsSurvive(@ForAll long bits, @ForAll double real, @ForAll String text)
      throws IOException {
    Primitives all =
        new Primitives(
            bits > 0, (byte) bits, (short) bits, (char) bits, (int) bits, bits, (float) real, real);
    List<Object> value = List.of(all, text, (byte) bits, (short) bits, (float) real, bits > 0);
    assertThat(roundTrip(Object.class, value)).isEqualTo(value);
  }

  @Test
  void theWireKeepsASetsOrderAndTheDigestIgnoresIt() throws IOException {
    Set<String> one = new LinkedHashSet<>(List.of("b", "c", "a"));
    assertThat(new ArrayList<Object>((Set<?>) roundTrip(Set.class, one)))
        .containsExactly("b", "c", "a");
    Codec<Object> canonical = codecs.canonical(Object.class);
    assertThat(bytes(canonical, one))
        .isEqualTo(bytes(canonical, new TreeSet<>(one)))
        .isNotEqualTo(bytes(canonical, List.of("a", "b", "c")))
        .isNotEqualTo(bytes(canonical, Set.of("a", "b", "d")));
  }

  @Test
  void aSortedSetKeepsItsOrderOrIsRefused() throws IOException {
    SortedSet<String> reversed = new TreeSet<>(Comparator.reverseOrder());
    reversed.addAll(List.of("a", "c"));
    SortedSet<String> copy = ((Sorted) roundTrip(Sorted.class, new Sorted(reversed))).names();
    copy.add("b");
    assertThat(copy).containsExactly("c", "b", "a");
    Sorted byLambda = new Sorted(new TreeSet<>(Comparator.comparing(String::length)));
    assertThatThrownBy(() -> roundTrip(Sorted.class, byLambda)).hasMessageContaining("comparator");
  }

  @Test
  void aTypeWithoutACodecIsNamedBeforeTheRunOrWhenItIsSent() {
    assertThat(codecs.problems(Unsendable.class))
        .singleElement()
        .asString()
        .contains("Unsendable.notes", "java.lang.StringBuilder", "codec");
    assertThatThrownBy(() -> roundTrip(Object.class, new StringBuilder()))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("StringBuilder");
  }

  @Test
  void aPeerCannotNameAClassThatCouldNotHaveBeenSent() throws IOException {
    for (Class<?> named : List.of(Thread.class, Primitives.class)) {
      ByteSink sink = new ByteSink();
      sink.writeByte(1);
      Compact.writeString(named.getName(), sink);
      assertThatThrownBy(() -> codecs.wire(Open.class).read(new ByteSource(sink.toByteArray())))
          .hasMessageContaining("is not allowed");
    }
  }

  @Test
  void everyTruncationIsAnError() throws IOException {
    Codec<Object> wire = codecs.wire(Everything.class);
    byte[] whole = bytes(wire, everything());
    for (int length = 0; length < whole.length; length += 7) {
      ByteSource cut = new ByteSource(whole, 0, length);
      assertThatThrownBy(() -> wire.read(cut)).isInstanceOf(IOException.class);
    }
  }

  @Test
  void aHugeLengthAllocatesNothingHuge() throws IOException {
    ByteSink sink = new ByteSink();
    sink.writeBoolean(true);
    Compact.writeNumber(2_000_000_000, sink);
    Codec<Object> wire = codecs.wire(long[].class);
    assertThatThrownBy(() -> wire.read(new ByteSource(sink.toByteArray())))
        .hasMessageContaining("2000000000 items");
    DataInput stream = new DataInputStream(new ByteArrayInputStream(sink.toByteArray()));
    assertThatThrownBy(() -> wire.read(stream)).isInstanceOf(IOException.class);
  }

  @Test
  void aValueThatContainsItselfIsAnError() {
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    assertThatThrownBy(() -> roundTrip(Object.class, loop)).hasMessageContaining("itself");
  }

  @Test
  void theSinkWritesWhatADataOutputStreamWrites() throws IOException {
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    ByteSink sink = new ByteSink();
    for (DataOutput out : List.of(new DataOutputStream(expected), sink)) {
      out.writeBytes("line\r\n");
      out.writeUTF("gr\u00fc\u00df");
      out.writeChars("\u20ac");
      codecs
          .wire(Object.class)
          .write(new Primitives(true, (byte) -1, (short) -2, 'c', -3, 4, 5, 6), out);
    }
    assertThat(sink.toByteArray()).isEqualTo(expected.toByteArray());
    ByteSource source = new ByteSource(sink.toByteArray());
    assertThat(source.readLine()).isEqualTo("line");
    assertThat(source.readUTF()).isEqualTo("gr\u00fc\u00df");
  }

  private Object roundTrip(Type type, Object value) throws IOException {
    ByteSource source = new ByteSource(bytes(codecs.wire(type), value));
    // A second instance has seen nothing, like the one in another process.
    Object copy = new ValueCodecs(Map.of(BigInteger.class, BIG)).wire(type).read(source);
    assertThat(source.remaining()).isZero();
    return copy;
  }

  static byte[] bytes(Codec<Object> codec, Object value) throws IOException {
    ByteSink sink = new ByteSink();
    codec.write(value, sink);
    return sink.toByteArray();
  }
}

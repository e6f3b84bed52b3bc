package org.fedevs.cosim;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.fedevs.rti.Rti;
import org.fedevs.rti.RtiCallbacks;

/** An external federate that a test scripts. Every value in its FOM is one 32-bit integer. */
final class Peer implements RtiCallbacks, AutoCloseable {
  final Rti rti;

  /** Messages, such as {@code Echo {N=1} at 2.5}. */
  final List<String> heard = new ArrayList<>();

  /** Other callbacks, such as {@code announced Go}. */
  final List<String> told = new ArrayList<>();

  Peer(Rti rti) {
    this.rti = rti;
  }

  static Map<String, byte[]> value(String name, int value) {
    return Map.of(name, ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
  }

  void manageTime(double lookahead) {
    rti.enableRegulation(lookahead);
    rti.enableConstraint();
  }

  void pass(String label) {
    awaitTold("announced " + label);
    rti.achievePoint(label);
    awaitTold("reached " + label);
  }

  void advance(double time) {
    rti.requestAdvance(time);
    awaitTold("granted " + time);
  }

  void awaitTold(String callback) {
    await(() -> told.contains(callback));
  }

  void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      if (!rti.evoke(this, TimeUnit.SECONDS.toNanos(60))) {
        throw new AssertionError("nothing came after " + heard + " and " + told);
      }
    }
  }

  private void hear(String subject, Map<String, byte[]> values, OptionalDouble time) {
    Map<String, Integer> numbers = new TreeMap<>();
    values.forEach((name, bytes) -> numbers.put(name, ByteBuffer.wrap(bytes).getInt()));
    String stamp = time.isPresent() ? " at " + (float) time.getAsDouble() : "";
    heard.add(subject + " " + numbers + stamp);
  }

  @Override
  public void interaction(String className, Map<String, byte[]> values, OptionalDouble time) {
    hear(className, values, time);
  }

  @Override
  public void reflected(String object, Map<String, byte[]> values, OptionalDouble time) {
    hear(object, values, time);
  }

  @Override
  public void removed(String object, OptionalDouble time) {
    hear("removed " + object, Map.of(), time);
  }

  @Override
  public void discovered(String object, String className) {
    told.add("discovered " + object);
  }

  @Override
  public void updateRequested(String object, Set<String> attributes) {
    told.add("asked " + object);
  }

  @Override
  public void federateJoined(String federate) {
    told.add("joined " + federate);
  }

  @Override
  public void federateLeft(String federate) {
    told.add("left " + federate);
  }

  @Override
  public void pointAnnounced(String label) {
    told.add("announced " + label);
  }

  @Override
  public void pointReached(String label) {
    told.add("reached " + label);
  }

  @Override
  public void granted(double time) {
    told.add("granted " + time);
  }

  @Override
  public void close() {
    rti.close();
  }
}

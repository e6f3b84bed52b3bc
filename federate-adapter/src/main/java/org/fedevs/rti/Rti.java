package org.fedevs.rti;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One federate's connection to an RTI. One thread at a time may use it.
 *
 * <p>Classes have dotted names, with or without their root: {@code Platform.Ship} is {@code
 * HLAobjectRoot.Platform.Ship}. Objects go by their instance names. Maps and byte arrays may be
 * shared between sender and receivers, so nobody may change one that was sent or received.
 *
 * <p>A message is delivered in timestamp order when it has a stamp, its sender regulates and its
 * receiver is constrained; equal stamps come in any order. Every other message is delivered in
 * receive order, whether or not an advance is pending. Nobody receives their own messages.
 *
 * <p>Every service reports a refusal as an {@link RtiException}.
 */
public interface Rti extends AutoCloseable {
  /** Creates a federation with float64 time. Returns false if it exists already. */
  boolean create(String federation, List<FomModule> modules);

  /** Joins a federation, adding any of the modules' classes that it lacks. */
  void join(String federation, String federate, List<FomModule> modules);

  /** The federates known to be joined, this one included. Evoking keeps it up to date. */
  Set<String> joinedFederates();

  /**
   * Has a synchronisation point announced to all federates, also to those that join before it is
   * reached. Does nothing if the label is outstanding already.
   */
  void registerPoint(String label);

  /** Says that this federate has reached a point that was announced to it. */
  void achievePoint(String label);

  /** Declares that this federate sends interactions of exactly this class. */
  void publishInteraction(String className);

  /** Asks for interactions of this class and of its subclasses. */
  void subscribeInteraction(String className);

  /**
   * Sets the user-supplied tag of all later interactions, updates and deletions; at first empty.
   */
  void useTag(byte[] tag);

  /** Sends an interaction in receive order. */
  void send(String className, Map<String, byte[]> parameters);

  /**
   * Sends a stamped interaction. A regulator's stamp must be at least its lookahead past its time,
   * or past the requested time while an advance is pending.
   */
  void send(String className, Map<String, byte[]> parameters, double time);

  /** Declares that this federate registers objects of this class and updates these attributes. */
  void publishObject(String className, Set<String> attributes);

  /** Asks for objects of this class and of its subclasses, those that exist already included. */
  void subscribeObject(String className, Set<String> attributes);

  /** Registers an object and returns the name that the RTI chose for it. */
  String registerObject(String className);

  /** Registers an object under a name that no other object of the federation has. */
  void registerObject(String className, String object);

  /** Updates attributes of one of this federate's objects, in receive order. */
  void update(String object, Map<String, byte[]> attributes);

  /** Updates attributes of one of this federate's objects, with a stamp. */
  void update(String object, Map<String, byte[]> attributes, double time);

  /** Asks the owner of a discovered object to send these attributes again. */
  void requestUpdate(String object, Set<String> attributes);

  /** Deletes one of this federate's objects, in receive order. */
  void deleteObject(String object);

  /** Deletes one of this federate's objects, with a stamp. */
  void deleteObject(String object, double time);

  /**
   * Makes this federate hold back the constrained ones, and returns its time, which may have jumped
   * if others regulate already. The lookahead must be positive and never changes. Nobody should
   * advance until all have passed a synchronisation point that follows this call.
   */
  double enableRegulation(double lookahead);

  /** Makes this federate's advances wait for the regulators, and returns its time. */
  double enableConstraint();

  /**
   * Asks to advance to a finite time later than the present one. {@link RtiCallbacks#granted}
   * follows once every message stamped up to and including that time has been delivered.
   */
  void requestAdvance(double time);

  /**
   * Delivers one callback on this thread, waiting at most about as long as the timeout for it. The
   * callback may use this connection, and what it throws reaches the caller. An interrupt ends the
   * wait with an {@link RtiException}.
   *
   * @return whether a callback was delivered
   */
  boolean evoke(RtiCallbacks callbacks, long timeoutNanos);

  /**
   * Resigns, deleting this federate's objects, destroys the federation if nobody is left in it, and
   * disconnects. What was sent before is still delivered. Closing again does nothing.
   */
  @Override
  void close();
}

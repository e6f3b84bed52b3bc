package org.fedevs.rti.hla;

import org.fedevs.rti.RtiException;
import org.fedevs.rti.RtiException.Kind;

/** Turns the standard's exceptions into {@link RtiException}s. */
final class Refusals {
  private Refusals() {}

  static RtiException translate(Throwable thrown) {
    String name = thrown.getClass().getSimpleName();
    String detail = thrown.getMessage() == null ? "" : ": " + thrown.getMessage();
    return new RtiException(kind(name), name + detail, thrown);
  }

  /** Whether a refusal came from the standard's exception of this name. */
  static boolean is(RtiException refusal, String name) {
    Throwable cause = refusal.getCause();
    return cause != null && cause.getClass().getSimpleName().equals(name);
  }

  private static Kind kind(String exception) {
    return switch (exception) {
      case "FederationExecutionDoesNotExist" -> Kind.NO_SUCH_FEDERATION;
      // A connection never joins twice, so being a member already can only mean the name.
      case "FederateNameAlreadyInUse",
          "FederateAlreadyExecutionMember",
          "ObjectInstanceNameInUse",
          "ObjectInstanceNameNotReserved" ->
          Kind.NAME_IN_USE;
      case "CouldNotOpenFDD", "ErrorReadingFDD", "InconsistentFDD" -> Kind.BAD_FOM;
      case "NameNotFound",
          "AttributeNotDefined",
          "InteractionClassNotDefined",
          "InteractionParameterNotDefined",
          "ObjectClassNotDefined",
          "ObjectInstanceNotKnown",
          "SynchronizationPointLabelNotAnnounced" ->
          Kind.NOT_DEFINED;
      case "InteractionClassNotPublished",
          "ObjectClassNotPublished",
          "AttributeNotOwned",
          "DeletePrivilegeNotHeld" ->
          Kind.NOT_PUBLISHED;
      case "InvalidLogicalTime", "LogicalTimeAlreadyPassed", "InvalidLookahead" ->
          Kind.INVALID_TIME;
      case "FederateNotExecutionMember",
          "InTimeAdvancingState",
          "TimeRegulationAlreadyEnabled",
          "TimeConstrainedAlreadyEnabled" ->
          Kind.WRONG_STATE;
      default -> Kind.FAILED;
    };
  }
}

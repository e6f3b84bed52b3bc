package org.fedevs.cosim.internal.fom;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.fedevs.internal.io.Markup;

/**
 * Writes a merged FOM as one tidy IEEE 1516-2010 module, since RTIs reject much of what real files
 * hold. What the standard's own module declares is left to the RTI.
 */
public final class FomWriter {
  private static final Set<String> MANAGEMENT = Set.of("HLAmanager", "Manager", "RTIprivate");
  private static final Set<String> STANDARD_DIMENSIONS =
      Set.of("Federate", "ServiceGroup", "HLAfederate", "HLAserviceGroup");
  private static final List<String> SWITCHES =
      words(
          "autoProvide conveyRegionDesignatorSets conveyProducingFederate attributeScopeAdvisory"
              + " attributeRelevanceAdvisory objectClassRelevanceAdvisory"
              + " interactionRelevanceAdvisory serviceReporting exceptionReporting"
              + " delaySubscriptionEvaluation");

  /** The children of each element, in the schema's order. */
  private static final Map<String, List<String>> CHILDREN =
      Map.of(
          "basicData", words("name size interpretation endian encoding"),
          "simpleData", words("name representation units resolution accuracy semantics"),
          "enumeratedData", words("name representation semantics enumerator"),
          "enumerator", words("name value"),
          "arrayData", words("name dataType cardinality encoding semantics"),
          "fixedRecordData", words("name encoding semantics field"),
          "field", words("name dataType semantics"),
          "variantRecordData", words("name discriminant dataType alternative encoding semantics"),
          "alternative", words("enumerator name dataType semantics"),
          "dimension", words("name dataType upperBound normalization value"));

  private final Fom fom;
  private final Map<String, Element> dimensions = new LinkedHashMap<>();
  private final StringBuilder out = new StringBuilder();
  private int depth = 1;

  private FomWriter(Fom fom) {
    this.fom = fom;
    for (Element dimension : inModules("dimensions", "dimension")) {
      if (!dimension.name().isEmpty() && !STANDARD_DIMENSIONS.contains(dimension.name())) {
        dimensions.putIfAbsent(dimension.name(), dimension);
      }
    }
  }

  /** The XML text of a module with this name. */
  public static String write(Fom fom, String name) {
    return new FomWriter(fom).document(name);
  }

  private String document(String name) {
    out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
        .append("<objectModel xmlns=\"http://standards.ieee.org/IEEE1516-2010\">\n");
    nest(
        "modelIdentification",
        () -> {
          leaf("name", name);
          leaf("type", "FOM");
          leaf("version", "1");
        });
    for (ClassKind kind : ClassKind.values()) {
      nest(kind.sectionTag, () -> writeClass(fom.root(kind)));
    }
    if (!dimensions.isEmpty()) {
      nest("dimensions", () -> dimensions.values().forEach(d -> copy("dimension", d)));
    }
    nest("switches", this::writeSwitches);
    nest(
        "dataTypes",
        () -> {
          writeTypes("basicDataRepresentations", "basicData");
          for (String kind : words("simple enumerated array fixedRecord variantRecord")) {
            writeTypes(kind + "DataTypes", kind + "Data");
          }
        });
    return out.append("</objectModel>\n").toString();
  }

  private void writeClass(FomClass type) {
    ClassKind kind = type.kind();
    nest(
        kind.classTag,
        () -> {
          leaf("name", type.name());
          if (type.depth() > 0 && type.declaration != null) {
            writeSharing(type.declaration);
            if (kind == ClassKind.INTERACTION) {
              writeDelivery(type.declaration);
            }
            copyChildren(type.declaration, words("semantics"));
          }
          // Before HLA 4 a root cannot be extended, so its members move to the classes below it.
          if (type.depth() > 0) {
            for (Element member :
                type.depth() == 1 ? type.allMembers().values() : type.ownMembers()) {
              nest(kind.memberTag, () -> writeMember(kind, member));
            }
          }
          for (FomClass subclass : type.subclasses.values()) {
            if (type.depth() > 0 || !isManagement(subclass)) {
              writeClass(subclass);
            }
          }
        });
  }

  /** A user's own class may be called Manager too; that of HLA 1.3 has a Federate below it. */
  private static boolean isManagement(FomClass type) {
    return MANAGEMENT.contains(type.name())
        && (!type.name().equals("Manager") || type.subclasses.containsKey("Federate"));
  }

  private void writeMember(ClassKind kind, Element member) {
    copyChildren(member, words("name dataType"));
    if (kind == ClassKind.OBJECT) {
      copyChildren(member, words("updateType updateCondition ownership"));
      writeSharing(member);
      writeDelivery(member);
    }
    copyChildren(member, words("semantics"));
  }

  private void writeSharing(Element declaration) {
    String given = declaration.get("sharing");
    leaf(
        "sharing",
        words("Publish Subscribe Neither").stream()
            .filter(given::equalsIgnoreCase)
            .findFirst()
            .orElse("PublishSubscribe"));
  }

  private void writeDelivery(Element declaration) {
    List<String> used =
        declaration.all("dimensions").stream()
            .flatMap(
                list ->
                    list.children().isEmpty()
                        ? words(list.text()).stream()
                        : list.children().stream().map(Element::text))
            .filter(dimensions::containsKey)
            .toList();
    if (!used.isEmpty()) {
      nest("dimensions", () -> used.forEach(dimension -> leaf("dimension", dimension)));
    }
    boolean bestEffort =
        declaration.get("transportation").toLowerCase(Locale.ROOT).contains("best");
    leaf("transportation", bestEffort ? "HLAbestEffort" : "HLAreliable");
    leaf("order", declaration.get("order").equalsIgnoreCase("receive") ? "Receive" : "TimeStamp");
  }

  private void writeSwitches() {
    for (String name : SWITCHES) {
      boolean enabled =
          inModules("switches", name).stream()
              .anyMatch(
                  given ->
                      given.get("isEnabled").equalsIgnoreCase("true")
                          || given.text().equalsIgnoreCase("Enabled"));
      line("<" + name + " isEnabled=\"" + enabled + "\"/>");
    }
    String action =
        inModules("switches", "automaticResignAction").stream()
            .map(given -> given.get("resignAction"))
            .filter(given -> !given.isEmpty())
            .findFirst()
            .orElse("CancelThenDeleteThenDivest");
    line("<automaticResignAction resignAction=\"" + Markup.escape(action) + "\"/>");
  }

  private void writeTypes(String table, String tag) {
    nest(
        table,
        () -> {
          for (Element type : fom.dataTypes()) {
            // The references of HLA 4 are encoded as simple types are.
            String kind = CHILDREN.containsKey(type.tag()) ? type.tag() : "simpleData";
            if (kind.equals(tag) && !StandardTypes.BY_NAME.containsKey(type.name())) {
              copy(tag, type);
            }
          }
        });
  }

  private List<Element> inModules(String section, String tag) {
    return fom.modules.stream()
        .flatMap(module -> module.all(section).stream())
        .flatMap(found -> found.all(tag).stream())
        .toList();
  }

  private void copy(String tag, Element element) {
    List<String> children = CHILDREN.get(tag);
    if (children != null && !(element.name().isEmpty() && tag.equals("enumerator"))) {
      nest(tag, () -> copyChildren(element, children));
    } else if (!element.text().isEmpty()) {
      leaf(tag, element.text());
    }
  }

  private void copyChildren(Element element, List<String> tags) {
    tags.forEach(tag -> element.all(tag).forEach(child -> copy(tag, child)));
  }

  private void nest(String tag, Runnable content) {
    line("<" + tag + ">");
    depth++;
    content.run();
    depth--;
    line("</" + tag + ">");
  }

  private void leaf(String tag, String text) {
    line("<" + tag + ">" + Markup.escape(text) + "</" + tag + ">");
  }

  private void line(String text) {
    out.append("  ".repeat(depth)).append(text).append('\n');
  }

  private static List<String> words(String text) {
    return List.of(text.split("[,\\s]+", -1));
  }
}

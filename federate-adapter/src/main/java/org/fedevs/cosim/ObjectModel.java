package org.fedevs.cosim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fedevs.cosim.internal.encoding.WireTypes;
import org.fedevs.cosim.internal.fom.ClassKind;
import org.fedevs.cosim.internal.fom.Element;
import org.fedevs.cosim.internal.fom.Fom;
import org.fedevs.cosim.internal.fom.FomClass;
import org.fedevs.cosim.internal.fom.FomFiles;
import org.fedevs.cosim.internal.fom.FomWriter;
import org.fedevs.cosim.internal.mapping.JavaRecords;
import org.fedevs.cosim.internal.mapping.PortClasses;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.fedevs.model.Coupled;

/** A federation object model (FOM), merged from modules or derived from a model. Immutable. */
public final class ObjectModel {
  private final Fom fom;
  private final List<Problem> omissions;

  ObjectModel(Fom fom, List<Problem> omissions) {
    this.fom = fom;
    this.omissions = List.copyOf(omissions);
  }

  /**
   * Merges IEEE 1516-2000, -2010 and -2025 XML files and HLA 1.3 {@code .fed} files, in any order.
   * A folder stands for the files in it.
   *
   * @throws BadInputException if a file cannot be read, or with every conflict between modules
   */
  public static ObjectModel read(List<Path> filesOrFolders) {
    Fom fom = FomFiles.read(filesOrFolders);
    if (!fom.conflicts().isEmpty()) {
      throw new BadInputException(fom.conflicts());
    }
    return new ObjectModel(fom, List.of());
  }

  /**
   * A model's own FOM, with an interaction class for each port of its root or, if that has none,
   * for each kind of output within it.
   */
  public static ObjectModel of(Coupled model) {
    List<Problem> omissions = new ArrayList<>();
    return new ObjectModel(PortClasses.of(model, omissions::add), omissions);
  }

  /** The name that each module gives itself. */
  public List<String> modules() {
    return fom.moduleNames();
  }

  /**
   * The numbers of {@code objectClasses}, {@code attributes}, {@code interactionClasses}, {@code
   * parameters} and {@code dataTypes} that the modules declare.
   */
  public Map<String, Integer> counts() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (ClassKind kind : ClassKind.values()) {
      List<FomClass> classes = fom.classes(kind);
      counts.put(kind + "Classes", classes.size());
      counts.put(kind.memberTag + "s", classes.stream().mapToInt(c -> c.ownMembers().size()).sum());
    }
    counts.put("dataTypes", fom.dataTypes().size());
    return counts;
  }

  /** For each class by full name, depth first, the data types of the members that it declares. */
  public Map<String, Map<String, String>> classes() {
    Map<String, Map<String, String>> classes = new LinkedHashMap<>();
    for (ClassKind kind : ClassKind.values()) {
      for (FomClass type : fom.classes(kind)) {
        Map<String, String> members = new LinkedHashMap<>();
        type.ownMembers().forEach(member -> members.put(member.name(), member.get("dataType")));
        classes.put(type.fullName(), members);
      }
    }
    return classes;
  }

  /** What keeps members from being bound, such as undefined types, and the ports left out. */
  public List<Problem> warnings() {
    List<Problem> warnings = new ArrayList<>(omissions);
    WireTypes types = new WireTypes(fom);
    for (ClassKind kind : ClassKind.values()) {
      for (FomClass type : fom.classes(kind)) {
        for (Element member : type.ownMembers()) {
          try {
            if (!List.of("", "NA").contains(member.get("dataType"))) {
              types.of(member);
            }
          } catch (BadInputException e) {
            warnings.addAll(e.problems());
          }
        }
      }
    }
    return warnings.stream().distinct().toList();
  }

  /** The whole FOM as one IEEE 1516-2010 module with the given name. */
  public String toXml(String name) {
    return FomWriter.write(fom, name);
  }

  /**
   * The Java source of a record that binds to a class.
   *
   * @param className the class's full name, or as much of its end as is unambiguous
   * @throws BadInputException if there is no such class
   */
  public String javaRecord(String className) {
    FomClass type;
    try {
      type = fom.find(className, ClassKind.values());
    } catch (IllegalArgumentException e) {
      throw new BadInputException(new Problem("", String.valueOf(e.getMessage())), e);
    }
    return JavaRecords.source(fom, type);
  }
}

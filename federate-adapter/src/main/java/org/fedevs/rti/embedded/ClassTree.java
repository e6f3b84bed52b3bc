package org.fedevs.rti.embedded;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fedevs.rti.FomModule;
import org.fedevs.rti.RtiException;
import org.fedevs.rti.RtiException.Kind;

/** The object classes or the interaction classes of a federation: all an RTI needs of a FOM. */
final class ClassTree {
  private final String rootName;
  private final String classElement;
  private final String memberElement;
  private final Map<String, FomClass> byName = new HashMap<>();

  private ClassTree(String rootName, String classElement, String memberElement) {
    this.rootName = rootName;
    this.classElement = classElement;
    this.memberElement = memberElement;
  }

  static ClassTree ofObjects() {
    return new ClassTree("HLAobjectRoot", "objectClass", "attribute");
  }

  static ClassTree ofInteractions() {
    return new ClassTree("HLAinteractionRoot", "interactionClass", "parameter");
  }

  FomClass find(String name) {
    FomClass type = byName.get(name);
    if (type == null) {
      throw new RtiException(Kind.NOT_DEFINED, "the FOM has no " + classElement + " " + name);
    }
    return type;
  }

  /** Adds the classes and members of a module to those that are known. */
  void add(FomModule module) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      read(factory.createXMLStreamReader(new StringReader(module.xml())));
    } catch (XMLStreamException e) {
      throw new RtiException(
          Kind.BAD_FOM, "cannot read the FOM module " + module.name() + ": " + e.getMessage(), e);
    }
  }

  private void read(XMLStreamReader xml) throws XMLStreamException {
    Deque<String> elements = new ArrayDeque<>();
    Deque<FomClass> classes = new ArrayDeque<>();
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        if (elements.pop().equals(classElement)) {
          classes.poll();
        }
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        boolean isName = xml.getLocalName().equals("name");
        if (isName && classElement.equals(elements.peek())) {
          classes.push(define(xml.getElementText().strip(), classes));
        } else if (isName && memberElement.equals(elements.peek()) && !classes.isEmpty()) {
          classes.element().ownMembers.add(xml.getElementText().strip());
        } else {
          elements.push(xml.getLocalName());
        }
      }
    }
  }

  private FomClass define(String simpleName, Deque<FomClass> enclosing) {
    FomClass parent = enclosing.peek();
    String name = parent == null ? simpleName : parent.name + "." + simpleName;
    FomClass type = byName.computeIfAbsent(name, unused -> new FomClass(name, parent));
    if (name.startsWith(rootName + ".")) {
      byName.put(name.substring(rootName.length() + 1), type);
    }
    return type;
  }
}

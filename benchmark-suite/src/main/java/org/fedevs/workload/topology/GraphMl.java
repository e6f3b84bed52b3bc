package org.fedevs.workload.topology;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the nodes and edges of a GraphML file. It expands no entity and opens no other file. */
final class GraphMl {
  private GraphMl() {}

  static void read(String text, GraphBuilder graph) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      read(
          factory.createXMLStreamReader(
              new StringReader(
                  text.stripLeading().startsWith("<?xml") ? text.stripLeading() : text)),
          graph);
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      throw graph.refusal(
          line,
          "not well-formed XML: "
              + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }
  }

  private static void read(XMLStreamReader xml, GraphBuilder graph) throws XMLStreamException {
    Deque<String> open = new ArrayDeque<>();
    int graphs = 0;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        int line = xml.getLocation().getLineNumber();
        String name = xml.getLocalName();
        if (open.size() >= GraphBuilder.MAX_NESTING) {
          throw graph.refusal(
              line, "elements are nested more than " + GraphBuilder.MAX_NESTING + " deep");
        } else if (open.size() == 1 && name.equals("graph") && ++graphs > 1) {
          throw graph.refusal(line, "a second graph; a topology file holds one");
        } else if ("graph".equals(open.peek())) {
          member(xml, line, graph);
        }
        open.push(name);
      }
    }
  }

  private static void member(XMLStreamReader xml, int line, GraphBuilder graph) {
    switch (xml.getLocalName()) {
      case "node" -> graph.node(line, xml.getAttributeValue(null, "id"));
      case "edge" ->
          graph.edge(
              line, xml.getAttributeValue(null, "source"), xml.getAttributeValue(null, "target"));
      case "hyperedge" ->
          throw graph.refusal(line, "a link joins two nodes, so a hyperedge cannot be one");
      default -> {}
    }
  }
}

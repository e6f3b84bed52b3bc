package org.fedevs.cosim.internal.fom;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The data types that every federation has from the standard's own module, the MIM. */
final class StandardTypes {
  static final Map<String, Element> BY_NAME = new StandardTypes().declareAll();

  private final Map<String, Element> types = new HashMap<>();

  private StandardTypes() {}

  private Map<String, Element> declareAll() {
    basic("HLAoctet", 8, "unsigned", "BE");
    for (String order : List.of("BE", "LE")) {
      basic("HLAoctetPair" + order, 16, "unsigned", order);
      for (int bits = 16; bits <= 64; bits *= 2) {
        basic("HLAinteger" + bits + order, bits, "signed", order);
        basic("HLAunsignedInteger" + bits + order, bits, "unsigned", order);
      }
      basic("HLAfloat32" + order, 32, "float", order);
      basic("HLAfloat64" + order, 64, "float", order);
    }
    simple("HLAoctet", "HLAASCIIchar", "HLAbyte");
    simple("HLAoctetPairBE", "HLAunicodeChar");
    simple("HLAinteger32BE", "HLAcount", "HLAseconds", "HLAmsec", "HLAindex");
    simple("HLAinteger32BE", "HLAnormalizedFederateHandle");
    simple("HLAinteger64BE", "HLAinteger64Time");
    simple("HLAfloat64BE", "HLAfloat64Time");
    enumerated("HLAboolean", "HLAfalse", "HLAtrue");
    enumerated("HLAswitch", "Disabled", "Enabled");
    enumerated("HLAorderType", "Receive", "TimeStamp");
    enumerated("HLAownership", "Unowned", "Owned");
    array("HLAASCIIchar", "HLAASCIIstring");
    array("HLAunicodeChar", "HLAunicodeString", "HLAtransportationName", "HLAupdateRateName");
    array("HLAbyte", "HLAopaqueData", "HLAhandle", "HLAlogicalTime", "HLAtimeInterval");
    array("HLAbyte", "HLAfederateHandle", "HLAobjectInstanceHandle", "HLAobjectClassHandle");
    array("HLAbyte", "HLAinteractionClassHandle", "HLAattributeHandle", "HLAparameterHandle");
    array("HLAhandle", "HLAhandleList");
    array("HLAunicodeString", "HLAargumentList", "HLAmoduleDesignatorList", "HLAsyncPointList");
    declare("arrayData", "HLAtoken")
        .with("dataType", "HLAbyte")
        .with("cardinality", "0")
        .with("encoding", "HLAfixedArray");
    return Map.copyOf(types);
  }

  private void basic(String name, int bits, String interpretation, String order) {
    declare("basicData", name)
        .with("size", Integer.toString(bits))
        .with("interpretation", interpretation)
        .with("endian", order.equals("BE") ? "Big" : "Little");
  }

  private void simple(String representation, String... names) {
    for (String name : names) {
      declare("simpleData", name).with("representation", representation);
    }
  }

  private void enumerated(String name, String zero, String one) {
    Element type = declare("enumeratedData", name).with("representation", "HLAinteger32BE");
    type.add("enumerator").with("name", zero).with("value", "0");
    type.add("enumerator").with("name", one).with("value", "1");
  }

  private void array(String element, String... names) {
    for (String name : names) {
      declare("arrayData", name)
          .with("dataType", element)
          .with("cardinality", "Dynamic")
          .with("encoding", "HLAvariableArray");
    }
  }

  private Element declare(String tag, String name) {
    Element type = new Element(tag, "the standard MIM").with("name", name);
    types.put(name, type);
    return type;
  }
}

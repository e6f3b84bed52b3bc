package org.fedevs.rti;

/**
 * A FOM module in the form that every RTI accepts.
 *
 * @param name what messages call the module
 * @param xml an IEEE 1516-2010 document: an XML declaration with no byte-order mark, then on the
 *     next line an unprefixed {@code objectModel} in the 2010 namespace
 */
public record FomModule(String name, String xml) {}

package org.fedevs.internal.compile;

/**
 * One compilation unit.
 *
 * @param name the file's name or path in errors and stack traces; it need not match a public class
 * @param text the source, with {@code \n} for line ends
 */
public record JavaSource(String name, String text) {}

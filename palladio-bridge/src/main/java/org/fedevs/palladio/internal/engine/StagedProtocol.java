package org.fedevs.palladio.internal.engine;

import java.util.function.Consumer;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.extension.Protocol;
import org.fedevs.palladio.extension.Step;
import org.jspecify.annotations.Nullable;

/** A protocol. It is filled in after it was handed out, since behaviours may call in a circle. */
final class StagedProtocol implements Protocol {
  private final Element element;
  @Nullable Stage first;
  @Nullable Consumer<Step> observer;

  StagedProtocol(Element element) {
    this.element = element;
  }

  @Override
  public Element element() {
    return element;
  }
}

package org.fedevs.source;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fedevs.model.Coupled;

/** A model whose parameters are a record. */
record RecordSource<P extends Record>(
    String name,
    String description,
    ParameterRecord<P> record,
    Function<P, ? extends Coupled> model)
    implements ModelSource {
  /** The parameters of a model that has none. */
  record None() {}

  @Override
  public List<Parameter> parameters() {
    return record.describe();
  }

  @Override
  public Coupled create(Map<String, String> settings) {
    return model.apply(record.bind(settings));
  }
}

package org.fedevs.ted.internal.build;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.fedevs.model.Coupled;
import org.fedevs.ted.internal.check.Constant;
import org.fedevs.ted.internal.check.Program;
import org.fedevs.ted.internal.config.Configuration;
import org.fedevs.ted.internal.generate.Blueprint;
import org.fedevs.ted.internal.generate.CompiledProgram;
import org.fedevs.ted.internal.runtime.Demand;
import org.fedevs.ted.internal.runtime.Limits;
import org.fedevs.ted.internal.syntax.Place;
import org.fedevs.ted.internal.syntax.TedParser.RootContext;
import org.jspecify.annotations.Nullable;

/** Builds one model tree, and gathers what is wrong with it. */
public final class Assembly {
  private static final int MAX_PROBLEMS = 50;

  final CompiledProgram compiled;
  final Configuration configuration;

  /**
   * By place and kind: an array's elements tend to share a mistake, and the first speaks for all.
   */
  private final Map<String, Problem> problems = new LinkedHashMap<>();

  private final Map<Blueprint, Set<String>> settable = new HashMap<>();
  private final Map<Demand, Demand> demands = new HashMap<>();
  private @Nullable Instance root;
  private int entities;
  private boolean givenUp;

  private Assembly(CompiledProgram compiled) {
    this.compiled = compiled;
    Program program = compiled.program();
    configuration =
        new Configuration(
            program.entities().keySet(),
            program.root().name().getText(),
            name -> requireNonNull(root).constant(name));
  }

  /**
   * Builds a fresh model.
   *
   * @throws BadInputException with the mistakes in the structure, the configuration and the
   *     settings
   */
  public static Coupled build(
      CompiledProgram compiled, Optional<Path> configurationFile, Map<String, String> settings) {
    Assembly assembly = new Assembly(compiled);
    configurationFile.ifPresent(assembly.configuration::read);
    settings.forEach(assembly.configuration::set);
    RootContext declaration = compiled.program().root();
    assembly.root = new Instance(assembly, Place.of(declaration).toString());
    Optional<Built> built =
        assembly.root.build(
            declaration.name().getText(), assembly.configuration.root(), new Object[0]);
    List<Problem> all = new ArrayList<>(assembly.problems.values());

    all.addAll(0, assembly.configuration.unused(built.isPresent()));
    if (!all.isEmpty()) {
      throw new BadInputException(all);
    }
    return (Coupled) built.orElseThrow().component();
  }

  void report(String place, String kind, String cause) {
    if (problems.size() < MAX_PROBLEMS) {
      problems.putIfAbsent(place + " " + kind, new Problem(place, cause));
    }
  }

  /** Reports what the model's own code, or a value of the configuration, was refused for. */
  void report(Throwable failure, Instance where) {
    if (failure instanceof BadInputException refusal) {
      refusal
          .problems()
          .forEach(problem -> report(problem.place(), problem.cause(), problem.cause()));
    } else if (failure instanceof OutOfMemoryError exhausted) {
      throw exhausted;
    } else {
      Problem problem = compiled.origins().explain(failure);
      report(
          problem.place(),
          "",
          problem.cause() + (where.isRoot() ? "" : " (in " + where.path() + ")"));
    }
  }

  /** Counts one more entity, and tells whether the model is still within its limit. */
  boolean admit(String place) {
    if (++entities > Limits.SIZE) {
      giveUp(place, "a model can have at most " + Limits.SIZE + " entities");
    }
    return !givenUp;
  }

  /** Reports a limit, after which nothing more is built. */
  void giveUp(String place, String cause) {
    report(place, "", cause);
    givenUp = true;
  }

  boolean hasGivenUp() {
    return givenUp;
  }

  /** One object for all equal demands, so that the check of a send finds it in the cache. */
  Demand shared(Demand demand) {
    return demands.computeIfAbsent(demand, first -> first);
  }

  Set<String> settable(Blueprint blueprint) {
    return settable.computeIfAbsent(
        blueprint,
        one ->
            one.architecture().constants().stream()
                .filter(c -> c.kind() == Constant.Kind.CONST)
                .map(Constant::name)
                .collect(Collectors.toCollection(LinkedHashSet::new)));
  }
}

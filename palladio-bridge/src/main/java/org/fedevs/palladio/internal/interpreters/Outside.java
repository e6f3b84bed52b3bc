package org.fedevs.palladio.internal.interpreters;

import java.util.List;
import org.fedevs.palladio.expression.Expression;
import org.fedevs.palladio.extension.Element;
import org.fedevs.palladio.extension.Extension;
import org.fedevs.palladio.extension.Interpreter;
import org.fedevs.palladio.extension.Progress;
import org.fedevs.palladio.extension.Setup;
import org.fedevs.palladio.internal.architecture.Assignments;
import org.fedevs.palladio.internal.engine.Frame;

/**
 * Calls that leave the system: they take the time and give the result that the system specifies.
 */
public record Outside(Element system, boolean failures) implements Extension {
  static final String SPECIFIED = "specifiedQoSAnnotations_QoSAnnotations";
  static final String EXECUTION_TIME = "SystemSpecifiedExecutionTime";

  static List<Element> annotations(Element system, String feature) {
    return system.children("qosAnnotations_System").stream()
        .flatMap(group -> group.children(feature).stream())
        .toList();
  }

  @Override
  public void extend(Setup setup) {
    for (Element annotation : annotations(system, SPECIFIED)) {
      if (failures || !annotation.type().equals("SpecifiedReliabilityAnnotation")) {
        // Asking for the protocol has a kind that nobody interprets refused.
        setup.protocol(annotation);
      }
    }
    setup.interpret(EXECUTION_TIME, Setup.CONTEXT, this::setResult);
    setup.interpret(
        EXECUTION_TIME,
        Setup.EFFECT,
        annotation -> {
          Expression time = annotation.expression("specification_SpecifiedExecutionTime");
          return step ->
              step.visits() == 0
                  ? Interpreters.pause(step, time.number(step.variables(), step.random()))
                  : Progress.DONE;
        });
  }

  private Interpreter setResult(Element time) {
    List<Assignments> outputs =
        annotations(system, "specifiedOutputParameterAbstractions_QoSAnnotations").stream()
            .filter(
                output ->
                    output
                            .reference("role_SpecifiedOutputParameterAbstraction")
                            .equals(time.reference("role_SpecifiedQoSAnnotation"))
                        && output
                            .reference("signature_SpecifiedOutputParameterAbstraction")
                            .equals(time.reference("signature_SpecifiedQoSAnnation")))
            .map(
                output ->
                    new Assignments(
                        output, "expectedExternalOutputs_SpecifiedOutputParameterAbstraction"))
            .toList();
    return step -> {
      Frame frame = step.get(Frame.KEY);
      outputs.forEach(
          output -> frame.result(output.apply(frame.variables(), frame.result(), step.random())));
      return Progress.DONE;
    };
  }
}

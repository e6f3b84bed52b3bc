package org.fedevs.ted.internal.suspend;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.fedevs.error.BadInputException;
import org.fedevs.error.Problem;
import org.fedevs.ted.internal.runtime.Origins;
import org.fedevs.ted.internal.syntax.Place;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the methods that can wait, has them rewritten, and refuses a wait that could not resume.
 */
public final class Suspensions {
  /** The start of the name of a process's method. Only the runtime calls those. */
  public static final String PROCESS = "$process$";

  private static final String SUSPEND = "$suspend";

  private final Origins origins;
  private final Map<String, ClassNode> classes = new TreeMap<>();
  private final Set<String> waiting = new HashSet<>();
  private final Set<Problem> problems = new LinkedHashSet<>();

  private Suspensions(Origins origins) {
    this.origins = origins;
  }

  /**
   * Returns all classes by binary name, with those that wait rewritten.
   *
   * @throws BadInputException if code waits where no process could go on afterwards
   */
  public static Map<String, byte[]> rewrite(Map<String, byte[]> compiled, Origins origins) {
    return new Suspensions(origins).rewriteAll(compiled);
  }

  private Map<String, byte[]> rewriteAll(Map<String, byte[]> compiled) {
    compiled.forEach(
        (name, bytes) -> {
          if (name.startsWith(Origins.MODEL_CLASS)) {
            ClassNode type = new ClassNode();
            new ClassReader(bytes).accept(type, ClassReader.EXPAND_FRAMES);
            classes.put(name, type);
          }
        });
    int known;
    do {
      known = waiting.size();
      classes.values().forEach(this::markWaiting);
    } while (waiting.size() > known);
    classes.values().forEach(type -> type.methods.forEach(method -> check(type, method)));
    if (!problems.isEmpty()) {
      throw new BadInputException(List.copyOf(problems));
    }
    Map<String, byte[]> result = new HashMap<>(compiled);
    classes.forEach((name, type) -> result.put(name, rewrite(type)));
    return result;
  }

  private void markWaiting(ClassNode type) {
    for (MethodNode method : type.methods) {
      if (mayWait(type, method) && !method.name.startsWith(PROCESS) && !waits(method).isEmpty()) {
        waiting.add(type.name + '.' + method.name + method.desc);
      }
    }
  }

  /** Processes and procedures may; lambdas, initialisers and other classes' methods may not. */
  private static boolean mayWait(ClassNode type, MethodNode method) {
    return type.superName.endsWith("$Constants")
        && (method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC)) == 0
        && !method.name.equals("<init>")
        && !method.name.equals("$initialize");
  }

  private List<MethodInsnNode> waits(MethodNode method) {
    List<MethodInsnNode> calls = new ArrayList<>();
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof MethodInsnNode call
          && (call.name.equals(SUSPEND)
              || waiting.contains(call.owner + '.' + call.name + call.desc))) {
        calls.add(call);
      }
    }
    return calls;
  }

  private void check(ClassNode type, MethodNode method) {
    List<MethodInsnNode> calls = waits(method);
    if (!mayWait(type, method)) {
      calls.forEach(call -> refuse(call, call.name));
    }
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction.getOpcode() == Opcodes.MONITORENTER && !calls.isEmpty()) {
        problems.add(
            place(instruction)
                .problem(
                    "code that waits cannot use 'synchronized', and needs none: processes run one at a time"));
      } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
        for (Object argument : dynamic.bsmArgs) {
          if (argument instanceof Handle target
              && waiting.contains(target.getOwner() + '.' + target.getName() + target.getDesc())) {
            refuse(instruction, target.getName());
          }
        }
      }
    }
  }

  private void refuse(AbstractInsnNode instruction, String called) {
    String what = called.equals(SUSPEND) ? "a wait" : "'" + called + "' waits, so it";
    problems.add(
        place(instruction)
            .problem(
                what
                    + " can stand only in a process or a procedure, and not in a lambda, a class, a result or an initialiser; use a loop, or start a process"));
  }

  private Place place(AbstractInsnNode instruction) {
    for (AbstractInsnNode at = instruction; at != null; at = at.getPrevious()) {
      if (at instanceof LineNumberNode line) {
        return origins.place(line.line);
      }
    }
    return origins.place(1);
  }

  private byte[] rewrite(ClassNode type) {
    for (MethodNode method : type.methods) {
      List<MethodInsnNode> calls = waits(method);
      if (!calls.isEmpty()) {
        LateAllocation.apply(type.name, method, calls, this::place);
        new ResumableMethod(type.name, method).rewrite(calls);
      }
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    try {
      return writer.toByteArray();
    } catch (org.objectweb.asm.MethodTooLargeException e) {
      MethodNode method =
          type.methods.stream()
              .filter(m -> m.name.equals(e.getMethodName()))
              .findFirst()
              .orElseThrow();
      throw new BadInputException(
          place(waits(method).get(0))
              .problem("this code has too many waits for one method; move some into procedures"),
          e);
    }
  }
}

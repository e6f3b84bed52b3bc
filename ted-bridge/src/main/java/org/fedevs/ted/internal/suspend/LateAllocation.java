package org.fedevs.ted.internal.suspend;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.fedevs.ted.internal.syntax.Place;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Moves {@code new} behind its arguments where one of them waits, as in {@code new Reply(ask())}.
 * The JVM lets nobody save an object whose constructor has not run.
 */
final class LateAllocation {
  private LateAllocation() {}

  static void apply(
      String owner,
      MethodNode method,
      List<MethodInsnNode> waits,
      Function<AbstractInsnNode, Place> places) {
    // The analyser names an unfinished object by the label before its allocation.
    Map<Label, AbstractInsnNode> allocations = new HashMap<>();
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction.getOpcode() == Opcodes.NEW) {
        method.instructions.insertBefore(instruction, new LabelNode());
        for (AbstractInsnNode at = instruction.getPrevious();
            at != null && at.getOpcode() < 0;
            at = at.getPrevious()) {
          if (at instanceof LabelNode label) {
            allocations.put(label.getLabel(), instruction);
          }
        }
      }
    }
    Map<AbstractInsnNode, Types> types =
        Types.before(owner, method, MethodInsnNode.class::isInstance);
    Set<AbstractInsnNode> early = new HashSet<>();
    for (MethodInsnNode wait : waits) {
      Types at = requireNonNull(types.get(wait));
      if (at.locals().stream().anyMatch(Label.class::isInstance)) {
        throw places.apply(wait).refusal("work this value out before the 'new' that takes it");
      }
      at.stack().stream().filter(Label.class::isInstance).map(allocations::get).forEach(early::add);
    }
    int spare = method.maxLocals;
    types.forEach(
        (instruction, at) -> {
          MethodInsnNode call = (MethodInsnNode) instruction;
          int receiver = at.stack().size() - (Type.getArgumentsAndReturnSizes(call.desc) >> 2);
          if (call.name.equals("<init>")
              && early.contains(allocations.get(at.stack().get(receiver)))) {
            method.instructions.insertBefore(call, allocate(call, spare));
          }
        });
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof FrameNode frame) {
        frame.stack = new ArrayList<>(frame.stack);
        frame.stack.removeIf(
            type ->
                type instanceof LabelNode label
                    && early.contains(allocations.get(label.getLabel())));
      } else if (early.contains(instruction)) {
        method.instructions.remove(instruction.getNext());
        method.instructions.set(instruction, new InsnNode(Opcodes.NOP));
      }
    }
  }

  /** Puts the arguments aside, allocates, and brings them back. */
  private static InsnList allocate(MethodInsnNode constructor, int firstSpare) {
    InsnList code = new InsnList();
    code.add(new TypeInsnNode(Opcodes.NEW, constructor.owner));
    code.add(new InsnNode(Opcodes.DUP));
    int slot = firstSpare;
    for (Type argument : Type.getArgumentTypes(constructor.desc)) {
      code.insert(new VarInsnNode(argument.getOpcode(Opcodes.ISTORE), slot));
      code.add(new VarInsnNode(argument.getOpcode(Opcodes.ILOAD), slot));
      slot += argument.getSize();
    }
    return code;
  }
}

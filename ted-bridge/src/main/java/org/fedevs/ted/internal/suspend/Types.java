package org.fedevs.ted.internal.suspend;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The verifier's types just before an instruction, in ASM's notation, where a long or a double is
 * followed by a filler.
 */
record Types(List<Object> locals, List<Object> stack) {
  /**
   * The types before each chosen instruction. They follow from javac's frames, with no class
   * loaded.
   */
  static Map<AbstractInsnNode, Types> before(
      String owner, MethodNode method, Predicate<AbstractInsnNode> chosen) {
    Map<AbstractInsnNode, Types> types = new LinkedHashMap<>();
    AnalyzerAdapter analyzer =
        new AnalyzerAdapter(owner, method.access, method.name, method.desc, null);
    for (AbstractInsnNode instruction : method.instructions) {
      if (chosen.test(instruction)) {
        types.put(
            instruction, new Types(List.copyOf(analyzer.locals), List.copyOf(analyzer.stack)));
      }
      instruction.accept(analyzer);
    }
    return types;
  }

  /** One entry per value, as frames have it. */
  static List<Object> withoutFillers(List<Object> slots) {
    List<Object> values = new ArrayList<>();
    int slot = 0;
    while (slot < slots.size()) {
      Object type = slots.get(slot);
      values.add(type);
      slot += type.equals(Opcodes.LONG) || type.equals(Opcodes.DOUBLE) ? 2 : 1;
    }
    return values;
  }

  FrameNode frame() {
    Object[] variables = withoutFillers(locals).toArray();
    Object[] operands = withoutFillers(stack).toArray();
    return new FrameNode(Opcodes.F_NEW, variables.length, variables, operands.length, operands);
  }
}

package org.fedevs.ted.internal.suspend;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.fedevs.ted.internal.runtime.Entity;
import org.fedevs.ted.internal.runtime.Frames;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Rewrites one method so that it can leave at each call that may wait, and come back there.
 *
 * <pre>
 *   if (switching) switch (pop()) { case k: restore locals and operands; goto call_k; }
 *   ...
 *   call_k: call();
 *   if (switching) { save operands and locals; push(k); return; }
 * </pre>
 *
 * <p>On the way back a call gets dummy arguments, since the callee restores its own. The code that
 * saves lies outside every {@code try}, so leaving runs no {@code finally}.
 */
final class ResumableMethod {
  private static final String FRAMES = Type.getInternalName(Frames.class);
  private static final Type ENTITY = Type.getType(Entity.class);
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Map<Object, Type> PRIMITIVES =
      Map.of(
          Opcodes.INTEGER,
          Type.INT_TYPE,
          Opcodes.LONG,
          Type.LONG_TYPE,
          Opcodes.FLOAT,
          Type.FLOAT_TYPE,
          Opcodes.DOUBLE,
          Type.DOUBLE_TYPE);

  private final String owner;
  private final MethodNode method;
  private final InsnList tail = new InsnList();

  ResumableMethod(String owner, MethodNode method) {
    this.owner = owner;
    this.method = method;
  }

  void rewrite(List<MethodInsnNode> calls) {
    Map<AbstractInsnNode, Types> types =
        Types.before(owner, method, new HashSet<AbstractInsnNode>(calls)::contains);
    Types entry =
        new Types(
            new AnalyzerAdapter(owner, method.access, method.name, method.desc, null).locals,
            List.of());
    LabelNode[] restores = new LabelNode[calls.size()];
    for (int k = 0; k < calls.size(); k++) {
      MethodInsnNode call = calls.get(k);
      Types before = requireNonNull(types.get(call));
      int receiver = before.stack().size() - (Type.getArgumentsAndReturnSizes(call.desc) >> 2);
      Types kept = new Types(before.locals(), before.stack().subList(0, receiver));

      LabelNode again = new LabelNode();
      InsnList landing = new InsnList();
      // Keeps this frame apart from one that javac may have put at the same offset.
      landing.add(new InsnNode(Opcodes.NOP));
      landing.add(again);
      landing.add(before.frame());
      method.instructions.insertBefore(call, landing);
      method.instructions.insert(
          call, jumpIfSwitching(save(k, kept, Type.getReturnType(call.desc))));
      restores[k] = label(entry);
      restore(kept, call, again);
    }
    LabelNode dispatch = label(entry);
    pop(Opcodes.INTEGER);
    tail.add(new TableSwitchInsnNode(0, restores.length - 1, restores[0], restores));
    method.instructions.insert(jumpIfSwitching(dispatch));
    method.instructions.add(tail);
  }

  private LabelNode save(int k, Types kept, Type returned) {
    List<Object> stack = new ArrayList<>(kept.stack());
    if (returned.getSize() > 0) {
      stack.add(verifierType(returned));
    }
    LabelNode start = label(new Types(kept.locals(), stack));
    if (returned.getSize() > 0) {
      tail.add(new InsnNode(returned.getSize() == 1 ? Opcodes.POP : Opcodes.POP2));
    }
    List<Object> operands = Types.withoutFillers(kept.stack());
    for (int i = operands.size() - 1; i >= 0; i--) {
      push(operands.get(i));
    }
    for (int slot = kept.locals().size() - 1; slot > 0; slot--) {
      Object type = kept.locals().get(slot);
      if (!type.equals(Opcodes.TOP)) {
        tail.add(new VarInsnNode(storage(type).getOpcode(Opcodes.ILOAD), slot));
        push(type);
      }
    }
    tail.add(new LdcInsnNode(k));
    push(Opcodes.INTEGER);
    Type result = Type.getReturnType(method.desc);
    zero(result);
    tail.add(new InsnNode(result.getOpcode(Opcodes.IRETURN)));
    return start;
  }

  private void restore(Types kept, MethodInsnNode call, LabelNode again) {
    for (int slot = 1; slot < kept.locals().size(); slot++) {
      Object type = kept.locals().get(slot);
      if (!type.equals(Opcodes.TOP)) {
        pop(type);
        tail.add(new VarInsnNode(storage(type).getOpcode(Opcodes.ISTORE), slot));
      }
    }
    Types.withoutFillers(kept.stack()).forEach(this::pop);
    tail.add(new VarInsnNode(Opcodes.ALOAD, 0));
    for (Type argument : Type.getArgumentTypes(call.desc)) {
      zero(argument);
    }
    tail.add(new JumpInsnNode(Opcodes.GOTO, again));
  }

  private LabelNode label(Types types) {
    LabelNode label = new LabelNode();
    tail.add(label);
    tail.add(types.frame());
    return label;
  }

  private void push(Object type) {
    if (type.equals(Opcodes.NULL)) {
      tail.add(new InsnNode(Opcodes.POP));
    } else {
      callFrames(tail, "push", Type.getMethodDescriptor(Type.VOID_TYPE, storage(type), ENTITY));
    }
  }

  private void pop(Object type) {
    if (type.equals(Opcodes.NULL)) {
      zero(OBJECT);
      return;
    }
    Type stored = storage(type);
    String name =
        switch (stored.getSort()) {
          case Type.INT -> "popInt";
          case Type.LONG -> "popLong";
          case Type.FLOAT -> "popFloat";
          case Type.DOUBLE -> "popDouble";
          default -> "popObject";
        };
    callFrames(tail, name, Type.getMethodDescriptor(stored, ENTITY));
    if (type instanceof String reference) {
      tail.add(new TypeInsnNode(Opcodes.CHECKCAST, reference));
    }
  }

  private void zero(Type type) {
    if (type.getSize() > 0) {
      tail.add(
          new InsnNode(
              switch (type.getSort()) {
                case Type.OBJECT, Type.ARRAY -> Opcodes.ACONST_NULL;
                case Type.LONG -> Opcodes.LCONST_0;
                case Type.FLOAT -> Opcodes.FCONST_0;
                case Type.DOUBLE -> Opcodes.DCONST_0;
                default -> Opcodes.ICONST_0;
              }));
    }
  }

  private static InsnList jumpIfSwitching(LabelNode target) {
    InsnList code = new InsnList();
    callFrames(code, "switching", Type.getMethodDescriptor(Type.BOOLEAN_TYPE, ENTITY));
    code.add(new JumpInsnNode(Opcodes.IFNE, target));
    return code;
  }

  private static void callFrames(InsnList code, String name, String descriptor) {
    code.add(new VarInsnNode(Opcodes.ALOAD, 0));
    code.add(new MethodInsnNode(Opcodes.INVOKESTATIC, FRAMES, name, descriptor));
  }

  private static Type storage(Object verifierType) {
    return PRIMITIVES.getOrDefault(verifierType, OBJECT);
  }

  private static Object verifierType(Type type) {
    return switch (type.getSort()) {
      case Type.OBJECT, Type.ARRAY -> type.getInternalName();
      case Type.LONG -> Opcodes.LONG;
      case Type.FLOAT -> Opcodes.FLOAT;
      case Type.DOUBLE -> Opcodes.DOUBLE;
      default -> Opcodes.INTEGER;
    };
  }
}

package org.fedevs.internal.specialized;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.RETURN;

import org.fedevs.internal.events.SlotSet;
import org.fedevs.internal.plan.IntList;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Generates a {@link SpecializedParallel}, with a loop for each of the three parts of a step. */
final class ParallelGenerator extends Generator {
  ParallelGenerator(Shape shape) {
    super(shape, SpecializedParallel.class);
  }

  /** {@code if (!heldBack(input, value)) { touched.add(slot); handler.accept(value); }} */
  @Override
  void site(Code code, int flags) {
    Label held = new Label();
    if ((flags & Shape.HAS_CONFLUENT) != 0) {
      code.engine().object(INPUT).object(VALUE).call("heldBack").jump(IFNE, held);
    }
    slot(code.get("touched"), RECEIVER).call(SlotSet.class, "add");
    handle(code);
    code.mark(held).end(RETURN);
  }

  @Override
  void roles() {
    for (int role = 0; role < shape.roles.size(); role++) {
      int flags = shape.roles.get(role)[Shape.ROLE_FLAGS];
      produce(own("produce", role, ROLE), flags);
      Code conclude = own("conclude", role, ROLE);
      external(conclude, 1, flags);
      conclude.engine().object(1).call("reschedule").end(RETURN);
    }
    forEach(override("produceAll"), "imminent", "produce");
    forEach(override("concludeAll"), "receivers", "conclude");
  }

  private void produce(Code code, int flags) {
    output(code, 1, 2);
    if ((flags & Shape.HAS_CONFLUENT) != 0) {
      code.engine().object(1).call("await");
    } else {
      internal(code, 1);
      code.engine().object(1).call("reschedule");
    }
    code.end(RETURN);
  }

  /** For each slot in a list, a switch on its role to that role's form of a method. */
  private void forEach(Code code, String list, String method) {
    int index = 1;
    int slot = 2;
    int atomic = 3;
    code.constant(0).local(ISTORE, index);
    code.loop(
        index,
        () -> code.get(list).call(IntList.class, "size"),
        () -> {
          code.get(list).integer(index).call(IntList.class, "get").local(ISTORE, slot);
          code.get("slots").integer(slot).op(AALOAD).local(ASTORE, atomic);
          code.get("roles").integer(slot).op(Opcodes.SALOAD);
          code.cases(
              shape.roles.size(),
              role -> code.engine().object(atomic).callOwn(name(method, role), ROLE),
              () -> code.engine().object(atomic).call(method));
        });
    code.end(RETURN);
  }
}

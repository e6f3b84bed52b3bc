package org.fedevs.internal.specialized;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.RETURN;

import org.fedevs.internal.engine.Engine;
import org.fedevs.internal.tree.AtomicNode;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.internal.tree.Outbox;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Generates a {@link SpecializedClassic}, in which one method is a role's whole step. */
final class ClassicGenerator extends Generator {
  ClassicGenerator(Shape shape) {
    super(shape, SpecializedClassic.class);
  }

  /** One external transition; {@code if (receiver.deadline != before) reschedule(receiver);} */
  @Override
  void site(Code code, int flags) {
    int receiver = 3;
    int before = 4;
    Label unchanged = new Label();
    code.object(1).callStatic(Nodes.class, "receiver").local(ASTORE, receiver);
    deadline(code, receiver).local(DSTORE, before);
    handle(code, receiver);
    external(code, receiver, flags);
    deadline(code, receiver).local(DLOAD, before).op(Opcodes.DCMPL).jump(IFEQ, unchanged);
    code.engine().object(receiver).call("reschedule");
    code.mark(unchanged).end(RETURN);
  }

  @Override
  void roles() {
    for (int role = 0; role < shape.roles.size(); role++) {
      step(own("role", role, ROLE), shape.roles.get(role));
    }
    burst(override("burst"));
  }

  /** Output, internal transition, and for each value a switch on its port to that port's fan. */
  private void step(Code code, int[] signature) {
    int atomic = 1;
    int position = 2;
    int row = 3;
    output(code, atomic, position);
    internal(code, atomic);
    code.engine().object(atomic).call("update");
    Runnable plain = () -> number(code.engine(), atomic).integer(position).call("route");
    code.constant(0).local(ISTORE, position);
    code.loop(
        position,
        () -> code.get("outbox").call(Outbox.class, "size"),
        () -> {
          // A value with a delay or an address has a negative tag, and so takes the last case.
          code.get("outbox").integer(position).call(Outbox.class, "tag").local(ISTORE, row);
          slot(code.integer(row).get("firstRows"), atomic).op(IALOAD).op(ISUB);
          code.cases(
              signature.length - Shape.ROLE_FANS,
              output -> {
                int fan = signature[Shape.ROLE_FANS + output];
                if (fan == Signatures.NONE) {
                  plain.run();
                } else {
                  code.engine().integer(row);
                  code.get("outbox").integer(position).call(Outbox.class, "value");
                  number(code, atomic).callOwn(name("fan", fan), FAN);
                }
              },
              plain);
        });
    code.get("outbox").call(Outbox.class, "clear").end(RETURN);
  }

  /** The main loop: {@code slot = next()}, then a switch on the slot's role. */
  private void burst(Code code) {
    int count = 1;
    int slot = 2;
    int atomic = 3;
    code.constant(0).local(ISTORE, count);
    code.loop(
        count,
        () -> code.constant(Engine.BURST),
        () -> {
          Label imminent = new Label();
          Label delivery = new Label();
          Label done = new Label();
          code.engine().call("next").local(ISTORE, slot).integer(slot).jump(IFGE, imminent);
          code.integer(slot).constant(SpecializedClassic.DONE).jump(IF_ICMPNE, delivery);
          code.constant(0).op(IRETURN);
          code.mark(delivery).engine().call("deliverFirst").jump(GOTO, done);
          code.mark(imminent).get("slots").integer(slot).op(AALOAD).local(ASTORE, atomic);
          code.get("roles").integer(slot).op(Opcodes.SALOAD);
          code.cases(
              shape.roles.size(),
              role -> code.engine().object(atomic).callOwn(name("role", role), ROLE),
              () -> code.engine().object(atomic).call("step"));
          code.mark(done);
        });
    code.engine().call("endCall").constant(1).end(IRETURN);
  }

  private static Code deadline(Code code, int atomic) {
    return code.object(atomic).read(AtomicNode.class, "deadline", double.class);
  }
}

package org.fedevs.internal.specialized;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.ICONST_M1;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodType;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fedevs.internal.engine.Share;
import org.fedevs.internal.plan.Plan;
import org.fedevs.internal.plan.Routes;
import org.fedevs.internal.plan.Transit;
import org.fedevs.internal.tree.AtomicNode;
import org.fedevs.internal.tree.Clocks;
import org.fedevs.internal.tree.Hooks;
import org.fedevs.internal.tree.InputNode;
import org.fedevs.internal.tree.Nodes;
import org.fedevs.internal.tree.Outbox;
import org.fedevs.run.RunOptions;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes the subclass of an engine for one {@link Shape}: a method for each site, fan and role.
 *
 * <p>The code holds little but calls into the model. Each of them meets one class only, so the JIT
 * inlines the model's methods; all logic stays in the engines' Java, which it inlines too. Comments
 * give each method as Java.
 */
abstract class Generator {
  /** The generated class lives beside the nodes, whose hooks are closed to other packages. */
  private static final String SELF = Code.name(Hooks.class).replace("Hooks", "Specialized");

  /** The locals of a site. Its input is null unless it records or holds back the value. */
  static final int RECEIVER = 1;

  static final int HANDLER = 2;
  static final int INPUT = 3;
  static final int VALUE = 4;
  static final int SITE_LOCALS = 5;

  static final String SITE =
      descriptor(AtomicNode.class, Consumer.class, InputNode.class, Object.class);
  static final String FAN = descriptor(int.class, Object.class, int.class);
  static final String ROLE = descriptor(AtomicNode.class);

  final Shape shape;
  private final Class<?> base;
  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);

  Generator(Shape shape, Class<?> base) {
    this.shape = shape;
    this.base = base;
  }

  /** The class file. */
  final byte[] generate() {
    writer.visit(V17, ACC_PUBLIC | ACC_FINAL | ACC_SUPER, SELF, null, Code.name(base), null);
    String signature = descriptor(Plan.class, RunOptions.class, Share.class, Shape.class);
    Code constructor = method(ACC_PUBLIC, "<init>", signature).engine();
    constructor.object(1).object(2).object(3).object(4).callSuperConstructor(signature).end(RETURN);
    for (int site = 0; site < shape.sites.size(); site++) {
      site(own("site", site, SITE), shape.sites.get(site)[Shape.SITE_FLAGS]);
    }
    for (int fan = 0; fan < shape.fans.size(); fan++) {
      fan(own("fan", fan, FAN), shape.fans.get(fan));
    }
    deliver(override("deliver"));
    routeAll(override("routeAll"));
    roles();
    writer.visitEnd();
    return writer.toByteArray();
  }

  /** Writes {@code site(receiver, handler, input, value)}. */
  abstract void site(Code code, int flags);

  /** Writes the methods of the roles, and the loops that call them. */
  abstract void roles();

  final Code own(String kind, int number, String descriptor) {
    return method(ACC_PRIVATE, name(kind, number), descriptor);
  }

  final Code override(String name) {
    return method(ACC_PROTECTED, name, Code.descriptor(base, name));
  }

  static String name(String kind, int number) {
    return kind.concat(Integer.toString(number));
  }

  /** {@code active = ~atomic.number; atomic.output();} */
  final void output(Code code, int atomic, int scratch) {
    if (shape.recorded) {
      code.get("outbox").call(Outbox.class, "size").local(ISTORE, scratch);
    }
    number(code.engine(), atomic).op(ICONST_M1).op(Opcodes.IXOR).put("active");
    code.object(atomic).call(AtomicNode.class, "output");
    if (shape.recorded) {
      code.engine().object(atomic).integer(scratch).call("noteOutput");
    }
  }

  /** {@code beginInternal(atomic); atomic.internal(); endInternal(atomic, now);} */
  final void internal(Code code, int atomic) {
    code.engine().object(atomic).call("beginInternal");
    code.object(atomic).call(AtomicNode.class, "internal");
    code.object(atomic).get("now").callStatic(Clocks.class, "endInternal");
  }

  /** {@code active = atomic.number; input.handler.accept(value);} in a site. */
  final void handle(Code code) {
    number(code.engine(), RECEIVER).put("active");
    if (shape.recorded) {
      code.engine().object(INPUT).object(VALUE).call("noteInput");
    }
    code.object(HANDLER).object(VALUE).call(Consumer.class, "accept");
  }

  /** {@code atomic.external(); emptyBags(atomic); endExternal(atomic);} as far as needed. */
  final void external(Code code, int atomic, int flags) {
    if (shape.recorded) {
      code.engine().object(atomic).call("noteExternal");
    }
    if ((flags & Shape.HAS_EXTERNAL) != 0) {
      number(code.engine(), atomic).put("active");
      code.object(atomic).call(AtomicNode.class, "external");
    }
    if ((flags & Shape.HAS_BAG) != 0) {
      code.object(atomic).callStatic(Hooks.class, "emptyBags");
    }
    code.engine().object(atomic).call("endExternal");
  }

  static Code number(Code code, int atomic) {
    return code.object(atomic).read(AtomicNode.class, "number", int.class);
  }

  static Code slot(Code code, int atomic) {
    return code.object(atomic).read(AtomicNode.class, "slot", int.class);
  }

  /** {@code fan(row, value, sender)}: calls the site of each route. */
  private void fan(Code code, int[] signature) {
    int route = 4;
    code.get("starts").integer(1).op(IALOAD).local(ISTORE, route);
    if (signature[Shape.FAN_LOOPS] != 0) {
      int end = 5;
      code.get("starts").integer(1).constant(1).op(IADD).op(IALOAD).local(ISTORE, end);
      code.loop(route, () -> code.integer(end), () -> route(code, signature, Shape.FAN_ROUTES));
    } else {
      for (int at = Shape.FAN_ROUTES; at < signature.length; at += Shape.ROUTE_LENGTH) {
        route(code, signature, at);
        code.integer(route).constant(1).op(IADD).local(ISTORE, route);
      }
    }
    code.end(RETURN);
  }

  private void route(Code code, int[] signature, int at) {
    int value = 2;
    int sender = 3;
    int route = 4;
    int site = signature[at];
    if (site == Signatures.NONE) {
      code.engine().integer(sender).integer(route).object(value).call("followPlain");
      return;
    }
    code.engine().get("receiverAt").integer(route).op(AALOAD);
    code.get("handlerAt").integer(route).op(AALOAD);
    if (shape.recorded || (shape.sites.get(site)[Shape.SITE_FLAGS] & Shape.HAS_CONFLUENT) != 0) {
      code.get("routes").integer(route).call(Routes.class, "target");
    } else {
      code.op(Opcodes.ACONST_NULL);
    }
    if (signature[at + 1] == 0) {
      code.object(value);
    } else {
      code.engine().integer(sender).put("active");
      code.get("routes").integer(route).call(Routes.class, "transit");
      code.call(Transit.class, "onlyTranslation").object(value).call(Function.class, "apply");
      code.callStatic(Transit.class, "checkedValue");
    }
    code.callOwn(name("site", site), SITE);
  }

  /** For each value in the outbox, a switch to its port's fan. */
  private void routeAll(Code code) {
    int position = 1;
    int row = 2;
    code.constant(0).local(ISTORE, position);
    code.loop(
        position,
        () -> code.get("outbox").call(Outbox.class, "size"),
        () -> {
          code.get("outbox").integer(position).call(Outbox.class, "tag").local(ISTORE, row);
          // A value with a delay or an address has a negative tag, and takes the last case.
          Label known = new Label();
          code.constant(Signatures.NONE).integer(row).jump(IFLT, known);
          code.op(POP).get("fans").integer(row).op(Opcodes.SALOAD).mark(known);
          code.cases(
              shape.fans.size(),
              fan -> {
                code.engine().integer(row);
                code.get("outbox").integer(position).call(Outbox.class, "value");
                code.engine().integer(position).call("sender").callOwn(name("fan", fan), FAN);
              },
              () -> code.engine().integer(position).call("route"));
        });
    code.end(RETURN);
  }

  /** {@code deliver(input, value)}: switches on the receiver's role to its site. */
  private void deliver(Code code) {
    int receiver = 3;
    Runnable plain = () -> code.engine().object(1).object(2).callSuper("deliver");
    code.object(1).callStatic(Nodes.class, "receiver").local(ASTORE, receiver);
    slot(code.get("roles"), receiver).op(Opcodes.SALOAD);
    code.cases(
        shape.roles.size(),
        role -> {
          int site = shape.roles.get(role)[Shape.ROLE_SITE];
          if (site == Signatures.NONE) {
            plain.run();
          } else {
            code.engine().object(receiver).object(1).callStatic(Hooks.class, "handler");
            code.object(1).object(2).callOwn(name("site", site), SITE);
          }
        },
        plain);
    code.end(RETURN);
  }

  private Code method(int access, String name, String descriptor) {
    return new Code(writer.visitMethod(access, name, descriptor, null, null), SELF, base);
  }

  static String descriptor(Class<?>... parameters) {
    return MethodType.methodType(void.class, parameters).toMethodDescriptorString();
  }
}

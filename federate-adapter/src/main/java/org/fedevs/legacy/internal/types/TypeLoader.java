package org.fedevs.legacy.internal.types;

import static java.util.stream.Collectors.joining;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_RECORD;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.H_GETFIELD;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.fedevs.value.TypeToken;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Defines the record classes and type tokens of declared types, with no need for a compiler. */
final class TypeLoader extends ClassLoader {
  /** A type in a class file's terms: erased, generic, and as a type argument. */
  record Shape(String descriptor, String signature, String boxed) {}

  private static final String RECORD = "java/lang/Record";
  private static final Handle OBJECT_METHODS =
      new Handle(
          H_INVOKESTATIC,
          "java/lang/runtime/ObjectMethods",
          "bootstrap",
          "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;"
              + "Ljava/lang/invoke/TypeDescriptor;Ljava/lang/Class;Ljava/lang/String;"
              + "[Ljava/lang/invoke/MethodHandle;)Ljava/lang/Object;",
          false);

  private int defined;

  TypeLoader(ClassLoader parent) {
    super(parent);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    return TypeLoader.class.getClassLoader().loadClass(name);
  }

  @SuppressWarnings("unchecked") // Its values are only ever handled by their declared type.
  TypeToken<Object> token(Shape shape) {
    String name = freshName("Token");
    String base = Type.getInternalName(TypeToken.class);
    ClassWriter token = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    token.visit(V17, ACC_PUBLIC, name, "L" + base + "<" + shape.boxed() + ">;", base, null);
    constructor(token, name, base, Map.of());
    try {
      return (TypeToken<Object>) define(token).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  Class<?> record(String title, Map<String, Shape> fields) {
    String name = freshName(title);
    ClassWriter record = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    record.visit(V17, ACC_PUBLIC | ACC_FINAL | ACC_RECORD, name, null, RECORD, null);
    List<Object> described = new ArrayList<>();
    described.add(Type.getObjectType(name));
    described.add(String.join(";", fields.keySet()));
    fields.forEach(
        (field, shape) -> {
          component(record, name, field, shape);
          described.add(new Handle(H_GETFIELD, name, field, shape.descriptor(), false));
        });
    constructor(record, name, RECORD, fields);
    objectMethod(record, name, "toString", "()Ljava/lang/String;", described);
    objectMethod(record, name, "hashCode", "()I", described);
    objectMethod(record, name, "equals", "(Ljava/lang/Object;)Z", described);
    return define(record);
  }

  private String freshName(String title) {
    String simple = title.replaceAll("[^\\p{L}\\p{N}]|^\\p{N}+", "");
    simple = simple.isEmpty() || simple.length() > 100 ? "Value" : simple;
    String capital = simple.substring(0, 1).toUpperCase(Locale.ROOT) + simple.substring(1);
    return "declared/type" + defined++ + "/" + capital;
  }

  private Class<?> define(ClassWriter type) {
    byte[] bytes = type.toByteArray();
    return defineClass(null, bytes, 0, bytes.length);
  }

  private static void component(ClassWriter record, String owner, String field, Shape shape) {
    String descriptor = shape.descriptor();
    record.visitRecordComponent(field, descriptor, shape.signature());
    record.visitField(ACC_PRIVATE | ACC_FINAL, field, descriptor, shape.signature(), null);
    MethodVisitor accessor =
        record.visitMethod(ACC_PUBLIC, field, "()" + descriptor, "()" + shape.signature(), null);
    accessor.visitVarInsn(ALOAD, 0);
    accessor.visitFieldInsn(GETFIELD, owner, field, descriptor);
    accessor.visitInsn(Type.getType(descriptor).getOpcode(IRETURN));
    accessor.visitMaxs(0, 0);
  }

  private static void constructor(
      ClassWriter type, String owner, String base, Map<String, Shape> fields) {
    Function<Function<Shape, String>, String> taking =
        form -> fields.values().stream().map(form).collect(joining("", "(", ")V"));
    MethodVisitor code =
        type.visitMethod(
            ACC_PUBLIC,
            "<init>",
            taking.apply(Shape::descriptor),
            taking.apply(Shape::signature),
            null);
    fields.keySet().forEach(field -> code.visitParameter(field, 0));
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(INVOKESPECIAL, base, "<init>", "()V", false);
    int slot = 1;
    for (Map.Entry<String, Shape> field : fields.entrySet()) {
      Type fieldType = Type.getType(field.getValue().descriptor());
      code.visitVarInsn(ALOAD, 0);
      code.visitVarInsn(fieldType.getOpcode(ILOAD), slot);
      code.visitFieldInsn(PUTFIELD, owner, field.getKey(), fieldType.getDescriptor());
      slot += fieldType.getSize();
    }
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
  }

  private static void objectMethod(
      ClassWriter record, String owner, String name, String descriptor, List<Object> described) {
    MethodVisitor code = record.visitMethod(ACC_PUBLIC, name, descriptor, null, null);
    for (int slot = 0; slot <= Type.getArgumentCount(descriptor); slot++) {
      code.visitVarInsn(ALOAD, slot);
    }
    String withReceiver = "(L" + owner + ";" + descriptor.substring(1);
    code.visitInvokeDynamicInsn(name, withReceiver, OBJECT_METHODS, described.toArray());
    code.visitInsn(Type.getReturnType(descriptor).getOpcode(IRETURN));
    code.visitMaxs(0, 0);
  }
}

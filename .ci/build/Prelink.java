import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Does in the build what the JVM would do at every start: it makes a class for each lambda, and the
 * code for each record's equals and hashCode. The arguments are the folder of the compiler's
 * classes and an empty folder for the result, which goes into the jar.
 */
public final class Prelink {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Method CONSTRUCTOR = Method.getMethod("void <init>()");

  private final Map<String, ClassNode> classes = new TreeMap<>();

  public static void main(String[] folders) throws IOException {
    Path from = Path.of(folders[0]);
    Path to = Path.of(folders[1]);
    Prelink all = new Prelink();
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file));
        Files.createDirectories(copy.getParent());
        if (file.toString().endsWith(".class") && !file.toString().endsWith("-info.class")) {
          ClassNode type = new ClassNode();
          new ClassReader(Files.readAllBytes(file)).accept(type, 0);
          all.classes.put(type.name, type);
        } else {
          Files.copy(file, copy);
        }
      }
    }
    List.copyOf(all.classes.values()).forEach(all::link);
    for (ClassNode type : all.classes.values()) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      type.accept(writer);
      Files.write(to.resolve(type.name + ".class"), writer.toByteArray());
    }
  }

  /**
   * Each call that is replaced takes and leaves the same on the stack, so the frames still hold.
   */
  private void link(ClassNode type) {
    int lambdas = 0;
    for (MethodNode method : List.copyOf(type.methods)) {
      for (AbstractInsnNode step : method.instructions.toArray()) {
        if (step instanceof InvokeDynamicInsnNode call) {
          if (call.bsm.getName().equals("metafactory")) {
            String lambda = addLambda(type, type.name + "$$Lambda" + lambdas++, call);
            method.instructions.set(
                call, new MethodInsnNode(INVOKESTATIC, lambda, "of$", call.desc));
          } else if (call.bsm.getOwner().endsWith("/ObjectMethods")
              && !call.name.equals("toString")) {
            addRecordMethod(type, call);
            method.instructions.set(
                call, new MethodInsnNode(INVOKESTATIC, type.name, call.name + "$", call.desc));
          }
        }
      }
    }
  }

  /** The class joins its owner's nest, so that it may call private methods. */
  private String addLambda(ClassNode owner, String name, InvokeDynamicInsnNode call) {
    ClassNode lambda = new ClassNode();
    String[] interfaces = {Type.getReturnType(call.desc).getInternalName()};
    lambda.visit(
        owner.version,
        ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
        name,
        null,
        OBJECT.getInternalName(),
        interfaces);
    lambda.nestHostClass = Objects.requireNonNullElse(owner.nestHostClass, owner.name);
    classes.get(lambda.nestHostClass).visitNestMember(name);
    classes.put(name, lambda);

    Type self = Type.getObjectType(name);
    Type[] captured = Type.getArgumentTypes(call.desc);
    Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
    GeneratorAdapter code = begin(lambda, ACC_PRIVATE, constructor);
    code.loadThis();
    code.invokeConstructor(OBJECT, CONSTRUCTOR);
    for (int i = 0; i < captured.length; i++) {
      lambda.visitField(
          ACC_PRIVATE | ACC_FINAL, "captured" + i, captured[i].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(i);
      code.putField(self, "captured" + i, captured[i]);
    }
    code.returnValue();

    // As in the JVM, a lambda that captures nothing is made once.
    code = begin(lambda, ACC_STATIC, new Method("of$", call.desc));
    if (captured.length == 0) {
      lambda.visitField(
          ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "ONLY", self.getDescriptor(), null, null);
      code.getStatic(self, "ONLY", self);
      code.returnValue();
      code = begin(lambda, ACC_STATIC, Method.getMethod("void <clinit>()"));
    }
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
    if (captured.length == 0) {
      code.putStatic(self, "ONLY", self);
    }
    code.returnValue();

    addBody(lambda, call);
    return name;
  }

  private static void addBody(ClassNode lambda, InvokeDynamicInsnNode call) {
    Type erased = (Type) call.bsmArgs[0];
    Handle target = (Handle) call.bsmArgs[1];
    Type exact = (Type) call.bsmArgs[2];
    Type owner = Type.getObjectType(target.getOwner());
    boolean creates = target.getTag() == H_NEWINVOKESPECIAL;
    boolean isStatic = target.getTag() == H_INVOKESTATIC;
    List<Type> wanted = new ArrayList<>(creates || isStatic ? List.of() : List.of(owner));
    wanted.addAll(List.of(Type.getArgumentTypes(target.getDesc())));

    GeneratorAdapter code =
        begin(lambda, ACC_PUBLIC, new Method(call.name, erased.getDescriptor()));
    if (creates) {
      code.newInstance(owner);
      code.dup();
    }
    Type[] captured = Type.getArgumentTypes(call.desc);
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(Type.getObjectType(lambda.name), "captured" + i, captured[i]);
    }
    for (int i = 0; i < erased.getArgumentCount(); i++) {
      code.loadArg(i);
      convert(code, erased.getArgumentTypes()[i], exact.getArgumentTypes()[i]);
      convert(code, exact.getArgumentTypes()[i], wanted.get(captured.length + i));
    }
    int how =
        creates
            ? INVOKESPECIAL
            : isStatic
                ? INVOKESTATIC
                : target.getTag() == H_INVOKEINTERFACE ? INVOKEINTERFACE : INVOKEVIRTUAL;
    code.visitMethodInsn(
        how, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
    if (erased.getReturnType().getSort() != Type.VOID) {
      convert(code, creates ? owner : Type.getReturnType(target.getDesc()), erased.getReturnType());
    }
    code.returnValue();
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (isPrimitive(to) && from.getInternalName().equals("java/lang/Character")) {
      code.unbox(Type.CHAR_TYPE);
      code.cast(Type.CHAR_TYPE, to);
    } else if (isPrimitive(to)) {
      code.unbox(to);
    } else {
      code.checkCast(to);
    }
  }

  /** The results are those of the JDK's own methods. */
  private static void addRecordMethod(ClassNode type, InvokeDynamicInsnNode call) {
    Type self = Type.getObjectType(type.name);
    GeneratorAdapter code =
        begin(
            type, ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, new Method(call.name + "$", call.desc));
    boolean hashes = call.name.equals("hashCode");
    Label differs = code.newLabel();
    if (hashes) {
      code.push(0);
    } else {
      code.loadArg(1);
      code.instanceOf(self);
      code.ifZCmp(GeneratorAdapter.EQ, differs);
    }
    for (int i = 2; i < call.bsmArgs.length; i++) {
      Handle field = (Handle) call.bsmArgs[i];
      Type held = Type.getType(field.getDesc());
      Type passed = isPrimitive(held) ? held : OBJECT;
      Type helper = helperFor(held);
      if (hashes) {
        code.push(31);
        code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      }
      code.loadArg(0);
      code.getField(self, field.getName(), held);
      if (hashes) {
        code.invokeStatic(helper, new Method("hashCode", Type.INT_TYPE, new Type[] {passed}));
        code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
      } else {
        code.loadArg(1);
        code.checkCast(self);
        code.getField(self, field.getName(), held);
        Type[] both = {passed, passed};
        code.invokeStatic(
            helper,
            isPrimitive(held)
                ? new Method("compare", Type.INT_TYPE, both)
                : new Method("equals", Type.BOOLEAN_TYPE, both));
        code.ifZCmp(isPrimitive(held) ? GeneratorAdapter.NE : GeneratorAdapter.EQ, differs);
      }
    }
    if (!hashes) {
      code.push(true);
      code.returnValue();
      code.mark(differs);
      code.visitFrame(
          Opcodes.F_NEW, 2, new Object[] {type.name, OBJECT.getInternalName()}, 0, new Object[0]);
      code.push(false);
    }
    code.returnValue();
  }

  /** Returns the class whose static methods compare and hash values of a type. */
  private static Type helperFor(Type type) {
    String name = type.getClassName();
    return switch (type.getSort()) {
      case Type.OBJECT, Type.ARRAY -> Type.getType(Objects.class);
      case Type.INT -> Type.getType(Integer.class);
      case Type.CHAR -> Type.getType(Character.class);
      default ->
          Type.getObjectType(
              "java/lang/" + Character.toUpperCase(name.charAt(0)) + name.substring(1));
    };
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  private static GeneratorAdapter begin(ClassNode type, int access, Method method) {
    return new GeneratorAdapter(access, method, null, null, type);
  }
}

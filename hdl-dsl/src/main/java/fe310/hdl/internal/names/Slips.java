package fe310.hdl.internal.names;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javassist.bytecode.BadBytecode;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.CodeIterator;
import javassist.bytecode.ConstPool;
import javassist.bytecode.LocalVariableAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** Finds Java that reads like hardware and makes none, in a method's bytecode. */
final class Slips {
  /** The descriptor of an object, or of a method that returns one. */
  private static final Pattern OBJECT = Pattern.compile("(?:.*\\))?L(.*);");

  private static final Pattern RETURNS_SIGNAL =
      Pattern.compile(".*\\)Lfe310/hdl/(Bit|UInt|SInt|EnumSignal|Word|Signal|Data|Aggregate);");

  private static final String RETURNS_DOMAIN = ")Lfe310/hdl/ClockDomain;";

  private Slips() {}

  /** The method called at this index, if it returns a signal or a domain that is thrown away. */
  static @Nullable String dropped(MethodInfo method, int call) {
    CodeIterator bytes = method.getCodeAttribute().iterator();
    int opcode = bytes.byteAt(call);
    if ((opcode != Opcode.INVOKEVIRTUAL && opcode != Opcode.INVOKESTATIC)
        || bytes.byteAt(call + 3) != Opcode.POP) {
      return null;
    }
    int called = bytes.u16bitAt(call + 1);
    String type = method.getConstPool().getMethodrefType(called);
    return RETURNS_SIGNAL.matcher(type).matches() || type.endsWith(RETURNS_DOMAIN)
        ? method.getConstPool().getMethodrefName(called)
        : null;
  }

  /** The lines that compare a signal or bundle with {@code ==} or {@code !=}. */
  static List<Integer> identityTests(MethodInfo method, ClassLoader loader, Class<?> hardware) {
    CodeAttribute code = method.getCodeAttribute();
    var lines = new ArrayList<Integer>();
    if (code == null) {
      return lines;
    }
    CodeIterator bytes = code.iterator();
    try {
      int last = -1;
      while (bytes.hasNext()) {
        int at = bytes.next();
        int opcode = bytes.byteAt(at);
        if ((opcode == Opcode.IF_ACMPEQ || opcode == Opcode.IF_ACMPNE)
            && isHardware(pushed(method, bytes, last), loader, hardware)) {
          lines.add(Math.max(0, method.getLineNumber(at)));
        }
        last = at;
      }
    } catch (BadBytecode e) {
      return List.of();
    }
    return lines;
  }

  private static boolean isHardware(String descriptor, ClassLoader loader, Class<?> hardware) {
    Matcher object = OBJECT.matcher(descriptor);
    try {
      return object.matches()
          && hardware.isAssignableFrom(
              Class.forName(object.group(1).replace('/', '.'), false, loader));
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }

  /** The descriptor of what an instruction leaves on the stack; empty if it does not tell. */
  private static String pushed(MethodInfo method, CodeIterator bytes, int at) {
    ConstPool pool = method.getConstPool();
    return switch (bytes.byteAt(at)) {
      case Opcode.GETFIELD, Opcode.GETSTATIC -> pool.getFieldrefType(bytes.u16bitAt(at + 1));
      case Opcode.INVOKEVIRTUAL,
          Opcode.INVOKESTATIC,
          Opcode.INVOKESPECIAL,
          Opcode.INVOKEINTERFACE ->
          pool.getUtf8Info(
              pool.getNameAndTypeDescriptor(pool.getMemberNameAndType(bytes.u16bitAt(at + 1))));
      case Opcode.CHECKCAST ->
          "L" + pool.getClassInfo(bytes.u16bitAt(at + 1)).replace('.', '/') + ";";
      default -> variable(method, CallSite.slot(bytes, at, Opcode.ALOAD, Opcode.ALOAD_0), at);
    };
  }

  private static String variable(MethodInfo method, int slot, int at) {
    if (method.getCodeAttribute().getAttribute(LocalVariableAttribute.tag)
        instanceof LocalVariableAttribute locals) {
      for (int i = 0; i < locals.tableLength(); i++) {
        if (locals.index(i) == slot
            && locals.startPc(i) <= at
            && at < locals.startPc(i) + locals.codeLength(i)) {
          return locals.descriptor(i);
        }
      }
    }
    return "";
  }
}

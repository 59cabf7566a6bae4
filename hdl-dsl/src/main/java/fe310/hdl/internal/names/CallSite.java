package fe310.hdl.internal.names;

import fe310.hdl.netlist.SourceLine;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javassist.bytecode.BadBytecode;
import javassist.bytecode.ClassFile;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.CodeIterator;
import javassist.bytecode.LocalVariableAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/**
 * What a caller does with the result of a call, read from the bytecode that follows the call. Only
 * this class and {@link Slips} know about class files. Where one cannot be read, or was compiled
 * without {@code -g}, there is simply no variable.
 *
 * @param variable the local variable or field that takes the result
 * @param returned whether the caller returns the result, at once or through that variable
 * @param dropped the method called, if the caller throws away the signal or domain that it returns
 * @param identityTests the lines nearby that compare signals with {@code ==} or {@code !=}
 */
public record CallSite(
    SourceLine source,
    @Nullable String variable,
    boolean returned,
    @Nullable String dropped,
    List<SourceLine> identityTests) {
  private record Use(@Nullable String variable, boolean returned) {
    static final Use OTHER = new Use(null, false);
  }

  private record Position(String method, int line, int index) {}

  private record Sites(
      Optional<ClassFile> file,
      Map<Position, CallSite> known,
      Map<MethodInfo, List<Integer>> identityTests) {}

  private static final ClassValue<Sites> SITES =
      new ClassValue<>() {
        @Override
        protected Sites computeValue(Class<?> type) {
          return new Sites(load(type), new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
        }
      };

  /**
   * Reads the call that a frame is making.
   *
   * @param frame from a walker that retains class references
   * @param inModule whether the frame's class is a module
   * @param hardware the base class of signals and bundles
   */
  public static CallSite of(StackFrame frame, boolean inModule, Class<?> hardware) {
    Sites sites = SITES.get(frame.getDeclaringClass());
    var position =
        new Position(frame.getMethodName(), frame.getLineNumber(), frame.getByteCodeIndex());
    return sites.known.computeIfAbsent(position, unused -> read(sites, frame, inModule, hardware));
  }

  private static Optional<ClassFile> load(Class<?> type) {
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return in == null
          ? Optional.empty()
          : Optional.of(
              new ClassFile(new DataInputStream(new ByteArrayInputStream(in.readAllBytes()))));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static CallSite read(Sites sites, StackFrame frame, boolean inModule, Class<?> hardware) {
    String folder = frame.getDeclaringClass().getPackageName().replace('.', '/');
    var source =
        new SourceLine(
            folder,
            Objects.requireNonNullElse(frame.getFileName(), "unknown"),
            Math.max(0, frame.getLineNumber()));
    var nameless = new CallSite(source, null, false, null, List.of());
    List<MethodInfo> methods = sites.file.map(ClassFile::getMethods).orElseGet(List::of);
    try {
      for (MethodInfo method : methods) {
        if (method.getName().equals(frame.getMethodName())
            && method.getDescriptor().equals(frame.getDescriptor())) {
          Use use = follow(method.getCodeAttribute(), frame.getByteCodeIndex());
          // All of a module's methods describe hardware; of another class, perhaps only this one.
          List<SourceLine> identityTests =
              (inModule ? methods : List.of(method))
                  .stream()
                      .flatMap(
                          each ->
                              sites
                                  .identityTests
                                  .computeIfAbsent(
                                      each,
                                      unused ->
                                          Slips.identityTests(
                                              each,
                                              frame.getDeclaringClass().getClassLoader(),
                                              hardware))
                                  .stream())
                      .map(line -> new SourceLine(folder, source.file(), line))
                      .toList();
          return new CallSite(
              source,
              use.variable,
              use.returned,
              Slips.dropped(method, frame.getByteCodeIndex()),
              identityTests);
        }
      }
      return nameless;
    } catch (BadBytecode | IndexOutOfBoundsException e) {
      // An agent has rewritten the running code, so the index does not fit the file.
      return nameless;
    }
  }

  private static Use follow(CodeAttribute code, int call) throws BadBytecode {
    CodeIterator bytes = code.iterator();
    bytes.move(call);
    int invoke = bytes.byteAt(bytes.next());
    if (invoke < Opcode.INVOKEVIRTUAL || invoke > Opcode.INVOKEINTERFACE) {
      return Use.OTHER;
    }
    int at = skipToUse(bytes);
    int opcode = bytes.byteAt(at);
    if (opcode == Opcode.PUTFIELD) {
      return new Use(code.getConstPool().getFieldrefName(bytes.u16bitAt(at + 1)), false);
    }
    int slot = slot(bytes, at, Opcode.ASTORE, Opcode.ASTORE_0);
    return slot < 0
        ? new Use(null, opcode == Opcode.ARETURN)
        : local(code, slot, bytes.lookAhead());
  }

  /** Steps over casts, and over the jump that ends an arm of {@code ?:} or of a switch. */
  private static int skipToUse(CodeIterator bytes) throws BadBytecode {
    while (true) {
      int at = bytes.next();
      if (bytes.byteAt(at) == Opcode.GOTO && bytes.s16bitAt(at + 1) > 0) {
        bytes.move(at + bytes.s16bitAt(at + 1));
      } else if (bytes.byteAt(at) != Opcode.CHECKCAST) {
        return at;
      }
    }
  }

  private static Use local(CodeAttribute code, int slot, int after) throws BadBytecode {
    if (code.getAttribute(LocalVariableAttribute.tag) instanceof LocalVariableAttribute locals) {
      for (int i = 0; i < locals.tableLength(); i++) {
        int start = locals.startPc(i);
        int end = start + locals.codeLength(i);
        if (locals.index(i) == slot && start <= after && after <= end) {
          // A variable that is assigned again holds many signals, so it names none.
          boolean reused = stores(code, slot, start, end);
          return new Use(
              reused ? null : locals.variableName(i), !reused && returns(code, slot, after, end));
        }
      }
    }
    return Use.OTHER;
  }

  private static boolean stores(CodeAttribute code, int slot, int from, int to) throws BadBytecode {
    CodeIterator bytes = code.iterator();
    bytes.move(from);
    while (bytes.hasNext() && bytes.lookAhead() < to) {
      if (slot(bytes, bytes.next(), Opcode.ASTORE, Opcode.ASTORE_0) == slot) {
        return true;
      }
    }
    return false;
  }

  private static boolean returns(CodeAttribute code, int slot, int from, int to)
      throws BadBytecode {
    CodeIterator bytes = code.iterator();
    bytes.move(from);
    while (bytes.hasNext() && bytes.lookAhead() < to) {
      if (slot(bytes, bytes.next(), Opcode.ALOAD, Opcode.ALOAD_0) == slot
          && bytes.byteAt(bytes.lookAhead()) == Opcode.ARETURN) {
        return true;
      }
    }
    return false;
  }

  /** The slot of a load or store, in its long or one of its four short forms; else -1. */
  static int slot(CodeIterator bytes, int at, int longForm, int firstShortForm) {
    int opcode = bytes.byteAt(at);
    if (opcode == longForm) {
      return bytes.byteAt(at + 1);
    }
    return opcode >= firstShortForm && opcode < firstShortForm + 4 ? opcode - firstShortForm : -1;
  }
}

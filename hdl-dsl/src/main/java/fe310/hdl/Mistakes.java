package fe310.hdl;

import fe310.hdl.internal.draft.Label;
import fe310.hdl.internal.draft.ModuleDraft;
import fe310.hdl.internal.draft.Node;
import fe310.hdl.netlist.Op;
import fe310.hdl.netlist.SourceLine;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The wording of mistakes that are caught at the line that makes them. */
final class Mistakes {
  private static final int MAX_WIDTH = 1 << 16;

  private Mistakes() {}

  static DesignException here(String problem, String fix) {
    // A forgotten child(...) leaves the child open, and shows first as some other mistake.
    ModuleBuilder open = ModuleBuilder.currentOrNull();
    if (open != null && open.parent != null && !Caller.isConstructing(open.module.getClass())) {
      return notAChild(open);
    }
    return new DesignException(Caller.line(), problem, fix);
  }

  static DesignException notAChild(ModuleBuilder module) {
    return new DesignException(
        module.instantiation,
        module.moduleName + " is constructed but never made a child",
        "write child(new " + module.moduleName + "(...))");
  }

  static String describe(Label label) {
    Labels.refresh(label);
    String name = label.nameOrHint();
    return name == null ? "an unnamed signal" : "'" + name + "'";
  }

  static String describe(Node node) {
    Labels.refresh(node.label);
    if (node.kind == Node.Kind.CONSTANT) {
      return "the constant " + Nodes.constantValue(node).value();
    }
    if (node.label.nameOrHint() == null && node.op == Op.DONT_CARE) {
      return "a don't-care value";
    }
    if (node.label.nameOrHint() != null || node.operands.isEmpty()) {
      return describe(node.label);
    }
    Node origin = node;
    while (origin.label.nameOrHint() == null && !origin.operands.isEmpty()) {
      origin =
          origin.operands.stream()
              .filter(operand -> operand.owner != null)
              .findFirst()
              .orElse(origin.operands.get(0));
    }
    return (node.kind == Node.Kind.SLICE ? "part of " : "an expression of ") + describe(origin);
  }

  static String withWidth(Node node) {
    return describe(node) + " (" + bits(node.width) + ")";
  }

  static String bits(long count) {
    return count + (count == 1 ? " bit" : " bits");
  }

  static int requireWidth(long width) {
    if (width < 1 || width > MAX_WIDTH) {
      throw here(
          "a signal cannot be " + bits(width) + " wide",
          "use 1 to " + MAX_WIDTH + " bits, or leave the signal out");
    }
    return (int) width;
  }

  /** Java's own types cannot tell where bundles are connected, or where a cast was unchecked. */
  static void requireSameType(Signal<?> a, Signal<?> b) {
    if (a instanceof EnumSignal<?> from && b instanceof EnumSignal<?> to) {
      if (!from.type.equals(to.type) && !constants(from).equals(constants(to))) {
        throw here(
            describe(a.node)
                + " holds one of "
                + constants(from)
                + ", but "
                + describe(b.node)
                + " one of "
                + constants(to),
            "use one enum for both or translate with switchOn; unpack(other.pack()) copies the bits");
      }
    } else if ((a instanceof SInt) != (b instanceof SInt)
        || (a instanceof EnumSignal) != (b instanceof EnumSignal)) {
      Warnings.here(
          () ->
              describe(a.node)
                  + " ("
                  + a.getClass().getSimpleName()
                  + ") and "
                  + describe(b.node)
                  + " ("
                  + b.getClass().getSimpleName()
                  + ") are joined bit for bit, though they read the bits differently",
          "give both one type, or say so with unpack(other.pack())");
    }
  }

  private static List<String> constants(EnumSignal<?> signal) {
    return Arrays.stream(signal.type.getEnumConstants()).map(Enum::name).toList();
  }

  /** Words a null that the language met. One that the user's own code met is left as it is. */
  static RuntimeException nullArgument(NullPointerException cause) {
    StackTraceElement entry = null;
    for (StackTraceElement frame : cause.getStackTrace()) {
      String type = frame.getClassName();
      String folder = type.substring(0, Math.max(0, type.lastIndexOf('.')));
      if (folder.equals(Mistakes.class.getPackageName())
          || folder.startsWith("fe310.hdl.internal")) {
        entry = frame;
      } else if (!type.startsWith("java.")) {
        if (entry == null) {
          break;
        }
        var source =
            new SourceLine(
                folder.replace('.', '/'),
                Objects.requireNonNullElse(frame.getFileName(), "unknown"),
                Math.max(0, frame.getLineNumber()));
        var mistake =
            new DesignException(
                source,
                entry.getMethodName().replace("<init>", "a constructor") + " is given null",
                "assign the field or variable before this line; fields are assigned from the top down");
        mistake.initCause(cause);
        return mistake;
      }
    }
    return cause;
  }

  static void requireSameWidth(Op op, Node left, Node right) {
    if (left.width != right.width) {
      String verb =
          switch (op) {
            case EQ, NE, LT, LE, LT_SIGNED, LE_SIGNED -> "a comparison";
            default -> op.name().toLowerCase(Locale.ROOT);
          };
      throw here(
          verb + " needs equal widths, but has " + withWidth(left) + " and " + withWidth(right),
          "extend("
              + Math.max(left.width, right.width)
              + ") the narrower one, or truncate("
              + Math.min(left.width, right.width)
              + ") the wider one");
    }
  }

  static void requireIndexWidth(@Nullable Label indexed, int size, Node index) {
    if (size < 1) {
      throw here(describe(index) + " has nothing to choose from", "give at least one choice");
    }
    int needed = Hdl.bitsFor(size - 1L);

    if (index.width != needed) {
      String what = indexed == null ? "choices" : "places of " + describe(indexed);
      throw here(
          "the "
              + size
              + " "
              + what
              + " need an index of "
              + bits(needed)
              + ", not "
              + withWidth(index),
          (index.width < needed ? "extend(" : "truncate(") + needed + ") the index");
    }
  }

  static DesignException assignedWidth(Label target, int width, Node value) {
    return here(
        describe(target) + " takes " + bits(width) + " here, but is given " + withWidth(value),
        (value.width < width ? "extend(" : "truncate(") + width + ") the value");
  }

  static DesignException literal(
      BigInteger value, int width, boolean signed, @Nullable Node partner) {
    String place = partner == null ? bits(width) : withWidth(partner);
    String fix = "use a number that fits, or a wider signal";
    if (!signed && value.signum() < 0) {
      fix =
          "an unsigned number cannot be negative; a hex literal with bit 31 set needs the suffix L";
    }
    return here(value + " does not fit " + place, fix);
  }

  static DesignException slice(Node node, int high, int low) {
    String range = high == low ? "bit " + low : "bits " + high + " to " + low;
    return here(
        withWidth(node) + " has no " + range,
        "stay within " + (node.width - 1) + " to 0, and give the high bit first");
  }

  static DesignException resize(Node node, String method, int width, String other) {
    return here(
        "cannot " + method + " " + withWidth(node) + " to " + bits(width),
        "use " + other + ", or resize if it may go either way");
  }

  static DesignException noSuchElement(Label vector, int size, int index) {
    return here(describe(vector) + " has no element " + index, "stay within 0 to " + (size - 1));
  }

  static DesignException foreign(Label label, ModuleDraft owner) {
    ModuleBuilder user = ModuleBuilder.current();
    String fix =
        owner.parent == user
            ? "bring it out through a port of " + owner.moduleName
            : "pass it through ports";
    return here(
        describe(label)
            + " is inside "
            + owner.moduleName
            + ", where "
            + user.moduleName
            + " cannot reach",
        fix);
  }

  static DesignException notNew(Node node, Node.Kind wanted) {
    String word = wanted == Node.Kind.REGISTER ? "reg" : wanted.name().toLowerCase(Locale.ROOT);
    String fix =
        wanted == Node.Kind.REGISTER
            ? "use regNext to delay a signal, or give a new one: reg(uint(8))"
            : "declare the port with a new one, such as " + word + "(uint(8)), and set it";
    return here(word + "(...) needs a new wire, but " + describe(node) + " is in use", fix);
  }

  static DesignException notDrivable(Node target, boolean own) {
    String name = describe(target);
    String module = target.owner == null ? "" : target.owner.moduleName;
    if (target.reading == Node.Reading.SELECT) {
      return here(
          name + " is the result of select, so setting it would change none of the choices",
          "write an element with vector.at(index, element -> element.set(value))");
    }
    return switch (target.kind) {
      case INPUT ->
          here(
              name + " is an input of " + module + ", which only its parent can drive",
              "declare it with output(...), or swap the arguments of connect");
      case OUTPUT ->
          here(
              name + " is an output of the child " + module + ", which drives it itself",
              "read it instead, or swap the arguments of connect");
      case INOUT ->
          here(
              name + " is an inout, which logic cannot drive",
              "call tristate(enable, value) on it, or attach it to a pad cell");
      case MEMORY_READ ->
          here(name + " is read from a memory, so it cannot be set", "use write(address, data)");
      default ->
          here(
              name + " is " + (own ? "computed" : "fixed") + ", so it cannot be set",
              target.kind == Node.Kind.OPERATOR && target.op == Op.INDEX
                  ? "write the bit that a signal chooses with setBit(index, value)"
                  : "declare a wire with wireOf(...) and set that");
    };
  }
}

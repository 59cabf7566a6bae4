package fe310.hdl.usage;

import fe310.hdl.Design;
import fe310.hdl.Module;

/** A module whose body is a lambda. These tests sit outside fe310.hdl to count as a user's code. */
final class Sketch extends Module {
  private Sketch(Runnable body) {
    body.run();
  }

  static Design<Sketch> design(Runnable body) {
    return Design.strict(() -> new Sketch(body));
  }

  static Design<Sketch> lenient(Runnable body) {
    return Design.of(() -> new Sketch(body));
  }

  /** The Verilog with no line comments and single spaces. */
  static String verilog(Runnable body) {
    return text(design(body));
  }

  static String text(Design<Sketch> design) {
    return design.verilog().get("Sketch.v").replaceAll("// @ .*", "").replaceAll("\\s+", " ");
  }
}

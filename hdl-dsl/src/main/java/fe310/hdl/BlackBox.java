package fe310.hdl;

import fe310.hdl.internal.names.Namespace;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * A Verilog module or vendor primitive from elsewhere. Declare its ports, clock and reset included,
 * and nothing else. Its outputs count as belonging to no clock domain.
 */
public abstract class BlackBox extends Module {
  protected BlackBox(String verilogName) {
    if (Namespace.isKeyword(Labels.identifier(verilogName))) {
      throw new DesignException(
          builder.source,
          "\"" + verilogName + "\" is a keyword of Verilog",
          "give the name of a module");
    }
    builder.moduleName = verilogName;
  }

  protected final void parameter(String name, int value) {
    setParameter(name, value);
  }

  /** A number that needs more than 32 bits is written as a signed one of 64. */
  protected final void parameter(String name, long value) {
    setParameter(name, value == (int) value ? (Object) (int) value : (Object) value);
  }

  protected final void parameter(String name, double value) {
    if (!Double.isFinite(value)) {
      throw Mistakes.here("Verilog has no number " + value, "give " + name + " a finite value");
    }
    setParameter(name, value);
  }

  protected final void parameter(String name, String value) {
    setParameter(name, Objects.requireNonNull(value));
  }

  /** A parameter of a definite width. */
  protected final void parameter(String name, UInt constant) {
    setParameter(name, Nodes.constantValue(constant.node));
  }

  private void setParameter(String name, Object value) {
    builder.requireParentOpen("parameter");
    Warnings.putOnce(builder.parameters, "parameter", name, value);
  }

  /** Adds a synthesis attribute to the instance. */
  protected final void attribute(String name, String value) {
    builder.requireParentOpen("attribute");
    Warnings.putOnce(builder.attributes, "attribute", name, Objects.requireNonNull(value));
  }

  /** Supplies a Verilog file of the module, which then goes out with the generated ones. */
  protected final void verilogFile(String fileName, String text) {
    if (!fileName.matches("\\w[\\w.-]*")) {
      throw Mistakes.here(
          "\"" + fileName + "\" is not a plain file name",
          "give a name with no folder, such as Crc.v");
    }
    builder.requireOpen("verilogFile");
    Elaboration.current().boxFiles.add(fileName, text);
    builder.files.put(fileName, text);
  }

  /** The same for a UTF-8 file that lies beside this class on the class path. */
  protected final void verilogResource(String fileName) {
    try (InputStream file = getClass().getResourceAsStream(fileName)) {
      if (file == null) {
        throw Mistakes.here(
            "there is no resource " + fileName + " beside " + getClass().getName(),
            "put it in the class's package under src/main/resources");
      }
      verilogFile(fileName, new String(file.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

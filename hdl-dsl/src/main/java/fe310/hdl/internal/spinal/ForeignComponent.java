package fe310.hdl.internal.spinal;

import static java.nio.charset.StandardCharsets.UTF_8;

import fe310.hdl.DesignException;
import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.SourceLine;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;
import spinal.core.ASYNC$;
import spinal.core.BaseType;
import spinal.core.Bits;
import spinal.core.ClockDomainConfig;
import spinal.core.Component;
import spinal.core.FALLING$;
import spinal.core.HIGH$;
import spinal.core.RISING$;
import spinal.core.SInt;
import spinal.core.SYNC$;
import spinal.core.SpinalConfig;
import spinal.core.SpinalEnumCraft;
import spinal.core.SpinalExit;
import spinal.core.SpinalReport;

/**
 * A component that was written in SpinalHDL, after all of SpinalHDL's own passes.
 *
 * @param name of its top Verilog module
 * @param files its Verilog, by file name
 */
public record ForeignComponent(String name, List<Port> ports, Map<String, String> files) {
  /** Marks the modules' names, so that they can be made to differ wherever the hardware does. */
  private static final String MARK = "fe310Foreign_";

  private static final Pattern MARKED = Pattern.compile(MARK + "(\\w+)");
  private static final int HASH_BYTES = 4;
  private static final int LINES_OF_A_REFUSAL = 12;

  /** What the bits of a port mean. */
  public enum Meaning {
    BITS,
    UNSIGNED,
    SIGNED
  }

  /** For an enum, {@code constants} has the name of each encoding. */
  public record Port(
      String name, Net.Kind kind, int width, Meaning meaning, Map<BigInteger, String> constants) {}

  /** Its default clock domain has the ports {@code clk} and {@code reset}, which is active high. */
  public static ForeignComponent of(
      Supplier<?> constructor, boolean fallingEdge, boolean asyncReset, SourceLine source) {
    var domain =
        new ClockDomainConfig(
            fallingEdge ? FALLING$.MODULE$ : RISING$.MODULE$,
            asyncReset ? ASYNC$.MODULE$ : SYNC$.MODULE$,
            HIGH$.MODULE$,
            HIGH$.MODULE$,
            HIGH$.MODULE$);
    Path folder = null;
    try {
      folder = Files.createTempDirectory("fe310-spinal");
      SpinalConfig config =
          Configs.with(
              Map.of(
                  "targetDirectory",
                  folder.toString(),
                  "defaultConfigForClockDomains",
                  domain,
                  "globalPrefix",
                  MARK,
                  "inlineRom",
                  true,
                  "headerWithRepoHash",
                  false));
      return read(elaborate(config, constructor, source));
    } catch (IOException e) {
      throw new DesignException(
          source,
          "a file of the SpinalHDL component is out of reach: " + e.getMessage(),
          "check that path");
    } finally {
      FileUtils.deleteQuietly(folder == null ? null : folder.toFile());
    }
  }

  /** SpinalHDL reports its progress on the console, which is kept quiet. */
  private static SpinalReport<Component> elaborate(
      SpinalConfig config, Supplier<?> constructor, SourceLine source) {
    try {
      return scala.Console.withOut(
          OutputStream.nullOutputStream(),
          () -> config.<Component>generateVerilog(() -> complete(constructor.get())));
    } catch (Exception | AssertionError | LinkageError e) {
      String reason =
          (e instanceof SpinalExit || e instanceof IllegalArgumentException
                  ? String.valueOf(e.getMessage())
                  : e.toString())
              .lines()
              .map(String::strip)
              .filter(line -> line.matches(".*\\w.*") && !line.matches("[\\w.$<>/]+\\(.*\\)"))
              .limit(LINES_OF_A_REFUSAL)
              .collect(Collectors.joining("\n    "));
      var mistake =
          new DesignException(
              source,
              "SpinalHDL cannot make the component: " + reason,
              "correct the component or its arguments");
      mistake.initCause(e);
      throw mistake;
    }
  }

  /** In Scala, a compiler plug-in adds this call after each constructor. */
  private static Component complete(@Nullable Object made) {
    if (!(made instanceof Component component)) {
      throw new IllegalArgumentException(
          "it must be a spinal.core.Component, not "
              + (made == null ? null : made.getClass().getName()));
    }
    if (component.equals(Component.current())) {
      component.postInitCallback();
    }
    return component;
  }

  private static ForeignComponent read(SpinalReport<Component> report) throws IOException {
    var marked = new StringBuilder();
    for (String path : CollectionConverters.asJava(report.generatedSourcesPaths())) {
      marked.append(Files.readString(Path.of(path)));
    }
    String named = "$1_" + hash(marked.toString());
    String name = MARKED.matcher(report.toplevel().definitionName()).replaceAll(named);
    Map<String, String> files = new TreeMap<>();
    files.put(name + ".v", MARKED.matcher(marked).replaceAll(named));
    for (String path : CollectionConverters.asJava(report.blackboxesSourcesPaths())) {
      files.put(String.valueOf(Path.of(path).getFileName()), Files.readString(Path.of(path)));
    }
    List<Port> ports =
        CollectionConverters.asJava(report.toplevel().getOrdredNodeIo()).stream()
            .map(ForeignComponent::port)
            .toList();
    return new ForeignComponent(name, ports, files);
  }

  private static Port port(BaseType signal) {
    Map<BigInteger, String> constants = new TreeMap<>();
    if (signal instanceof SpinalEnumCraft<?> choice) {
      for (var element : CollectionConverters.asJava(choice.spinalEnum().elements())) {
        constants.put(choice.getEncoding().getValue(element).bigInteger(), element.getName());
      }
    }
    return new Port(
        signal.getName(),
        signal.isInput() ? Net.Kind.INPUT : signal.isOutput() ? Net.Kind.OUTPUT : Net.Kind.INOUT,
        signal.getBitsWidth(),
        signal instanceof SInt
            ? Meaning.SIGNED
            : signal instanceof Bits ? Meaning.BITS : Meaning.UNSIGNED,
        constants);
  }

  private static String hash(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)), 0, HASH_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }
}

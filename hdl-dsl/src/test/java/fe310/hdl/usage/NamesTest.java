package fe310.hdl.usage;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.Design;
import fe310.hdl.EnumSignal;
import fe310.hdl.Module;
import fe310.hdl.Stream;
import fe310.hdl.UInt;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NamesTest {
  private static final class Request extends Bundle {
    final UInt address = uint(8);
    final Bit write = bit();
  }

  private static final class Named extends Module {
    final Stream<Request> bus = input(new Stream<>(new Request()));
    final List<Bit> leds = List.of(output(), output());

    Named() {
      var last = reg(new Request());
      when(bus.fire(), () -> last.set(bus.payload));
      var total = counter(last.write);
      var history = vec(2, () -> regNext(total.msb()).init(false));
      scope(
          "tx",
          () -> {
            var busy = history.get(0).or(history.get(1));
            bus.ready.set(busy);
          });
      var priority = last.address.add(1);
      leds.get(0).set(priority.msb());
      leds.get(1).set(last.address.sub(1).msb());
    }

    private static UInt counter(Bit enable) {
      var count = reg(4).init(0);
      when(enable, () -> count.set(count.add(1)));
      return count;
    }
  }

  private static final List<String> NAMES =
      List.of(
          "clk",
          "reset",
          "bus_valid",
          "bus_ready",
          "bus_address",
          "bus_write",
          "leds_0",
          "leds_1",
          "last_address",
          "last_write",
          "total",
          "history_0",
          "history_1",
          "tx_busy",
          "priority_",
          "leds_1_difference");

  private static final class Delay extends Module {
    final UInt in;

    Delay(int width) {
      in = input(width);
      output(width).named("out").set(regNext(in));
    }
  }

  /** Lets another JVM report the names that it finds. */
  public static void main(String[] args) {
    System.out.print(Design.of(Named::new).verilog());
  }

  @Test
  void comeFromFieldsVariablesBundlesAndScopes() {
    ModuleDef top = Design.of(Named::new).netlist().top();
    assertThat(top.nets()).extracting(Net::name).containsExactlyElementsOf(NAMES);
    assertThat(top.nets())
        .filteredOn(net -> !net.named())
        .extracting(Net::name)
        .containsExactly("leds_1_difference");
    assertThat(top.net("bus_address").orElseThrow().bundle())
        .isEqualTo(new Net.Group("bus", "Stream"));
  }

  @Test
  void areTheSameOnEveryInstalledJvmAndNothingIsPrinted() throws IOException, InterruptedException {
    String expected = Design.of(Named::new).verilog().toString();
    for (Path java : installedJvms()) {
      Process process =
          new ProcessBuilder(
                  java.toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  NamesTest.class.getName())
              .redirectErrorStream(true)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      process.waitFor();
      assertThat(output).as("%s", java).isEqualTo(expected);
    }
  }

  /** This JVM and those of version 17 or later that are installed beside it. */
  private static List<Path> installedJvms() throws IOException {
    Path own = Path.of(System.getProperty("java.home")).toRealPath();
    try (var homes = Files.list(own.getParent())) {
      var found = new TreeSet<>(List.of(own));
      for (Path home : homes.toList()) {
        Path release = home.resolve("release");
        if (Files.exists(release)
            && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d).*")) {
          found.add(home.toRealPath());
        }
      }
      return found.stream().map(home -> home.resolve("bin/java")).collect(Collectors.toList());
    }
  }

  @Test
  void fallBackQuietlyWithoutDebugInformation(@TempDir Path folder) throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Bare.java"),
            """
        public class Bare extends fe310.hdl.Module {
          public final fe310.hdl.UInt value = output(4);
          public Bare() {
            var count = reg(4).init(0);
            count.set(count.add(1));
            value.set(count);
          }
        }
        """);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-g:none",
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    source.toString()))
        .isZero();
    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      var constructor = loader.loadClass("Bare").asSubclass(Module.class).getConstructor();
      var design =
          Design.of(
              () -> {
                try {
                  return constructor.newInstance();
                } catch (ReflectiveOperationException e) {
                  throw new LinkageError("Bare", e);
                }
              });
      assertThat(design.netlist().top().nets())
          .extracting(Net::name)
          .containsExactly("clk", "reset", "value", "value_state");
    }
  }

  @Test
  void goToTheResultOfAnOperatorAndNotToItsInnerSteps() {
    var design =
        Sketch.design(
            () -> {
              var data = Module.input(6);
              var blocked = data.lsb().andNot(data.msb());
              var some = Module.any(blocked, data.bit(1), data.bit(2));
              var wide = data.signExtend(8);
              var chosen = wide.bit(data.truncate(3));
              var fits = data.reverse().matches("1-0-11");
              Module.output().named("out").set(Module.all(some, chosen, fits));
            });
    assertThat(design.netlist().top().nets())
        .extracting(Net::name)
        .containsExactly("data", "out", "blocked", "some", "wide", "chosen", "fits");
  }

  @Test
  void equalModulesAreSharedAndOthersNamedAfterTheirFirstInstance() {
    var design =
        Sketch.design(
            () -> {
              Module.child("a", new Delay(4)).in.set(0);
              Module.child("b", new Delay(4)).in.set(1);
              Module.child("wide", new Delay(8)).in.set(2);
            });
    assertThat(design.verilog()).containsOnlyKeys("Delay_a.v", "Delay_wide.v", "Sketch.v");
  }

  @Test
  void stayShortInALongChainOrDeepScopes() {
    var design =
        Sketch.design(
            () -> {
              UInt stage = Module.input(8).named("in");
              for (int i = 0; i < 5000; i++) {
                stage = Module.regNext(stage);
              }
              UInt last = stage;
              Module.scope("outer".repeat(20), () -> Module.regNext(last).named("first"));
              Module.scope("outer".repeat(21), () -> Module.regNext(last).named("first"));
            });
    assertThat(design.netlist().top().registers())
        .extracting(Net::name)
        .startsWith("in_delayed", "in_delayed2", "in_delayed3")
        .hasSize(5002)
        .doesNotHaveDuplicates()
        .allMatch(name -> name.length() < 80);
  }

  private enum Rx {
    IDLE
  }

  private static final class Other {
    enum Rx {
      BUSY,
      DONE,
      IDLE
    }
  }

  @Test
  void namesakesAmongEnumsWiresAndShownValuesStayApart() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var in = Module.input(2).named("Rx_IDLE");
                  Module.output(3).named("y").set(Module.cat(EnumSignal.of(Rx.IDLE), in));
                  Module.output(4).named("z").set(Module.cat(EnumSignal.of(Other.Rx.IDLE), in));
                  Module.check(in.any(), "m", in.not().named("v"), in.add(1).named("v"));
                }))
        .contains(
            "localparam [0:0] Rx_IDLE_1 = 1'b0;",
            "localparam [1:0] Rx_IDLE_2 = 2'd2;",
            "y = {Rx_IDLE_1, Rx_IDLE};",
            "v=0x%0h v_1=0x%0h");
  }
}

package fe310.sim.own;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.hdl.internal.fault.Fault;
import fe310.hdl.internal.fault.Faults;
import fe310.sim.ChipBench;
import fe310.sim.Firmware;
import fe310.sim.Optimization;
import fe310.sim.internal.verilator.Instrumentation;
import fe310.sim.internal.verilator.NativeDesign;
import fe310.soc.config.ChipConfig;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The firmware's races do happen, and lockstep sees it when the hardware loses one. */
@Tag("long")
class SharedBusFaultsTest {
  enum Stuck {
    WRITE_WITHIN_AN_ATOMIC("MemoryStage", "dtim_sharing_storing", false, "disagree"),
    RESERVATION_SURVIVES("Dtim", "port_sharing_wasWritten", false, "disagree"),
    MASTER_STARVES("Dtim", "port_sharing_yields", false, "the firmware's check"),
    ACCESS_WITHIN_A_DEVICES_ATOMIC("SharedLink", "mayStart", true, "of an AMO"),
    DTIM_ANSWERS_WRONGLY("Gatekeeper", "up_d_data", true, "mover0: its read of the DTIM"),
    DENIAL_IS_LOST("Gatekeeper", "up_d_denied", false, "mover0"),
    REQUEST_CHANGES("Gatekeeper", "request_data", true, "did not deliver");

    private final String module;
    private final String net;
    private final boolean level;
    private final String message;

    Stuck(String module, String net, boolean level, String message) {
      this.module = module;
      this.net = net;
      this.level = level;
      this.message = message;
    }

    Fault in(Design<?> design) {
      return new Fault(Faults.find(design, module, net, Fault.Kind.STUCK_BIT).get(0), 0, level);
    }
  }

  private static final List<Stuck> FAULTS = List.of(Stuck.values());
  private static final ChipConfig CONFIG = OwnChip.config();
  private static volatile int selected;

  @BeforeAll
  static void plant() {
    Instrumentation.install(
        new Instrumentation() {
          @Override
          public <T extends Module> Design<T> transform(Design<T> design) {
            return Faults.plantSwitchable(
                design, FAULTS.stream().map(fault -> fault.in(design)).toList());
          }

          @Override
          public void opened(NativeDesign instance) {
            instance.port(Faults.SELECT).set(selected);
          }
        });
  }

  @AfterAll
  static void restore() {
    Instrumentation.uninstall();
  }

  @Test
  void withNoFaultTheFirmwarePasses() {
    assertThatCode(() -> run(0)).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @EnumSource
  void eachFaultIsCaught(Stuck fault) {
    assertThatThrownBy(() -> run(FAULTS.indexOf(fault) + 1))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(fault.message);
  }

  private static void run(int fault) {
    selected = fault;
    var builder = ChipBench.builder(CONFIG).optimization(Optimization.NONE);
    try (var chip = builder.boot(Firmware.dtim("chip/own_blocks"))) {
      assertThat(chip.runToExit(300_000)).as("the line of the firmware's check").isZero();
    }
  }
}

package fe310.sim.internal.lockstep;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.internal.chip.G000;
import fe310.model.internal.device.Attachment;
import fe310.model.internal.device.flash.FlashChip;
import fe310.model.internal.device.otp.OtpModel;
import fe310.model.internal.hart.HartConfig;
import fe310.model.internal.hart.Region;
import fe310.model.internal.hart.Region.Kind;
import fe310.soc.config.ChipConfig;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * RTL and model get their addresses from one configuration, so lockstep cannot see a mistake in it.
 * These compare the default one with the model's own account of the G000.
 */
class ChipModelsTest {
  private final OtpModel otp = new OtpModel(new int[2048]);
  private final FlashChip flash = new FlashChip(new byte[0]);
  private final List<Attachment> g000 = G000.attachments(new byte[0], otp, flash);

  private static List<List<Object>> places(List<Attachment> devices) {
    return devices.stream()
        .map(
            each ->
                List.<Object>of(
                    each.device().getClass(),
                    each.base(),
                    each.size(),
                    each.firstInterrupt(),
                    each.interruptCount(),
                    Set.copyOf(each.pins())))
        .toList();
  }

  @Test
  void placesEveryDeviceInterruptAndPinAsOnTheG000() {
    assertThat(
            places(
                ChipModels.devices(ChipConfig.g000(), otp, flash, Map.of(), OwnModels::refusing)))
        .containsExactlyInAnyOrderElementsOf(places(g000));
  }

  @Test
  void givesTheHartTheG000sPermissions() {
    HartConfig hart = ChipModels.hart(ChipConfig.g000());

    assertThat(hart.resetVector()).isEqualTo(0x1000);
    assertThat(hart.dtim()).isEqualTo(new Region(0x8000_0000, 0x4000, Kind.WRITABLE_MEMORY));
    assertThat(hart.regions())
        .filteredOn(region -> region.kind() != Kind.REGISTERS)
        .containsExactly(
            new Region(0, 0x1000, Kind.WRITABLE_MEMORY),
            new Region(0x1000, 0x2000, Kind.READ_ONLY_MEMORY),
            new Region(0x2_0000, 0x2000, Kind.READ_ONLY_MEMORY),
            new Region(0x2000_0000, 0x2000_0000, Kind.READ_ONLY_MEMORY));
    assertThat(hart.regions()).hasSize(1 + g000.size());
  }
}

package fe310.soc.internal.variant;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.rtl.core.CoreConfig;
import fe310.soc.config.Boot;
import fe310.soc.config.ChipConfig;
import org.junit.jupiter.api.Test;

class VariantsTest {
  @Test
  void theReleasedCoreIsThatOfTheDefaultChip() {
    CoreConfig core = ChipConfig.g000().core();
    assertThat(CoreConfig.g000(core.regions())).isEqualTo(core);
  }

  @Test
  void aProgramGoesBehindTheBootLoaderOnlyWhereThereIsOne() {
    assertThat(Variants.programAddressOf(ChipConfig.g000())).isEqualTo(0x2040_0000);
    var direct = ChipConfig.g000().toBuilder().boot(Boot.at(0x2010_0000)).build();
    assertThat(Variants.programAddressOf(direct)).isEqualTo(0x2010_0000);
  }
}

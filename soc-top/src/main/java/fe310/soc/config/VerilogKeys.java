package fe310.soc.config;

import fe310.hdl.DesignException;
import fe310.rtl.core.MemoryRegion.Access;
import fe310.soc.BadInputException;
import fe310.soc.PeripheralBlock;
import fe310.soc.internal.ip.BusKind;
import fe310.soc.internal.ip.PortRoles;
import fe310.soc.internal.ip.VerilogIp;
import fe310.soc.internal.ip.VerilogModule;
import fe310.tools.internal.Quantities;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Translates between a Verilog block and its keys. */
final class VerilogKeys {
  static final String TYPE = "verilog";

  private static final String BYTES = "bytes";
  private static final String WORDS = "words";

  private VerilogKeys() {}

  static void write(VerilogIp ip, Map<String, Object> keys) {
    keys.put("type", ChipKeys.quote(TYPE));
    keys.put("bus", ChipKeys.quote(ip.bus().key()));
    keys.put("module", ChipKeys.quote(ip.module().name()));
    keys.put(
        "files",
        Settings.listOf(ip.module().sources().stream().map(source -> source.path()).toList()));
    keys.put("size", ChipKeys.quote(Quantities.formatSize(ip.size())));
    keys.put("access", ChipKeys.quote(ip.access().name().toLowerCase(Locale.ROOT)));
    keys.put("addressing", ChipKeys.quote(ip.countsWords() ? WORDS : BYTES));
    ip.module()
        .parameters()
        .forEach((name, value) -> keys.put("parameters." + name, ChipKeys.quote(value)));
    ip.roles().forEach((port, role) -> keys.put("ports." + port, ChipKeys.quote(role)));
  }

  /** {@code block} is the key of its table, such as {@code peripherals.timer}. */
  static PeripheralType read(Settings settings, String block) {
    String key = block + ".";
    BusKind bus = choice(settings, key + "bus", BusKind.values());
    List<Path> files = settings.files(key + "files");
    settings.putDefault(
        key + "module", String.valueOf(files.get(0).getFileName()).replaceFirst("\\.\\w+$", ""));
    settings.putDefault(key + "size", "4KiB");
    settings.putDefault(key + "access", "read_write");
    int size = settings.size(key + "size", Ranges.BLOCK_SIZE);
    Access access = choice(settings, key + "access", Access.values());
    var module =
        VerilogModule.read(
            block, settings.text(key + "module"), files, table(settings, key + "parameters."));

    Map<String, String> stated = table(settings, key + "ports.");
    settings.namesUnder(key + "pins.").forEach(port -> stated.putIfAbsent(port, PortRoles.PIN));
    Map<String, String> roles = PortRoles.of(block, module, bus, stated);
    boolean countsWords =
        countsWords(settings, key, new VerilogIp(module, bus, roles, false, size, access));
    try {
      return PeripheralBlock.typeOf(new VerilogIp(module, bus, roles, countsWords, size, access));
    } catch (DesignException mistake) {
      throw new BadInputException(block + ": " + mistake.getMessage(), mistake);
    }
  }

  /** Wishbone and narrow slaves are made both ways; a wrong guess reaches the wrong registers. */
  private static boolean countsWords(Settings settings, String block, VerilogIp ip) {
    String key = block + "addressing";
    boolean isWishbone = ip.bus() == BusKind.WISHBONE;
    boolean isNarrow = ip.lanes() < Integer.BYTES || ip.hasTinyAddress();
    if (ip.declaresWordAddresses()) {
      settings.putDefault(key, WORDS);
    } else if (!(isWishbone || isNarrow) || !ip.hasAddress()) {
      settings.putDefault(key, BYTES);
    } else if (settings.find(key).isEmpty()) {
      throw new BadInputException(
          key
              + " is missing: say whether the module's address counts \"bytes\", so that its second"
              + " register is at 4, or \"words\", so that it is at 1");
    }
    boolean countsWords = settings.choice(key, List.of(BYTES, WORDS)).equals(WORDS);
    if (!countsWords && ip.declaresWordAddresses()) {
      throw new BadInputException(key + " must be words, since the address port starts at bit 2");
    }
    if (!countsWords && isWishbone && ip.hasAddress() && ip.lanes() < Integer.BYTES) {
      throw new BadInputException(
          key
              + " must be words for data of under 32 bits; each register then has a word to itself");
    }
    return countsWords;
  }

  private static Map<String, String> table(Settings settings, String prefix) {
    var values = new TreeMap<String, String>();
    settings.namesUnder(prefix).forEach(name -> values.put(name, settings.text(prefix + name)));
    return values;
  }

  private static <E extends Enum<E>> E choice(Settings settings, String key, E[] constants) {
    var words = Arrays.stream(constants).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
    return constants[words.indexOf(settings.choice(key, words))];
  }
}

package fe310.cli.ecp5;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fe310.model.internal.device.flash.FlashChip;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A ULX3S that runs the netlist that Yosys hands to nextpnr. Its flash and serial port are wired by
 * ball, through the LPF, and its time follows from the PLL cell's own dividers.
 */
public final class SimulatedUlx3s {
  private static final double OSCILLATOR_HZ = 25e6;
  private static final int CYCLES_TO_LOCK = 100;
  private static final String OSCILLATOR = "G2";
  private static final String UART_TX = "L4";
  private static final String FLASH_CS = "R2";
  private static final List<String> FLASH_DQ = List.of("W2", "V2", "Y2", "W1");
  private static final int DATA_BITS = 8;

  private final Circuit circuit;
  private final FlashChip flash;
  private final Map<String, Integer> netByBall = new HashMap<>();

  /** For a two-way pin, the net with the level that the FPGA and the board make together. */
  private final Map<Integer, Integer> padLevels = new HashMap<>();

  private final Map<String, Cell> hardBlocks = new HashMap<>();
  private long cycles;

  /** Loads what {@code bitstream} wrote into a folder, with this image in the flash. */
  public SimulatedUlx3s(Path folder, byte[] flashImage) throws IOException {
    flash = new FlashChip(flashImage);
    JsonNode json = new ObjectMapper().readTree(folder.resolve("fpga/synth.json").toFile());
    JsonNode top = json.path("modules").path("Fe310Board");
    circuit = new Circuit(highestNet(top) + 1);
    var fabric = new Fabric(circuit);
    top.path("cells").forEach(cell -> add(new Cell(cell), fabric));

    String lpf = Files.readString(folder.resolve("board/fe310.lpf"));
    Pattern pin = Pattern.compile("LOCATE COMP \"(\\w+)\" SITE \"(\\w+)\";\n.*PULLMODE=(\\w+);");
    for (MatchResult match : pin.matcher(lpf).results().toList()) {
      JsonNode port = top.path("ports").path(match.group(1));
      int net = Cell.netOf(port.path("bits").path(0));
      netByBall.put(match.group(2), net);
      if (!port.path("direction").asText().equals("output")) {
        circuit.set(net, match.group(3).equals("UP") ? 1 : 0);
      }
    }
    circuit.powerOn();
  }

  /** The frequency that the PLL makes of the board's oscillator. */
  public double coreHz() {
    Cell pll = block("EHXPLLL");
    if (pll.net("CLKI") != ball(OSCILLATOR) || pll.net("CLKFB") != pll.net("CLKOP")) {
      throw new IllegalStateException("the PLL is not wired to lock to the oscillator");
    }
    double fedBack = OSCILLATOR_HZ / divider(pll, "CLKI") * divider(pll, "CLKFB");
    return fedBack * divider(pll, "CLKOP") / divider(pll, "CLKOS");
  }

  public double seconds() {
    return cycles / coreHz();
  }

  /** Runs until a whole line has left the serial port, or until the time limit. */
  public String readLine(double baud, double limitSeconds) {
    double cyclesABit = coreHz() / baud;
    long limit = Math.round(limitSeconds * coreHz());
    var line = new StringBuilder();
    while (cycles < limit && line.indexOf("\n") < 0) {
      tick();
      if (level(UART_TX) == 0) {
        line.append(receive(cyclesABit));
      }
    }
    return line.toString();
  }

  /** Samples the middle of each bit, from the first cycle of a start bit to the stop bit. */
  private char receive(double cyclesABit) {
    long start = cycles;
    int frame = 0;
    for (int bit = 0; bit <= DATA_BITS; bit++) {
      while (cycles < start + (bit + 1.5) * cyclesABit) {
        tick();
      }
      frame |= level(UART_TX) << bit;
    }
    boolean stopBit = (frame >> DATA_BITS) == 1;
    return stopBit ? (char) (frame & 0xFF) : '\uFFFD';
  }

  private void tick() {
    Cell pll = block("EHXPLLL");
    cycles++;
    circuit.set(pll.net("LOCK"), cycles > CYCLES_TO_LOCK ? 1 : 0);
    for (int level : new int[] {0, 1}) {
      circuit.set(pll.net("CLKOS"), level);
      circuit.settle();
    }
    Cell flashClock = block("USRMCLK");
    boolean driven = circuit.get(flashClock.net("USRMCLKTS")) == 0;
    boolean sck = driven && circuit.get(flashClock.net("USRMCLKI")) == 1;
    int lanes = 0;
    for (int lane = 0; lane < FLASH_DQ.size(); lane++) {
      lanes |= level(FLASH_DQ.get(lane)) << lane;
    }
    flash.setPins(level(FLASH_CS) == 0, sck, lanes);
    for (int lane = 0; lane < FLASH_DQ.size(); lane++) {
      circuit.set(ball(FLASH_DQ.get(lane)), (flash.lanes() >> lane) & 1);
    }
  }

  private void add(Cell cell, Fabric fabric) {
    switch (cell.type()) {
      case "EHXPLLL", "USRMCLK" -> hardBlocks.put(cell.type(), cell);
      case "TRELLIS_IO" -> {
        fabric.mux(cell.net("O"), cell.nets("I", "B", "T"));
        padLevels.put(cell.net("B"), cell.net("O"));
      }
      default -> fabric.add(cell);
    }
  }

  private int level(String ball) {
    return circuit.get(padLevels.getOrDefault(ball(ball), ball(ball)));
  }

  private int ball(String name) {
    return Objects.requireNonNull(netByBall.get(name), name);
  }

  private Cell block(String type) {
    return Objects.requireNonNull(hardBlocks.get(type), type);
  }

  private static int divider(Cell pll, String clock) {
    return pll.number(clock + "_DIV").intValue();
  }

  private static int highestNet(JsonNode module) {
    int highest = 1;
    for (JsonNode net : module.path("netnames")) {
      for (JsonNode bit : net.path("bits")) {
        highest = Math.max(highest, Cell.netOf(bit));
      }
    }
    return highest;
  }
}

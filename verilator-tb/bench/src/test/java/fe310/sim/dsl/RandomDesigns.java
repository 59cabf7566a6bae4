package fe310.sim.dsl;

import fe310.hdl.Design;
import fe310.sim.Optimization;
import fe310.sim.internal.verilator.NativeDesign;
import fe310.sim.internal.verilator.VerilatorBuild;
import fe310.tools.internal.process.Command;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;

/** Runs random designs in Verilator and in Icarus, and compares both with the interpreter. */
final class RandomDesigns {
  private static final int STEPS = 160;
  private static final int BATCH = 50;

  private final Design<RandomBatch> design;
  private final List<BigInteger> stimulus;
  private final List<String> outputs;

  /** For each step, the value of each output. */
  private final List<List<BigInteger>> expected = new ArrayList<>();

  RandomDesigns(long firstSeed, int count) {
    this(firstSeed, count, RandomBatch::seeded);
  }

  RandomDesigns(long firstSeed, int count, LongFunction<Random> randomness) {
    design = Design.strict(() -> new RandomBatch(firstSeed, count, randomness));
    stimulus = Stimulus.draw(new Random(firstSeed), STEPS);
    RandomBatch batch = design.top();
    outputs = List.copyOf(batch.outputs.keySet());
    for (BigInteger inputs : stimulus) {
      batch.interpreter.step(inputs);
      expected.add(batch.outputs.values().stream().map(term -> term.value().get()).toList());
    }
  }

  /** Takes a folder to work in, the first seed and the number of designs. */
  public static void main(String[] args) throws IOException {
    long first = Long.parseLong(args[1]);
    long end = first + Long.parseLong(args[2]);
    int failures = 0;
    for (long seed = first; seed < end; seed += BATCH) {
      var batch = new RandomDesigns(seed, (int) Math.min(BATCH, end - seed));
      Path folder = Files.createDirectories(Path.of(args[0], "from" + seed));
      var found = new ArrayList<>(batch.inIcarus(batch.design, folder));
      found.addAll(batch.inVerilator(batch.design));
      found.forEach(System.out::println);
      failures += found.size();
      if (found.isEmpty()) {
        FileUtils.deleteDirectory(folder.toFile());
      }
      System.out.println(
          (seed - first + batch.outputs.size()) + " designs, " + failures + " disagreements");
    }
    System.exit(failures == 0 ? 0 : 1);
  }

  Design<RandomBatch> design() {
    return design;
  }

  /** The disagreements of the design, or of a changed copy of it. */
  List<String> inVerilator(Design<?> simulated) {
    var seen = new ArrayList<List<String>>();
    try (NativeDesign instance =
        VerilatorBuild.of(simulated, Optimization.NONE).withExactLogic().load().create()) {
      for (BigInteger inputs : stimulus) {
        for (int i = 0; i < Stimulus.PORTS.size(); i++) {
          instance.port(Stimulus.PORTS.get(i)).setBig(inputs.shiftRight(i));
        }
        if (!instance.eval()) {
          return List.of("Verilator: " + instance.failure(seen.size()).getMessage());
        }
        seen.add(outputs.stream().map(name -> instance.port(name).getBig().toString(16)).toList());
      }
    }
    return compare("Verilator", seen);
  }

  List<String> inIcarus(Design<?> simulated, Path folder) throws IOException {
    Files.write(
        folder.resolve("stimulus.hex"),
        stimulus.stream().map(inputs -> inputs.toString(16)).toList());
    Command.Result run = Icarus.run(simulated, testBench(), folder);
    if (!run.succeeded()) {
      return List.of("Icarus: " + run.tail());
    }
    return compare(
        "Icarus", run.output().lines().map(line -> List.of(line.split(" ", -1))).toList());
  }

  private String testBench() {
    String connections =
        IntStream.range(0, Stimulus.PORTS.size())
            .mapToObj(
                i ->
                    "."
                        + Stimulus.PORTS.get(i)
                        + (i == Stimulus.DATA ? "(now[TOP:" : "(now[")
                        + i
                        + "])")
            .collect(Collectors.joining(", "));
    return """
        module bench;
          localparam TOP = %d, STEPS = %d;
          reg [TOP:0] stimulus [0:STEPS-1];
          reg [TOP:0] now;
          integer i;
          RandomBatch dut (%s);
          initial begin
            $readmemh("stimulus.hex", stimulus);
            for (i = 0; i < STEPS; i = i + 1) begin
              now = stimulus[i];
              #1 $display("%s", dut.%s);
            end
          end
        endmodule
        """
        .formatted(
            Stimulus.DATA + Stimulus.DATA_WIDTH - 1,
            STEPS,
            connections,
            String.join(" ", Collections.nCopies(outputs.size(), "%0h")),
            String.join(", dut.", outputs));
  }

  /** The first difference of each design. */
  private List<String> compare(String simulator, List<List<String>> seen) {
    var found = new ArrayList<String>();
    for (int output = 0; output < outputs.size(); output++) {
      for (int step = 0; step < STEPS; step++) {
        String right = expected.get(step).get(output).toString(16);
        String value = seen.get(step).get(output);
        if (!value.equals(right)) {
          found.add(
              "%s: %s is %s in step %d, and should be %s"
                  .formatted(simulator, outputs.get(output), value, step, right));
          break;
        }
      }
    }
    return found;
  }
}

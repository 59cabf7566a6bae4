package fe310.sim.internal.regress;

import fe310.sim.internal.board.ChipSimulator;
import fe310.sim.internal.regress.program.RandomProgram;
import fe310.soc.BadInputException;
import fe310.tools.internal.io.AtomicFile;
import fe310.tools.internal.io.IoErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** Shrinks a failed trial, and leaves what remains of it in a folder. */
final class ShrunkProgram {
  private ShrunkProgram() {}

  /**
   * Writes {@code NAME.elf}, {@code NAME.trace} and {@code NAME.txt}, and says so in its result.
   */
  static String leave(ChipSimulator simulator, Outcome failed, Path folder, String name) {
    Outcome shrunk = Shrinker.shrink(simulator, failed);
    Trial trial = shrunk.trial();
    RandomProgram program = trial.program(simulator.config());
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new BadInputException("cannot create " + folder + ": " + IoErrors.reason(e), e);
    }
    Path elf = folder.resolve(name + ".elf");
    AtomicFile.write(elf, ElfWriter.write(program.entry(), program.segments(), program.symbols()));
    AtomicFile.write(folder.resolve(name + ".txt"), shrunk.failure().orElseThrow().report() + "\n");
    new TrialRun(simulator, trial).trace(folder.resolve(name + ".trace")).run();

    String needs =
        trial.disturbances().isEmpty()
            ? "It fails under 'fe310 run' too."
            : trial.disturbances().stream()
                .map(Object::toString)
                .collect(Collectors.joining(" and ", "To fail, it needs ", "."));
    return "Shrunk from %d pieces to %d: %s, with its report (.txt) and trace (.trace).\n%s"
        .formatted(program.pieces(), program.pieces() - trial.omitted().cardinality(), elf, needs);
  }
}

package fe310.sim.internal.lockstep;

import fe310.model.internal.diagnosis.Wording;
import fe310.model.internal.hart.Event;
import fe310.soc.BadInputException;
import fe310.tools.internal.io.IoErrors;
import fe310.tools.internal.io.OutputStreams;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;

/** Writes a line for every event as the run goes, so that an interrupted run leaves its trace. */
final class TraceFile implements AutoCloseable {
  private static final String HEADER = "# fe310 trace 1: cycle, pc, encoding, instruction, effects";

  private final Path path;
  private final Wording wording;
  private final Writer writer;

  TraceFile(Path path, Wording wording) {
    this.path = path;
    this.wording = wording;
    try {
      writer = OutputStreams.openText(path);
    } catch (IOException e) {
      throw failure(path, e);
    }
    writeLine(HEADER);
  }

  void write(Event event) {
    writeLine(wording.line(event));
  }

  private void writeLine(String line) {
    try {
      writer.append(line).append('\n');
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  @Override
  public void close() {
    try {
      writer.close();
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  private static BadInputException failure(Path path, IOException cause) {
    return new BadInputException("cannot write " + path + ": " + IoErrors.reason(cause), cause);
  }
}

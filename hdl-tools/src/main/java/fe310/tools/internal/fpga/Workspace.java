package fe310.tools.internal.fpga;

import fe310.soc.BadInputException;
import fe310.tools.internal.io.IoErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.FileUtils;

/** A temporary folder for the FPGA tools, so that a run that fails leaves the user's as it was. */
public final class Workspace implements AutoCloseable {
  private final Path folder;
  private final Thread cleaner = new Thread(this::delete);

  /** Makes the folder, with these files and empty folders in it by their relative paths. */
  public Workspace(Map<String, byte[]> files, String... folders) {
    try {
      folder = Files.createTempDirectory("fe310-fpga");
      Runtime.getRuntime().addShutdownHook(cleaner);
      for (String name : folders) {
        Files.createDirectories(folder.resolve(name));
      }
      for (var file : files.entrySet()) {
        Path path = folder.resolve(file.getKey());
        Files.createDirectories(path.getParent());
        Files.write(path, file.getValue());
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public Path folder() {
    return folder;
  }

  public byte[] read(String file) {
    try {
      return Files.readAllBytes(folder.resolve(file));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    delete();
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running already, and finds nothing left.
    }
  }

  private void delete() {
    FileUtils.deleteQuietly(folder.toFile());
  }

  private static BadInputException failure(IOException e) {
    String temporary = System.getProperty("java.io.tmpdir");
    return new BadInputException("cannot work in " + temporary + ": " + IoErrors.reason(e), e);
  }
}

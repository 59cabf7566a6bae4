package fe310.tools.internal;

import java.nio.file.Path;

/** The folder that holds the launcher, the virtual environment and the build folder. */
public final class ProjectHome {
  private ProjectHome() {}

  /** The {@code fe310.home} property, which the launcher sets, or else the working directory. */
  public static Path path() {
    return Path.of(System.getProperty("fe310.home", "")).toAbsolutePath();
  }
}

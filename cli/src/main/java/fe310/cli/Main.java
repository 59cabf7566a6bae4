package fe310.cli;

import fe310.soc.BadInputException;
import fe310.tools.internal.io.InputFiles;
import fe310.tools.internal.user.UserFailures;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code fe310} command. */
@Command(
    name = "fe310",
    description =
        "Generates an FE310-G000-compatible microcontroller and runs programs on it. With --design, the same tools take hardware of your own.",
    version = "fe310 0.1.0",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      GenerateCommand.class,
      RunCommand.class,
      RegressCommand.class,
      BitstreamCommand.class,
      ReportCommand.class,
      DiffCommand.class,
      ProveCommand.class,
      DoctorCommand.class
    })
public final class Main {
  private static final int BAD_INPUT = 2;

  private Main() {}

  public static void main(String[] args) {
    int exitCode = commandLine().execute(args);
    if (exitCode == 0 && System.out.checkError()) {
      System.err.println("fe310: cannot write to standard output");
      exitCode = BAD_INPUT;
    }
    System.exit(exitCode);
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setExpandAtFiles(false)
        .setExecutionStrategy(
            parsed -> InputFiles.protectDuring(() -> new CommandLine.RunLast().execute(parsed)))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (failure, args) -> {
              CommandLine command = failure.getCommandLine();
              command.getErr().println("fe310: " + failure.getMessage());
              CommandLine.UnmatchedArgumentException.printSuggestions(failure, command.getErr());
              command
                  .getErr()
                  .println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
              return BAD_INPUT;
            })
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              Optional<String> usersFault = UserFailures.blame(failure);
              if (usersFault.isPresent() || failure instanceof BadInputException) {
                command.getErr().println("fe310: " + usersFault.orElseGet(failure::getMessage));
                return BAD_INPUT;
              }
              throw failure;
            });
  }
}

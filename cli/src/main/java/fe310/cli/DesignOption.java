package fe310.cli;

import fe310.soc.BadInputException;
import fe310.tools.internal.user.UserCode;
import fe310.tools.internal.user.UserDesign;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** The option that puts a user's own design in the chip's place. */
final class DesignOption {
  static final String NAME = "--design";

  private static final List<String> FOR_THE_CHIP =
      List.of("--config", "--prefix", "--firmware", "--load-address", "--firmware-offset");

  @Option(
      names = NAME,
      paramLabel = "CLASS",
      description =
          "Your own module in place of the chip: a .java file, or a class on --classpath. --set then gives its constructor's parameters.")
  private @Nullable String name;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  Optional<UserDesign> load(ConfigOptions options) {
    if (name == null) {
      return Optional.empty();
    }
    ParseResult given = command.commandLine().getParseResult();
    for (String option : FOR_THE_CHIP) {
      if (given.hasMatchedOption(option)) {
        throw new BadInputException(option + " is for the chip, and does not go with " + NAME);
      }
    }
    UserCode code = UserCode.load(name, options.classPath.entries());
    return Optional.of(UserDesign.of(code, given.matchedOptionValue("--set", List.of())));
  }
}

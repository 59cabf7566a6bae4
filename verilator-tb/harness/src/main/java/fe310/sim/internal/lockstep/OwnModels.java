package fe310.sim.internal.lockstep;

import fe310.model.device.BusMaster;
import fe310.model.device.Device;
import fe310.model.internal.device.Attachment;
import fe310.model.internal.device.NoModel;
import fe310.model.internal.device.OwnBlock;
import fe310.soc.BadInputException;
import fe310.soc.config.BlockShape;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.Peripheral;
import fe310.soc.internal.TopPort;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What stands for a user's block where its model is missing, and what is then said. */
final class OwnModels {
  private OwnModels() {}

  static OwnBlock describe(Peripheral block) {
    BlockShape shape = block.type().shape();
    var ports =
        shape.ports().stream()
            .filter(port -> new TopPort(block.name(), port).fitsLong())
            .map(port -> new OwnBlock.Port(port.name(), port.isInput()));
    return new OwnBlock(
        shape.answersItself(),
        shape.access().executable(),
        shape.master().isPresent(),
        ports.toList());
  }

  /** In lockstep, all that it does is taken from the RTL. */
  static Device unchecked(Peripheral block) {
    return new NoModel(() -> {});
  }

  /** On the model engine, a program can run for as long as it leaves the block alone. */
  static Device refusing(Peripheral block) {
    return new NoModel(
        () -> {
          throw new BadInputException(
              "the program uses %s, which has no model; give it one, or use the engine cosim or rtl"
                  .formatted(block.name()));
        });
  }

  /** A line for whatever lockstep cannot check of a block, apart from inexact pins and lines. */
  static void reportGaps(ChipConfig config, List<Attachment> places, Consumer<String> notices) {
    for (Attachment place : places) {
      config
          .peripheral(place.name())
          .ifPresent(block -> reportGaps(block, place.device(), notices));
    }
  }

  private static void reportGaps(Peripheral block, Device model, Consumer<String> notices) {
    BlockShape shape = block.type().shape();
    String name = block.name();
    if (model instanceof NoModel) {
      notices.accept("%s has no model, so these are not checked: %s".formatted(name, parts(block)));
      return;
    }
    if (shape.master().isPresent() && !(model instanceof BusMaster)) {
      notices.accept(
          name
              + ": the accesses that it makes are not predicted, because its model is no BusMaster");
    }
    for (var port : shape.ports()) {
      if (!new TopPort(name, port).fitsLong()) {
        notices.accept("%s: its port %s is too wide to be followed".formatted(name, port.name()));
      } else if (!port.isInput() && !model.isExact()) {
        notices.accept(
            name + ": its ports are not checked, because its model's isExact() is false");
      }
    }
  }

  private static String parts(Peripheral block) {
    BlockShape shape = block.type().shape();
    var parts = new ArrayList<>(List.of("what is read from it"));
    if (!block.interrupts().isEmpty()) {
      parts.add("its interrupts");
    }
    if (!block.pins().gpio().isEmpty()) {
      parts.add("its pins");
    }
    if (shape.ports().stream().anyMatch(port -> !port.isInput())) {
      parts.add("its ports");
    }
    if (shape.master().isPresent()) {
      parts.add("which accesses it makes");
    }
    return String.join(", ", parts);
  }
}

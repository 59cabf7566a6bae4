package fe310.model.internal.checker;

import fe310.model.internal.device.Attachment;
import fe310.model.internal.device.OwnBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;

/**
 * The ports of users' blocks that leave the chip: inputs go to the models, outputs are compared.
 */
final class OwnPorts {
  private static final class Followed {
    final Attachment place;
    final OwnBlock.Port port;
    long seen;
    boolean isUnpredicted;

    Followed(Attachment place, OwnBlock.Port port) {
      this.place = place;
      this.port = port;
    }
  }

  private final ExactUncore chip;
  private final AccessHistory history;
  private final Consumer<String> notices;
  private final List<Followed> all = new ArrayList<>();
  private final Followed[] compared;

  /** The board numbers the ports in the order of the blocks, and then of each block's list. */
  OwnPorts(
      List<Attachment> blocks, ExactUncore chip, AccessHistory history, Consumer<String> notices) {
    this.chip = chip;
    this.history = history;
    this.notices = notices;
    blocks.forEach(
        place -> place.own().ports().forEach(port -> all.add(new Followed(place, port))));
    compared =
        all.stream()
            .filter(each -> !each.port.isInput() && each.place.device().isExact())
            .toArray(Followed[]::new);
  }

  void change(int number, long value) {
    Followed followed = all.get(number);
    followed.seen = value;
    if (followed.port.isInput()) {
      chip.setPort(followed.place, followed.port.name(), value);
    }
  }

  void compare(long cycle) {
    for (Followed each : compared) {
      String name = each.port.name();
      OptionalLong predicted = each.place.device().port(name);
      if (predicted.isPresent() && predicted.getAsLong() != each.seen) {
        throw history.blame(
            each.place.name(),
            "the port " + name + " differs",
            cycle,
            "0x" + Long.toHexString(each.seen),
            "0x" + Long.toHexString(predicted.getAsLong()));
      } else if (predicted.isEmpty() && !each.isUnpredicted) {
        each.isUnpredicted = true;
        notices.accept(
            "%s: its port %s is not checked, because its model's port() gives nothing for it"
                .formatted(each.place.name(), name));
      }
    }
  }
}

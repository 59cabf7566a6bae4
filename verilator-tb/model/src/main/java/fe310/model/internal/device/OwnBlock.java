package fe310.model.internal.device;

import java.util.List;

/**
 * What a user's block has beyond registers, pins and interrupt lines.
 *
 * @param answersItself whether it takes its own time over an access, and may give an error
 * @param ports those that leave the chip, and that the board logs
 */
public record OwnBlock(
    boolean answersItself, boolean isExecutable, boolean isMaster, List<Port> ports) {
  public static final OwnBlock NONE = new OwnBlock(false, false, false, List.of());

  /** A port by its name in the block. */
  public record Port(String name, boolean isInput) {}

  public OwnBlock {
    ports = List.copyOf(ports);
  }
}

package fe310.model.internal.checker;

/** What the chip's manual calls things. Asked only for a report, so it may be slow. */
public interface Names {
  /** The register that holds an address, or else the address. */
  String register(int address);

  /** The signal that a block has on a GPIO pad, or the empty string. */
  String signal(String block, int pad);
}

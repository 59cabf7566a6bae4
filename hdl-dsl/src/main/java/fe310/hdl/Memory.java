package fe310.hdl;

import fe310.hdl.internal.draft.Label;
import fe310.hdl.internal.draft.MemoryDraft;
import fe310.hdl.internal.draft.Node;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * An array of words, written so that synthesis tools infer RAM. Each port uses the clock domain
 * that is current where it is made. A word read in the cycle that writes it has its old value. An
 * address must be just wide enough for the depth, and below it.
 */
public final class Memory {
  final Label label = Labels.here();
  private final ModuleBuilder owner = ModuleBuilder.current();
  private final int depth;
  private final int width;
  final MemoryDraft draft;

  Memory(int depth, int width) {
    if (depth < 2) {
      throw Mistakes.here(
          "a memory cannot have " + depth + " words", "use a register for fewer than 2");
    }
    this.depth = depth;
    this.width = Mistakes.requireWidth(width);
    draft = new MemoryDraft(label, Caller.line(), depth, width);
    owner.memories.add(draft);
  }

  public int depth() {
    return depth;
  }

  public int width() {
    return width;
  }

  public int addressWidth() {
    return Hdl.bitsFor(depth - 1L);
  }

  /** Gives the first words their power-on values; the rest start at 0. Reset changes none. */
  public Memory contents(long... words) {
    return contents(Arrays.stream(words).boxed().toList());
  }

  public Memory contents(int... words) {
    return contents(Arrays.stream(words).boxed().toList());
  }

  /** The same for words of any width, which may be {@link BigInteger}s. */
  public Memory contents(List<? extends Number> words) {
    requireOwner();
    if (words.size() > depth) {
      throw Mistakes.here(
          words.size() + " words do not fit " + Mistakes.describe(label) + ", which holds " + depth,
          "make it deeper");
    }
    var values = new ArrayList<BigInteger>(depth);
    words.forEach(
        word -> values.add(Nodes.constantValue(Nodes.unsigned(word, width, null)).value()));
    values.addAll(Collections.nCopies(depth - words.size(), BigInteger.ZERO));
    draft.contents = List.copyOf(values);
    Labels.offerVariable(label);
    return this;
  }

  /**
   * The same from a text file as Verilog's {@code $readmemh} takes it: words in hex, comments, and
   * {@code @address} to move on. It is read now, and its words go into the generated Verilog.
   */
  public Memory contentsFromHex(Path file) {
    return contents(MemoryFile.hex(file, depth, width));
  }

  /** The same from a binary image. Each word takes whole bytes, the lowest first. */
  public Memory contentsFromBinary(Path file) {
    return contents(MemoryFile.binary(file, depth, width));
  }

  /** Adds a synthesis attribute, such as {@code ram_style}. */
  public Memory attribute(String name, String value) {
    requireOwner();
    Warnings.putOnce(draft.attributes, "attribute", name, Objects.requireNonNull(value));
    Labels.offerVariable(label);
    return this;
  }

  /**
   * Promises that the design never uses a word read in the cycle that writes it, which spares
   * synthesis the logic that block RAM needs to give the old value.
   */
  public Memory ignoringCollisions() {
    return attribute("no_rw_check", "1");
  }

  public Memory named(String name) {
    Labels.setExplicit(label, name);
    return this;
  }

  /**
   * A block RAM's read port: a register that takes the word at each edge where {@code enable} is 1
   * and holds it otherwise. Enclosing {@code when} conditions play no part.
   */
  public UInt readSync(UInt address, Bit enable) {
    UInt word = Hdl.reg(width);
    word.label().offerHint(label, "readData");
    UInt stored = readAsync(address);
    stored.label().forgetVariable();
    Hdl.when(enable, () -> word.set(stored));
    word.node.reading = Node.Reading.MEMORY_PORT;
    return word;
  }

  /** The word at {@code address} within the same cycle, as LUT RAM gives it. */
  public UInt readAsync(UInt address) {
    check(address);
    return new UInt(Nodes.memoryRead(draft, address.node));
  }

  /** Writes a word at the coming edge, if the enclosing {@code when} conditions hold. */
  public void write(UInt address, UInt data) {
    check(address, data);
    Assignments.recordWrite(draft, address.node, 0, data.node);
  }

  /** Writes the lanes whose {@code mask} bit is 1. The word has one equal lane a mask bit. */
  public void write(UInt address, UInt data, UInt mask) {
    check(address, data);
    if (width % mask.width() != 0) {
      throw Mistakes.here(
          "a mask of "
              + mask.width()
              + " bits does not divide the "
              + width
              + "-bit words of "
              + Mistakes.describe(label),
          "give the mask one bit for each lane");
    }
    int laneWidth = width / mask.width();
    for (int lane = 0; lane < mask.width(); lane++) {
      int low = lane * laneWidth;
      Node part = Nodes.slice(data.node, low, laneWidth);
      Hdl.when(mask.bit(lane), () -> Assignments.recordWrite(draft, address.node, low, part));
    }
  }

  private void check(UInt address, UInt data) {
    check(address);
    draft.written = true;
    if (data.width() != width) {
      throw Mistakes.assignedWidth(label, width, data.node);
    }
  }

  private void check(UInt address) {
    requireOwner();
    Mistakes.requireIndexWidth(label, depth, address.node);
    if (address.node.kind == Node.Kind.CONSTANT
        && Nodes.constantValue(address.node).value().intValue() >= depth) {
      Warnings.here(
          () -> Mistakes.describe(address.node) + " is past the end of " + Mistakes.describe(label),
          "stay within 0 to " + (depth - 1));
    }
  }

  private void requireOwner() {
    if (owner != ModuleBuilder.current()) {
      throw Mistakes.foreign(label, owner);
    }
  }
}

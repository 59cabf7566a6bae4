package fe310.hdl;

import java.util.List;

/**
 * A {@link Memory} whose words are bundles, vectors, enums or signed numbers. Each is stored as by
 * {@link Data#pack}.
 *
 * @param <T> a word
 */
public final class MemoryOf<T extends Data> {
  private final T shape;
  private final Memory bits;

  MemoryOf(int depth, T shape) {
    Shapes.requireOneWay("memory", shape);
    this.shape = shape;
    bits = new Memory(depth, shape.width());
  }

  /** The same memory as plain words, for its size, name and attributes, files and write masks. */
  public Memory bits() {
    return bits;
  }

  /** Gives the first words their power-on values, which are constants; the rest start at 0. */
  public MemoryOf<T> contents(List<T> words) {
    bits.contents(
        words.stream()
            .map(word -> Nodes.constantValue(packed("contents", word).node).value())
            .toList());
    return this;
  }

  /** See {@link Memory#readSync}. */
  public T readSync(UInt address, Bit enable) {
    return Shapes.unpacked(shape, bits.readSync(address, enable));
  }

  /** See {@link Memory#readAsync}. */
  public T readAsync(UInt address) {
    return Shapes.unpacked(shape, bits.readAsync(address));
  }

  /** Writes a word at the coming edge, if the enclosing {@code when} conditions hold. */
  public void write(UInt address, T word) {
    bits.write(address, packed("write", word));
  }

  private UInt packed(String method, T word) {
    Shapes.nodesLike(method, shape, word);
    return word.pack();
  }
}

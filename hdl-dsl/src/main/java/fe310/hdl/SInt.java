package fe310.hdl;

import fe310.hdl.internal.draft.Node;
import java.math.BigInteger;

/**
 * A two's complement number. Comparing, multiplying, extending and shifting right mind the sign.
 */
public final class SInt extends Word<SInt> {
  SInt(Node node) {
    super(node);
    node.signed = true;
  }

  /** A constant, which must fit the width. */
  public static SInt of(long value, int width) {
    return new SInt(Nodes.literal(value, width, true, null));
  }

  public static SInt of(BigInteger value, int width) {
    return new SInt(Nodes.literal(value, width, true, null));
  }

  @Override
  SInt wrap(Node other) {
    return new SInt(other);
  }

  @Override
  SInt self() {
    return this;
  }

  @Override
  boolean signed() {
    return true;
  }

  /** The same bits, read as unsigned. */
  public UInt asUInt() {
    return new UInt(Nodes.slice(node, 0, width()));
  }
}

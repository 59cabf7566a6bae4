package fe310.tools.internal.board.design;

import fe310.tools.internal.fpga.Pin;
import java.util.OptionalLong;

/** Where one bit of a design's port goes on a board. */
sealed interface End {
  End OPEN = new Open();

  /**
   * A pin, whose {@code inverted} holds for this use of it.
   *
   * @param hertz the frequency of a clock that arrives there
   */
  record AtPin(Pin pin, OptionalLong hertz) implements End {
    @Override
    public String toString() {
      return (pin.inverted() ? "~" : "") + pin.name() + " (" + pin.ball() + ")";
    }
  }

  record Tied(boolean level) implements End {
    @Override
    public String toString() {
      return level ? "1" : "0";
    }
  }

  record Open() implements End {
    @Override
    public String toString() {
      return "none";
    }
  }
}

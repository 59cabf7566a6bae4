package fe310.rtl.tilelink;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** A memory that performs whole messages: both the slaves' contents and the masters' oracle. */
public class Store {
  /** The words read, and whether the request was refused. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Answer(int[] data, boolean denied) {}

  private final Map<Long, Integer> written = new HashMap<>();
  private final Predicate<Message> denies;

  public Store(Predicate<Message> denies) {
    this.denies = denies;
  }

  /** A word that was never written holds a hash of its address. */
  int word(long address) {
    return written.getOrDefault(address / 4, (int) (address / 4 * 0x9E3779B1L));
  }

  /** The answer that a request would get now. */
  Answer preview(Message message) {
    boolean denied = denies.test(message);
    int[] data = new int[Message.words(message.size())];
    Arrays.setAll(data, beat -> denied ? 0 : word(message.address() + 4L * beat));
    return new Answer(data, denied);
  }

  public Answer perform(Message message) {
    Answer answer = preview(message);
    if (message.hasData() && !answer.denied()) {
      for (int beat = 0; beat < message.requestBeats(); beat++) {
        int old = answer.data()[beat];
        int lanes = Message.laneBits(message.masks()[beat]);
        int value = newValue(message, old & lanes, message.data()[beat] & lanes, lanes);
        written.put(message.address() / 4 + beat, (old & ~lanes) | (value & lanes));
      }
    }
    return answer;
  }

  /** Performs a finished transfer here too, and demands the same answer. */
  void verify(MasterAgent.Transfer transfer) {
    Message request = transfer.request;
    Answer expected = perform(request);
    assertThat(transfer.denied).as("denied: %s", request).isEqualTo(expected.denied());
    if (request.expectsData() && !expected.denied()) {
      int lanes = Message.laneBits(Message.activeLanes(request.size(), request.address()));
      assertThat(transfer.corrupt).as("corrupt: %s", request).containsOnly(false);
      assertThat(transfer.data.stream().map(word -> word & lanes))
          .as("data: %s", request)
          .isEqualTo(Arrays.stream(expected.data()).mapToObj(word -> word & lanes).toList());
    }
  }

  void assertSameAs(Store other) {
    assertThat(written).isNotEmpty().isEqualTo(other.written);
  }

  private static int newValue(Message message, int old, int operand, int lanes) {
    if (message.opcode() == Opcode.LOGICAL) {
      return switch (message.param()) {
        case Param.XOR -> old ^ operand;
        case Param.OR -> old | operand;
        case Param.AND -> old & operand;
        default -> operand;
      };
    }
    if (message.opcode() != Opcode.ARITHMETIC) {
      return operand;
    }
    int toTop = Integer.numberOfLeadingZeros(lanes);
    boolean less = old << toTop < operand << toTop;
    boolean below = Integer.compareUnsigned(old, operand) < 0;
    return switch (message.param()) {
      case Param.MIN -> less ? old : operand;
      case Param.MAX -> less ? operand : old;
      case Param.MINU -> below ? old : operand;
      case Param.MAXU -> below ? operand : old;
      default -> old + operand;
    };
  }
}

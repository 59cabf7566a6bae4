package fe310.hdl;

import fe310.hdl.Aggregate.Member;
import java.util.List;
import java.util.Objects;

/**
 * A payload with a valid/ready handshake: it moves on a clock edge where both are 1. {@code valid}
 * must not depend on {@code ready} within a cycle. A consumer declares it with {@code input}, a
 * producer with {@code output}.
 *
 * <p>The members of a bundle payload are named {@code stream_member} in Verilog.
 *
 * @param <T> the payload
 */
public final class Stream<T extends Data> extends Bundle {
  public final Bit valid = bit();
  public final Bit ready = flip(bit());
  public final T payload;

  /** Takes a new payload, such as {@code uint(8)}. */
  public Stream(T payload) {
    this.payload = Objects.requireNonNull(payload);
  }

  /** Whether the payload moves at the coming edge. */
  public Bit fire() {
    return valid.and(ready);
  }

  /** Whether a payload is offered but not taken. */
  public Bit stalled() {
    return valid.andNot(ready);
  }

  @Override
  List<Member> members() {
    boolean spread =
        payload instanceof Bundle bundle
            && bundle.members().stream().noneMatch(member -> member.name().matches("valid|ready"));
    return List.of(
        new Member("valid", valid, true),
        new Member("ready", ready, true),
        new Member(spread ? "" : "payload", payload, true));
  }
}

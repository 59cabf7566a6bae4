package fe310.hdl.usage;

import static fe310.hdl.Hdl.bit;
import static fe310.hdl.Hdl.enumOf;
import static fe310.hdl.Hdl.input;
import static fe310.hdl.Hdl.output;
import static fe310.hdl.Hdl.reg;
import static fe310.hdl.Hdl.sint;
import static fe310.hdl.Hdl.uint;
import static fe310.hdl.Hdl.vec;
import static fe310.hdl.usage.Messages.refuses;
import static fe310.hdl.usage.Messages.warns;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.Design;
import fe310.hdl.EnumSignal;
import fe310.hdl.Module;
import fe310.hdl.SInt;
import fe310.hdl.Signal;
import fe310.hdl.Stream;
import fe310.hdl.UInt;
import fe310.hdl.Vec;
import fe310.hdl.netlist.Net;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** Which signals are the members of a bundle, and what may be connected to what. */
class BundlesTest {

  enum Lane {
    LOW,
    HIGH
  }

  enum Swapped {
    HIGH,
    LOW
  }

  record Tag(Bit last, int width) {}

  static class Base extends Bundle {
    private final UInt data = uint(8);

    UInt hidden() {
      return data;
    }
  }

  static final class Beat extends Base {
    final UInt data = uint(4);
    final List<UInt> lanes = List.of(uint(2), flip(uint(2)));
    final Bit[][] grid = {{bit()}};
    final Tag tag = new Tag(bit(), 1);
    final Map<Lane, Bit> strobes = Map.of(Lane.HIGH, bit(), Lane.LOW, bit());
    final Optional<SInt> offset = Optional.of(sint(3));
    final Optional<EnumSignal<Lane>> absent = Optional.empty();
    final Vec<Bit> credits = vec(1, () -> flip(bit()));
    final List<Signal<?>> again = List.of(data, data.lsb(), tag.last);
  }

  static final class Holder<T> extends Bundle {
    final Bit valid = bit();
    final T held;

    Holder(T held) {
      this.held = held;
    }
  }

  static final class Plain {
    final Bit inner = bit();
  }

  static final class Shared extends Bundle {
    static Bit common;

    Shared() {
      share(bit());
    }

    private static void share(Bit wire) {
      common = wire;
    }
  }

  static final class Mapped extends Module {
    final Map<String, Bit> pins = Map.of("rx", input());
    final Optional<Tag> extra = Optional.of(new Tag(input(), 1));
  }

  @Test
  void containersAndInheritedFieldsAreMembersAndViewsAreNot() {
    Design<Sketch> design =
        Sketch.design(
            () -> {
              var in = input(new Beat());
              in.lanes.get(1).set(in.hidden().truncate(2));
              in.credits.get(0).set(false);
            });

    assertThat(design.netlist().top().ports())
        .map(port -> port.kind() + " " + port.name())
        .containsExactly(
            "INPUT in_base_data",
            "INPUT in_data",
            "INPUT in_lanes_0",
            "OUTPUT in_lanes_1",
            "INPUT in_grid_0_0",
            "INPUT in_tag_last",
            "INPUT in_strobes_LOW",
            "INPUT in_strobes_HIGH",
            "INPUT in_offset",
            "OUTPUT in_credits_0");
  }

  @Test
  void finishedSignalsThatABundleGathersKeepTheirNamesAndAllCount() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var a = input(2);
                  var gathered = new Holder<>(List.of(a, a, a.not()));
                  gathered.valid.set(true);
                  output(7).named("y").set(gathered.pack());
                }))
        .contains("assign y = {gathered_held_2, a, a, gathered_valid};");
  }

  @Test
  void aSignalThatCannotBeAMemberIsRefused() {
    String problem = "the field held of Holder holds a signal where it cannot be a member";
    refuses(() -> reg(new Holder<>(new Plain())), problem); // here
    refuses(() -> reg(new Holder<>(Set.of(bit()))), problem); // here
    refuses(() -> reg(new Holder<>(Map.of(List.of(), bit()))), problem); // here
    refuses(() -> new Holder<>(new AtomicReference<>(bit())).pack(), problem); // here
    refuses(() -> input(new Shared()), "the field common of Shared"); // here
  }

  @Test
  void aMemberThatComesTooLateOrLeadsBack() {
    refuses(
        () -> {
          var growing = new Holder<>(new ArrayList<Bit>()); // here
          reg(growing).held.add(bit());
        },
        "the members of this Holder changed after it was declared");
    refuses(
        () -> {
          var circle = new Holder<>(new ArrayList<Bundle>());
          circle.held.add(circle);
          reg(circle); // here
        },
        "a Holder is a member of itself");
  }

  @Test
  void portsInAModulesMapsAndRecordsHaveNames() {
    assertThat(Design.of(Mapped::new).netlist().top().ports())
        .extracting(Net::name)
        .containsExactly("pins_rx", "extra_last");
  }

  @Test
  void aVectorOfFlippedMembersRunsForwards() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var a = input(new Stream<>(bit()));
                  var b = input(new Stream<>(bit()));
                  var grants = input(vec(2, () -> bit()));
                  vec(List.of(a.ready, b.ready)).set(grants);
                }))
        .contains("assign a_ready = grants_0;", "assign b_ready = grants_1;");
  }

  @Test
  void membersOfDifferentEnumsAreRefused() {
    refuses(
        () -> {
          var in = input(new Holder<>(enumOf(Lane.class)));
          var out = output(new Holder<>(enumOf(Swapped.class)));
          out.set(in); // here
        },
        "'in_held' holds one of [LOW, HIGH], but 'out_held' one of [HIGH, LOW]",
        "use one enum for both or translate with switchOn; unpack(other.pack()) copies the bits");
  }

  @Test
  void membersThatReadTheirBitsDifferentlyAreWarnedOf() {
    warns(
        () -> {
          var in = input(new Holder<>(sint(4)));
          var out = output(new Holder<>(uint(4)));
          out.set(in); // here
        },
        "'in_held' (SInt) and 'out_held' (UInt) are joined bit for bit");
  }
}

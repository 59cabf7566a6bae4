package fe310.sim.internal.program;

import fe310.model.internal.isa.Decoder;
import fe310.model.internal.isa.Instruction;
import fe310.model.internal.isa.Op;
import fe310.sim.internal.program.Image.Segment;
import fe310.soc.config.MemoryMap;
import fe310.soc.config.Variant;
import fe310.soc.internal.variant.VariantTable;
import fe310.tools.internal.Quantities;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks for signs that a program was linked for another address, or for a larger DTIM. */
final class LinkCheck {
  /** As our runtime, picolibc, SiFive's SDKs, RIOT and riscv-rt call the top of the stack. */
  private static final List<String> STACK_TOPS =
      List.of("__stack_top", "__stack", "_sp", "_estack", "_stack_start");

  private static final long HIFIVE1_PROGRAM =
      VariantTable.select(Variant.G000).board().userProgram();
  private static final long REV_B_PROGRAM = VariantTable.select(Variant.G002).board().userProgram();

  /** Behind the boot loaders of the HiFive1 and its Rev B, with none, and in the DTIM. */
  private static final List<Long> USUAL_ADDRESSES =
      List.of(HIFIVE1_PROGRAM, REV_B_PROGRAM, MemoryMap.FLASH.base(), MemoryMap.DTIM_BASE);

  private static final int START_UP_BYTES = 1024;
  private static final int SP = 2;
  private static final int GP = 3;

  /** gp points this far into the variables, and so perhaps past them. */
  private static final int GP_REACH = 0x800;

  /** An address that two instructions put together. */
  private record Pointer(int register, long value, boolean isRelative) {
    boolean isForData() {
      return register == SP || register == GP;
    }
  }

  private final Image image;
  private final long dtimEnd;
  private final Variant variant;

  LinkCheck(Image image, long dtimEnd, Variant variant) {
    this.variant = variant;
    this.image = image;
    this.dtimEnd = dtimEnd;
  }

  List<String> warnings() {
    return Stream.concat(stackBeyondDtim().stream(), misplacement().stream()).toList();
  }

  /** Continues a sentence about a program that has nothing below the other board's address. */
  static Optional<String> otherBoard(Image image, Variant variant) {
    long start = image.segments().stream().mapToLong(Segment::address).min().orElse(0);
    boolean isFirstBoard = variant == Variant.G000;
    if (start != (isFirstBoard ? REV_B_PROGRAM : HIFIVE1_PROGRAM)) {
      return Optional.empty();
    }
    return Optional.of(
        "starts at 0x%08x, as programs for %s do; try --config %s"
            .formatted(
                start,
                isFirstBoard ? "the HiFive1 Rev B" : "the first HiFive1",
                isFirstBoard ? "g002" : "g000"));
  }

  private Optional<String> stackBeyondDtim() {
    return STACK_TOPS.stream()
        .flatMapToInt(name -> image.symbols().address(name).stream())
        .mapToObj(Integer::toUnsignedLong)
        .filter(top -> top > dtimEnd && DtimSizes.couldHold(top - 1))
        .findFirst()
        .map(
            top ->
                "%s was linked for a larger DTIM: its stack starts at 0x%08x, and the chip has %s; try %s"
                    .formatted(
                        image.name(),
                        top,
                        Quantities.formatSize(dtimEnd - MemoryMap.DTIM_BASE),
                        DtimSizes.optionFor(top)));
  }

  private Optional<String> misplacement() {
    if (!image.isRaw()) {
      return Optional.empty();
    }
    Segment code = image.segments().get(0);
    List<Pointer> pointers = pointers(code);
    if (fits(pointers, code, code.address())) {
      return Optional.empty();
    }
    return USUAL_ADDRESSES.stream()
        .filter(address -> fits(pointers, code, address))
        .findFirst()
        .map(
            address ->
                "%s is loaded at 0x%08x, but seems to be linked for 0x%08x; try --load-address 0x%<08x%s"
                    .formatted(
                        image.name(),
                        code.address(),
                        address,
                        address == REV_B_PROGRAM && variant == Variant.G000
                            ? " --config g002"
                            : ""))
        .or(() -> strayData(pointers, code));
  }

  /**
   * Whether the code would find its stack and variables in the DTIM if it were at this address.
   * Where it reaches those absolutely, whether it points into itself.
   */
  private boolean fits(List<Pointer> pointers, Segment code, long address) {
    Optional<Pointer> data = relativeData(pointers);
    if (data.isPresent()) {
      long moved = (data.get().value() + address - code.address()) & 0xFFFF_FFFFL;
      return MemoryMap.DTIM_BASE <= moved && moved <= dtimEnd + GP_REACH;
    }
    long end = address + code.bytes().remaining();
    return (address == code.address() || address != MemoryMap.DTIM_BASE)
        && pointers.stream()
            .anyMatch(p -> !p.isRelative() && address < p.value() && p.value() < end);
  }

  private Optional<String> strayData(List<Pointer> pointers, Segment code) {
    return relativeData(pointers)
        .filter(data -> !DtimSizes.couldHold(data.value() - 1))
        .map(
            data ->
                "%s, loaded at 0x%08x, looks for its RAM at 0x%08x; give --load-address the address that it was linked for"
                    .formatted(image.name(), code.address(), data.value()));
  }

  private static Optional<Pointer> relativeData(List<Pointer> pointers) {
    return pointers.stream().filter(p -> p.isRelative() && p.isForData()).findFirst();
  }

  private static List<Pointer> pointers(Segment code) {
    Decoder decoder = Decoder.withEveryFeature();
    List<Pointer> pointers = new ArrayList<>();
    long end = Math.min(code.end(), code.address() + START_UP_BYTES);
    for (long pc = code.address(); pc + 2 * Integer.BYTES <= end; ) {
      Instruction upper = decoder.decode(word(code, pc));
      Instruction lower = decoder.decode(word(code, pc + upper.length()));
      boolean isRelative = upper.op() == Op.AUIPC;
      if ((isRelative || upper.op() == Op.LUI)
          && (lower.op() == Op.ADDI || lower.op() == Op.JALR)
          && lower.rs1() == upper.rd()) {
        int value = (isRelative ? (int) pc : 0) + upper.immediate() + lower.immediate();
        pointers.add(new Pointer(lower.rd(), Integer.toUnsignedLong(value), isRelative));
      }
      pc += upper.length();
    }
    return pointers;
  }

  private static int word(Segment code, long address) {
    int word = 0;
    for (int i = Integer.BYTES - 1; i >= 0; i--) {
      word = word << Byte.SIZE | Byte.toUnsignedInt(code.byteAt(address + i));
    }
    return word;
  }
}

package fe310.sim.internal.program;

import fe310.sim.internal.program.ElfHeaders.Section;
import fe310.sim.internal.program.Image.Reservation;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.fornwall.jelf.ElfFile;
import net.fornwall.jelf.ElfSectionHeader;
import net.fornwall.jelf.ElfSegment;
import net.fornwall.jelf.ElfSymbol;
import net.fornwall.jelf.ElfSymbolTableSection;

/** Reads the segments and symbols of a 32-bit RISC-V executable. */
final class ElfReader {
  private static final int SYMBOL_BYTES = 16;
  private static final int MAX_NAME_BYTES = 200;
  private static final short SHN_UNDEF = 0;
  private static final short SHN_ABS = (short) 0xFFF1;

  private final Image image;
  private final ElfHeaders headers;
  private final ElfFile elf;
  private final List<Section> sections;

  ElfReader(byte[] bytes, Image image) {
    this.image = image;
    headers = new ElfHeaders(bytes, image);
    image.setSourceLines(new SourceLines(bytes));
    elf = headers.open();
    sections = headers.sections();
  }

  void read() {
    image.setEntry((int) elf.e_entry);
    long firstContent = firstContentOffset();
    for (int i = 0; i < elf.e_phnum; i++) {
      ElfSegment segment = elf.getProgramHeader(i);
      if (segment.p_type == ElfSegment.PT_INTERP) {
        throw image.error("is a Linux program; build it for bare metal");
      }
      if (segment.p_type == ElfSegment.PT_LOAD) {
        load(segment, firstContent);
      }
    }
    for (int i = 0; i < sections.size(); i++) {
      if (sections.get(i).type() == ElfSectionHeader.SHT_SYMTAB) {
        readSymbols(i);
        return;
      }
    }
  }

  private long firstContentOffset() {
    return sections.stream()
        .filter(section -> (section.flags() & ElfSectionHeader.FLAG_ALLOC) != 0)
        .filter(section -> section.type() != ElfSectionHeader.SHT_NOBITS && section.size() > 0)
        .mapToLong(Section::offset)
        .min()
        .orElse(0);
  }

  private void load(ElfSegment segment, long firstContent) {
    long offset = unsigned(segment.p_offset);
    long fileSize = unsigned(segment.p_filesz);
    long memorySize = unsigned(segment.p_memsz);
    if (fileSize > 0) {
      ByteBuffer bytes = headers.slice(offset, fileSize, "a segment");
      // Given only -Ttext, the linker maps the file's own headers just below the code.
      int skipped = offset == 0 ? (int) Math.min(firstContent, fileSize) : 0;
      image.add((int) segment.p_paddr + skipped, bytes.position(skipped));
      if (segment.p_vaddr != segment.p_paddr) {
        image.addCopy((int) segment.p_vaddr + skipped, bytes);
      }
    }
    if (memorySize > 0) {
      long start = unsigned(segment.p_vaddr);
      // A segment that fills no byte is left to start-up code, unless the program lives in RAM.
      boolean inPlace = segment.p_paddr == segment.p_vaddr && (int) elf.e_entry < 0;
      image.reserve(new Reservation(start, start + memorySize, inPlace));
    }
  }

  private void readSymbols(int index) {
    Section table = sections.get(index);
    headers.requireInFile(table.offset(), table.size(), "the symbol table");
    if (table.entrySize() != SYMBOL_BYTES || table.link() < 0 || table.link() >= sections.size()) {
      throw headers.damaged("its symbol table is malformed");
    }
    Section strings = sections.get(table.link());
    ByteBuffer names = headers.slice(strings.offset(), strings.size(), "the string table");
    for (ElfSymbol symbol : ((ElfSymbolTableSection) elf.getSection(index)).symbols) {
      addSymbol(nameAt(names, symbol.st_name), symbol);
    }
  }

  private void addSymbol(String name, ElfSymbol symbol) {
    boolean assemblerMark = name.isEmpty() || name.startsWith("$") || name.startsWith(".L");
    if (assemblerMark || symbol.getType() > ElfSymbol.STT_FUNC || symbol.st_shndx == SHN_UNDEF) {
      return;
    }
    boolean global = symbol.getBinding() != ElfSymbol.BINDING_LOCAL;
    if (symbol.st_shndx == SHN_ABS) {
      image.symbols().addConstant(name, (int) symbol.st_value, global);
    } else {
      image.symbols().add(name, (int) symbol.st_value, unsigned(symbol.st_size), global);
    }
  }

  /** Names end up on a terminal, so a control character ends one, as its zero byte does. */
  private String nameAt(ByteBuffer names, int start) {
    if (start < 0 || start > names.capacity()) {
      throw headers.damaged("a symbol's name lies outside the string table");
    }
    int limit = Math.min(names.capacity() - start, MAX_NAME_BYTES);
    int length = 0;
    while (length < limit && Byte.toUnsignedInt(names.get(start + length)) >= ' ') {
      length++;
    }
    return StandardCharsets.UTF_8.decode(names.slice(start, length)).toString();
  }

  /** jelf widens 32-bit fields with their sign. */
  private static long unsigned(long field) {
    return field & 0xFFFF_FFFFL;
  }
}

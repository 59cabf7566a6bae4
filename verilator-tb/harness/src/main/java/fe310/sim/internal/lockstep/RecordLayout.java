package fe310.sim.internal.lockstep;

import java.util.Map;
import java.util.TreeMap;

/** Numbers the fields and flags of a record as they are declared, and writes them as C++. */
final class RecordLayout {
  private final StringBuilder fieldLines = new StringBuilder();
  private final StringBuilder flagLines = new StringBuilder();
  private int words;
  private int flags;

  /** Returns the field's offset. */
  int word(String name) {
    return field(name, 1);
  }

  int array(String name, int length) {
    return field(name + "[" + length + "]", length);
  }

  private int field(String declarator, int length) {
    fieldLines.append("  uint32_t ").append(declarator).append(";\n");
    words += length;
    return words - length;
  }

  /** Returns the flag's mask. */
  int flag(String name) {
    int mask = 1 << flags++;
    flagLines.append(constant(name, mask));
    return mask;
  }

  int words() {
    return words;
  }

  /** The constructor leaves the fields unset: clearing them would cost as much as filling them. */
  String header(Map<String, Integer> constants) {
    var lines = new StringBuilder(flagLines);
    new TreeMap<>(constants).forEach((name, value) -> lines.append(constant(name, value)));
    return
"""
#pragma once
#include <cstdint>
namespace fe310 {
struct Record {
  Record() {}
%s%s};
}
"""
        .formatted(lines, fieldLines);
  }

  private static String constant(String name, int value) {
    return "  static constexpr uint32_t " + name + " = " + value + ";\n";
  }
}

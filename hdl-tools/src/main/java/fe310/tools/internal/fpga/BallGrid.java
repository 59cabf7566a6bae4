package fe310.tools.internal.fpga;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A package with as many lettered rows as numbered columns. */
record BallGrid(int size) implements Part.Positions {
  private static final Pattern BALL = Pattern.compile("([A-Z]{1,2})([1-9]\\d?)");

  /** Row letters leave out those that look like digits. */
  private static final String ROW_LETTERS = "ABCDEFGHJKLMNPRTUVWY";

  private static final Map<String, Integer> SIZE_BY_BALL_COUNT =
      Map.ofEntries(
          Map.entry("236", 19),
          Map.entry("238", 19),
          Map.entry("256", 16),
          Map.entry("285", 18),
          Map.entry("324", 18),
          Map.entry("325", 18),
          Map.entry("381", 20),
          Map.entry("484", 22),
          Map.entry("554", 26),
          Map.entry("676", 26),
          Map.entry("756", 32),
          Map.entry("1156", 34));

  /** Empty for a count that no package we know has. */
  static Optional<BallGrid> withBalls(String count) {
    return Optional.ofNullable(SIZE_BY_BALL_COUNT.get(count)).map(BallGrid::new);
  }

  @Override
  public boolean contains(String position) {
    Matcher ball = BALL.matcher(position);
    return ball.matches()
        && Integer.parseInt(ball.group(2)) <= size
        && IntStream.range(0, size).anyMatch(row -> rowName(row).equals(ball.group(1)));
  }

  @Override
  public String range() {
    return "A1 to " + rowName(size - 1) + size;
  }

  private static String rowName(int row) {
    String prefix = row < ROW_LETTERS.length() ? "" : "A";
    return prefix + ROW_LETTERS.charAt(row % ROW_LETTERS.length());
  }
}

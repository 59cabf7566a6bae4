package fe310.tools.internal.fpga;

/**
 * An FPGA, read from its ordering code. The next three are as its family's tools name them.
 *
 * @param device the die, such as {@code 85k} or {@code xc7a35t}
 */
public record Part(
    String code, String device, String packaging, String speedGrade, Positions positions) {

  /** The names of a package's balls or leads. Only the vendor's tools know which are I/Os. */
  public interface Positions {
    boolean contains(String position);

    /** The first and the last, as in {@code A1 to Y20}. */
    String range();
  }
}

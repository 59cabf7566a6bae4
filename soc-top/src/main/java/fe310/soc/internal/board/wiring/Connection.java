package fe310.soc.internal.board.wiring;

import fe310.soc.internal.board.wiring.Wire.Direction;
import fe310.tools.internal.fpga.Pin;

/** A pin and what it carries. A GPIO output rests at the level of its pull while not driven. */
public record Connection(Pin pin, Wire wire, Direction direction) {}

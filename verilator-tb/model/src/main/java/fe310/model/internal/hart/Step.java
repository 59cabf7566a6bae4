package fe310.model.internal.hart;

import fe310.model.internal.isa.Op;
import java.util.function.IntSupplier;

/**
 * One instruction at one address, ready to run.
 *
 * @param following the address after it
 * @param jumps whether the action gives the next pc, with {@code following} going to rd; otherwise
 *     it gives the value for rd
 * @param action does all else that the instruction does, or throws a {@link Trap} and does nothing
 */
record Step(Op op, int pc, int following, int rd, boolean jumps, IntSupplier action) {}

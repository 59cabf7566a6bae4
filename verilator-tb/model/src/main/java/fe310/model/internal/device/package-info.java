/**
 * The models of the FE310's own peripherals, each named {@code *Model}. {@link
 * fe310.model.internal.device.Uncore} runs them for the model engine, and {@link
 * fe310.model.internal.device.ExactUncore} for lockstep.
 */
package fe310.model.internal.device;

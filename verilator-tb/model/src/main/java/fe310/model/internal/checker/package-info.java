/**
 * The devices' side of lockstep: {@link fe310.model.internal.checker.UncoreChecker} holds what the
 * board has logged against the models.
 */
package fe310.model.internal.checker;

/**
 * The fast engine: runs the hart and the devices with no RTL, and skips the time in which nothing
 * happens.
 */
package fe310.model.internal.engine;

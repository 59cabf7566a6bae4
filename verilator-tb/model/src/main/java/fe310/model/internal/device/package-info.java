/** What the models of the FE310's devices share. Each device has a package below this one. */
package fe310.model.internal.device;

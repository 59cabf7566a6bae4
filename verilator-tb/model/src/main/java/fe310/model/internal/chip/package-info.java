/** The model's own account of a chip, against which the configuration is tested. */
package fe310.model.internal.chip;

package fe310.model.internal.device;

/** Which edition of the always-on block, the GPIO and the UART a chip has. */
public enum Generation {
  G000,
  G002
}

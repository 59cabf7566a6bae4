package fe310.rtl.aon;

/** The chips whose always-on blocks differ. */
enum Edition {
  G000,
  G002
}

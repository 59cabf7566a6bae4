package fe310.tools.internal.report.logic;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Terms that must all hold, in the words of a state diagram. */
record Condition(Set<Term> terms, boolean possible) {
  static final Condition ALWAYS = new Condition(Set.of(), true);
  static final Condition NEVER = new Condition(Set.of(), false);

  /**
   * Something that holds or does not.
   *
   * @param anyOf if it is a choice, its alternatives
   * @param test if it compares a signal with a constant, how
   */
  record Term(String text, String opposite, List<Term> anyOf, @Nullable Test test) {
    Term(String text, String opposite) {
      this(text, opposite, List.of(), null);
    }

    Term not() {
      return new Term(
          /* text= */ opposite,
          /* opposite= */ text,
          List.of(),
          test == null ? null : new Test(test.signal, test.value, !test.equal));
    }
  }

  record Test(String signal, BigInteger value, boolean equal) {
    /** Whether this fixes the signal at another value than the other test asks about. */
    boolean rulesOut(Test other) {
      return equal && signal.equals(other.signal) && !value.equals(other.value);
    }
  }

  static Condition of(boolean holds) {
    return holds ? ALWAYS : NEVER;
  }

  static Condition of(Term term) {
    return new Condition(Set.of(term), true);
  }

  /** Takes a name, or an expression in brackets. */
  static Condition of(String text) {
    return of(new Term(text, "!" + text));
  }

  /** As little of this as is left to say once something is known. */
  Condition given(Condition known) {
    Condition rest = of(possible);
    for (Term term : terms) {
      rest = rest.with(known.reduce(term));
    }
    return rest;
  }

  private Condition reduce(Term term) {
    if (implies(term) || term.anyOf.stream().anyMatch(this::implies)) {
      return ALWAYS;
    }
    return term.anyOf.isEmpty()
        ? implies(term.not()) ? NEVER : of(term)
        : choiceOf(term.anyOf.stream().filter(each -> !implies(each.not())).toList());
  }

  private boolean implies(Term term) {
    Test asked = term.test;
    return terms.contains(term)
        || (asked != null
            && !asked.equal
            && terms.stream().anyMatch(known -> known.test != null && known.test.rulesOut(asked)));
  }

  private Condition with(Condition other) {
    Set<Term> all = new LinkedHashSet<>(terms);
    all.addAll(other.terms);
    return possible && other.possible ? new Condition(all, true) : NEVER;
  }

  Condition and(Condition other) {
    Condition added = other.given(this);
    return given(added).with(added);
  }

  Condition not() {
    if (terms.isEmpty()) {
      return of(!possible);
    }
    Term only = terms.iterator().next();
    if (terms.size() == 1 && !only.anyOf.isEmpty()) {
      return only.anyOf.stream().map(each -> of(each.not())).reduce(ALWAYS, Condition::and);
    }
    return choiceOf(terms.stream().map(Term::not).toList());
  }

  private static Condition choiceOf(List<Term> alternatives) {
    if (alternatives.size() < 2) {
      return alternatives.isEmpty() ? NEVER : of(alternatives.get(0));
    }
    String any = alternatives.stream().map(Term::text).collect(joining(" | ", "(", ")"));
    String none = alternatives.stream().map(Term::opposite).collect(joining(" & ", "(", ")"));
    return of(new Term(any, none, alternatives, null));
  }

  static Condition anyOf(List<Condition> conditions) {
    List<Condition> open = conditions.stream().filter(Condition::possible).distinct().toList();
    return open.size() == 1
        ? open.get(0)
        : open.stream().map(Condition::not).reduce(ALWAYS, Condition::and).not();
  }

  @Override
  public String toString() {
    return terms.stream().map(Term::text).collect(joining(" & "));
  }
}

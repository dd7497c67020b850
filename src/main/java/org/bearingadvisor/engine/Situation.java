package org.bearingadvisor.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Drools is given to match: up to 64 subjects of one class, with the facts of their context. A
 * rule sees one fact of a class, so there is nothing to join. A set of the subjects is a {@code
 * long} with a bit for each, and every node of the network narrows the set of the node before it.
 */
final class Situation {
  static final int MOST_SUBJECTS = Long.SIZE;

  private final Object[][] matches;
  private final int first;
  private final int present;
  private final int subject;

  /** The subjects that reached each node and met its condition. */
  private final long[] passed;

  /** The value of each operand for each subject, and the subjects that it has been read of. */
  private final @Nullable Object[] @Nullable [] columns;

  private final long[] read;

  /** How many nodes and operands a network has numbered. */
  record Extent(int nodes, int operands) {}

  private Situation(Object[][] matches, int first, int present, int subject, Extent extent) {
    this.matches = matches;
    this.first = first;
    this.present = present;
    this.subject = subject;
    this.passed = new long[extent.nodes()];
    int operands = matches.length == 1 ? 0 : extent.operands();
    this.columns = new Object[operands][];
    this.read = new long[operands];
  }

  /**
   * The context by itself, and then the subjects in their order.
   *
   * @param types those that rules ask for; a fact of any other class is passed over
   */
  static List<Situation> of(
      List<FactType> types, List<?> context, List<?> subjects, Extent extent) {
    Object[] shared = match(types, context);
    int present = 0;
    for (FactType type : types) {
      present |= shared[type.slot()] == null ? 0 : type.bit();
    }
    List<Situation> all = new ArrayList<>();
    if (present != 0) {
      all.add(new Situation(new Object[][] {shared}, -1, present, 0, extent));
    }
    for (int from = 0, to; from < subjects.size(); from = to) {
      to = endOfRun(subjects, from);
      FactType type = typeOf(types, subjects.get(from));
      if (type != null) {
        Object[][] matches = new Object[to - from][];
        for (int i = from; i < to; i++) {
          Object[] match = new Object[shared.length];
          System.arraycopy(shared, 0, match, 0, shared.length);
          match[type.slot()] = subjects.get(i);
          matches[i - from] = match;
        }
        all.add(new Situation(matches, from, present | type.bit(), type.bit(), extent));
      }
    }
    return all;
  }

  /** Each fact at the slot of its type. */
  static Object[] match(List<FactType> types, List<?> facts) {
    int slots = 0;
    for (FactType type : types) {
      slots = Math.max(slots, type.slot() + 1);
    }
    Object[] match = new Object[slots];
    for (Object fact : facts) {
      FactType type = typeOf(types, fact);
      if (type != null) {
        match[type.slot()] = fact;
      }
    }
    return match;
  }

  private static int endOfRun(List<?> subjects, int from) {
    Class<?> kind = subjects.get(from).getClass();
    int limit = Math.min(subjects.size(), from + MOST_SUBJECTS);
    int to = from + 1;
    while (to < limit && subjects.get(to).getClass() == kind) {
      to++;
    }
    return to;
  }

  private static @Nullable FactType typeOf(List<FactType> types, Object fact) {
    for (FactType type : types) {
      if (type.javaClass().isInstance(fact)) {
        return type;
      }
    }
    return null;
  }

  /** The facts of one subject, each at the slot of its type. */
  Object[] match(int index) {
    return matches[index];
  }

  /** The place of one subject among all that the stage was given; -1 for the context. */
  int place(int index) {
    return first + index;
  }

  /**
   * The subjects that a rule with patterns of those types is meant for: all or none. One that
   * matches the context alone is meant for no subject: it fires once, and not once for each.
   */
  long suiting(int patterns) {
    boolean suits = (patterns & present) == patterns && (patterns & subject) == subject;
    return suits ? -1L >>> (MOST_SUBJECTS - matches.length) : 0;
  }

  /** Whether what reads those types is the same for all the subjects. */
  boolean alike(int reads) {
    return (reads & subject) == 0 || matches.length == 1;
  }

  long passed(int node) {
    return passed[node];
  }

  /** Notes who passed a node, and tells whether anyone did. */
  boolean pass(int node, long subjects) {
    passed[node] = subjects;
    return subjects != 0;
  }

  /**
   * The operand's value for each of those subjects, or a single value where it is the same for all.
   * However many conditions ask, it is read once.
   */
  @Nullable Object[] values(Operand operand, long subjects) {
    int number = operand.number();
    boolean alike = alike(operand.reads());
    @Nullable Object[] values = columns[number];
    if (values == null) {
      values = new Object[alike ? 1 : matches.length];
      columns[number] = values;
    }
    long unread = (alike ? 1 : subjects) & ~read[number];
    if (unread != 0) {
      read[number] |= unread;
      operand.read(matches, unread, values);
    }
    return values;
  }
}

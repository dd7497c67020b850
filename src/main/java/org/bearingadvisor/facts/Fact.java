package org.bearingadvisor.facts;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class that rules may match, and each accessor of it that they may read. The rule check
 * and the reference of facts are both made from these marks.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Fact {
  /** What it means, for a rule editor. */
  String value();

  String unit() default "";

  /** The first stage at which it is known. An accessor is never known before its class. */
  Stage from() default Stage.REQUIRE;

  /** Of a class: the last stage at which rules can match it; one before {@code from} means that. */
  Stage until() default Stage.RANK;

  /**
   * Of an accessor that is known from stage DESCRIBE on: whether what rules decide can change it. A
   * search for near misses relies on the others to stay as they are.
   */
  boolean revised() default false;

  /** Of a text, or a set of texts: which ones a rule may test it for. */
  Values values() default Values.ANY;

  /** Where the texts of a field come from. A test for any other is reported as a slip. */
  enum Values {
    ANY,
    /** Those that some rule of stage REQUIRE matches the field against. */
    DEFINED_BY_RULES,
    /** Those that some rule gives as a tag. */
    TAGS,
    /** Those that some rule brings in as a question, a choice or a cause. */
    PROPOSED
  }
}

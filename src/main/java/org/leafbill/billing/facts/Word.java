package org.leafbill.billing.facts;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a fact, field or verb as part of the vocabulary of the rules, and says what it means to the staff who write
 * them. DRL that has been published depends on these, so none is ever renamed or removed.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Word {
    String value();

    /** How to say that a true-or-false field is true, or that a fact is present. */
    String yes() default "";

    /** How to say that a true-or-false field is false, or that a fact is absent. */
    String no() default "";

    /** Whether its value changes as the bill is worked out. Facts never change, so a condition may not use such a word. */
    boolean live() default false;
}

package org.leafbill.rules;

import org.leafbill.input.Fault;
import org.leafbill.input.Spelling;

/**
 * One rule as it is written.
 *
 * @param file its name within the revision's folder
 * @param drl its text, with the comment above it
 */
public record RuleSource(String name, String clause, String file, int line, String drl) {
    /** A fault at this rule; {@code what} completes "The rule so-and-so …". */
    Fault fault(String what) {
        return Fault.in(file, line, "The rule " + Spelling.quote(name) + " " + what + ".");
    }
}

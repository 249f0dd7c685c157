package org.leafbill.rules;

/**
 * One rule as it is written.
 *
 * @param file its name within the revision's folder
 * @param drl its text, with the comment above it
 */
public record RuleSource(String name, String clause, String file, int line, String drl) {}

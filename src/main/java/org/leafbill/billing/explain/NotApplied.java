package org.leafbill.billing.explain;

/** A rule that did not fire, and the first of its conditions that the facts failed. */
public record NotApplied(String rule, String clause, String condition, String because) {}

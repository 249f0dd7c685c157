package org.leafbill.rules;

/** How large rules may be and how much they may do. Each is stated in docs/vocabulary.md. */
final class DrlLimits {
    static final int FILE_CHARACTERS = 200_000;
    static final int RULES = 300;
    static final int NAME_CHARACTERS = 200;
    static final int RULE_CHARACTERS = 10_000;
    static final int RULE_TOKENS = 500;
    static final int FACTS_IN_RULE = 20;
    static final int NAMES = 20;
    static final int NESTING = 6;
    static final int CHAIN = 20;
    static final int DIGITS = 20;
    static final int FIRINGS_IN_ROUND = 500;
    static final int FIRINGS_FOR_SATELLITE = 25;
    static final int FACTS_MADE = 50;

    private DrlLimits() {}
}

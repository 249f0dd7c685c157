package org.leafbill.rules;

import java.util.HashMap;
import java.util.Map;

/** Parts of DRL and Java that people may try, each with the reason that it is refused. It only improves messages. */
final class Refused {
    private static final Map<String, String> REASONS = new HashMap<>();

    static {
        because(
                "A file holds only its package line, its one import, and rules.",
                "function declare global query import package template");
        because(
                "Rules that are ready together fire from top to bottom, so move the rule instead.",
                "salience agenda-group activation-group ruleflow-group auto-focus no-loop lock-on-active");
        because(
                "A revision takes effect on the date in its file under tariffs/.",
                "timer duration calendars date-effective date-expires");
        because("To switch a rule off, delete it.", "enabled");
        because("Only @clause may come between a rule's name and \"when\".", "dialect extends attributes");
        because(
                "A condition names a fact and tests its fields.",
                "eval from accumulate acc collect forall groupby over entry-point matches memberOf contains "
                        + "soundslike instanceof");
        because(
                "The rule would fire twice when both sides hold. Write two rules, or use || within one fact's brackets.",
                "or");
        because("Put each fact on its own line, and a comma between the tests of one fact.", "and");
        because(
                "Facts never change, and only verbs make new ones.",
                "insert insertLogical modify update delete retract new drools kcontext");
        because("A rule may not loop. It fires once for each set of facts that meets its conditions.", "while for do");
        because(
                "Decisions belong under \"when\", where the explanation can show them. Write one rule for each case.",
                "if else switch return try throw ?");
    }

    private Refused() {}

    /** Throws if the next token starts one of them. */
    static void ifListed(Tokens tokens) {
        Token token = tokens.peek();
        String word = token.text();
        for (int place = tokens.place() + 1; tokens.at(place).is("-") && !REASONS.containsKey(word); place += 2) {
            if (place > tokens.place() + 3) {
                break;
            }
            word = tokens.code(tokens.place(), place + 2);
        }
        String reason = REASONS.get(word);
        if (reason != null) {
            throw token.mistake("\"" + word + "\" is not allowed. " + reason);
        }
    }

    private static void because(String reason, String words) {
        for (String word : words.split(" ", -1)) {
            REASONS.put(word, reason);
        }
    }
}

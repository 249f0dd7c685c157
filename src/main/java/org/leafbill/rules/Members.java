package org.leafbill.rules;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.leafbill.billing.facts.Charges;
import org.leafbill.exact.Words;
import org.leafbill.input.Spelling;

/** Looks up the facts, fields and verbs that a rule names, and says what is wrong when it cannot. */
final class Members {
    /** All that may be asked of a number or a date, beyond comparing it with a sign. */
    static final Map<Class<?>, Set<String>> COMPARISONS = Map.of(
            BigDecimal.class, Set.of("compareTo", "signum"), LocalDate.class, Set.of("isAfter", "isBefore", "isEqual"));

    private static final Map<Class<?>, String> PLAIN = Map.of(
            String.class, "text",
            String[].class, "one or more texts",
            BigDecimal.class, "a number",
            int.class, "a whole number",
            LocalDate.class, "a date",
            boolean.class, "true or false",
            void.class, "nothing",
            Void.class, "null");

    private Members() {}

    static Class<?> fact(Token name) {
        if (name.is(")")) {
            throw name.mistake("There is one closing bracket too many.");
        }
        if (name.is(";") || name.is(",")) {
            throw name.mistake("Nothing goes between the facts under \"when\". Remove the " + name.shown() + ".");
        }
        List<Class<?>> facts =
                Vocabulary.TYPES.stream().filter(Vocabulary::isFact).toList();
        return facts.stream()
                .filter(type -> name.is(type.getSimpleName()))
                .findFirst()
                .orElseThrow(() -> name.mistake(name.shown() + " is not a fact that a condition can name."
                        + hint(name, facts.stream().map(Class::getSimpleName).toList(), "The facts are")));
    }

    static boolean has(Class<?> fact, Token name) {
        return Vocabulary.words(fact).stream().anyMatch(word -> name.is(word.getName()));
    }

    /** The fields or verbs of this name. There is at least one. */
    static List<Method> named(Class<?> owner, Token name, boolean verbWanted) {
        List<Method> all = COMPARISONS.containsKey(owner)
                ? Stream.of(owner.getMethods())
                        .filter(method ->
                                !method.isBridge() && COMPARISONS.get(owner).contains(method.getName()))
                        .toList()
                : Vocabulary.words(owner);
        List<Method> found =
                all.stream().filter(word -> name.is(word.getName())).toList();
        if (!found.isEmpty()) {
            return found;
        }
        List<String> known = all.stream()
                .filter(word -> verbWanted || !Vocabulary.isVerb(word))
                .map(Method::getName)
                .distinct()
                .sorted()
                .toList();
        throw name.mistake(name.shown() + " is not a " + (verbWanted ? "verb or field" : "field") + " of "
                + PLAIN.getOrDefault(owner, owner.getSimpleName()) + "." + hint(name, known, "It has"));
    }

    /** What the word gives when it is handed these values. */
    static Class<?> result(List<Method> words, Token name, List<Class<?>> given) {
        return words.stream()
                .filter(word -> fits(word, given))
                .findFirst()
                .orElseThrow(() -> name.mistake(name.shown() + " takes "
                        + String.join(
                                ", or else ",
                                words.stream()
                                        .map(word -> say(List.of(word.getParameterTypes())))
                                        .toList())
                        + " in its brackets, but is given " + say(given) + "."))
                .getReturnType();
    }

    static String say(Class<?> type) {
        String name = type.getSimpleName();
        String article = "AEIOU".indexOf(name.charAt(0)) >= 0 ? "an " : "a ";
        return PLAIN.getOrDefault(type, type == Charges.class ? "a choice of Charges" : article + name);
    }

    private static String say(List<Class<?>> types) {
        return types.isEmpty()
                ? "nothing"
                : Words.all(types.stream().map(Members::say).toList());
    }

    private static boolean fits(Method word, List<Class<?>> given) {
        Class<?>[] wanted = word.getParameterTypes();
        if (word.isVarArgs() ? given.size() < wanted.length : given.size() != wanted.length) {
            return false;
        }
        for (int i = 0; i < given.size(); i++) {
            Class<?> type = wanted[Math.min(i, wanted.length - 1)];
            if (!(type.isArray() ? type.getComponentType() : type).isAssignableFrom(given.get(i))) {
                return false;
            }
        }
        return true;
    }

    private static String hint(Token name, List<String> known, String listing) {
        String close = Spelling.suggest(name.text(), known);
        return !close.isEmpty() || known.isEmpty() ? close : " " + listing + " " + Words.all(known) + ".";
    }
}

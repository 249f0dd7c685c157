package org.leafbill.web;

import java.lang.reflect.AnnotatedElement;
import java.util.List;
import org.leafbill.billing.facts.Word;
import org.leafbill.rules.Vocabulary;

/** The vocabulary of the rules, as the editor offers it. */
public final class Completions {
    private Completions() {}

    /** A fact, or something that a field gives. */
    public record Type(String name, boolean fact, String meaning, List<Member> members) {}

    /** A field or a verb. {@code takes} counts what goes in its brackets. */
    public record Member(String name, boolean verb, int takes, String gives, String meaning) {}

    static List<Type> all() {
        return Vocabulary.TYPES.stream()
                .map(type -> new Type(
                        type.getSimpleName(),
                        Vocabulary.isFact(type),
                        meaning(type),
                        Vocabulary.words(type).stream()
                                .map(word -> new Member(
                                        word.getName(),
                                        Vocabulary.isVerb(word),
                                        word.getParameterCount(),
                                        word.getReturnType().getSimpleName(),
                                        meaning(word)))
                                .toList()))
                .toList();
    }

    private static String meaning(AnnotatedElement word) {
        return word.getAnnotation(Word.class).value().replace("`", "");
    }
}

package org.leafbill.web;

import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.leafbill.billing.facts.Phase;
import org.leafbill.billing.facts.Word;
import org.leafbill.rules.Vocabulary;
import org.leafbill.tariff.Catalog;
import org.leafbill.tariff.declared.Declarations;
import org.leafbill.tariff.declared.DeclaredName;

/** The vocabulary of the rules, as the editor offers it. */
public final class Completions {
    private Completions() {}

    /** A fact, or something that a field gives. */
    public record Type(String name, boolean fact, String meaning, List<Member> members) {}

    /** A field or a verb. {@code takes} counts what goes in its brackets. */
    public record Member(String name, boolean verb, int takes, String gives, String meaning) {}

    /** The names that rules may put in quotes under a utility: all that its leaves declare, their figures and the phases. */
    static List<DeclaredName> names(Catalog catalog, String utility) {
        List<DeclaredName> names =
                new ArrayList<>(DeclaredName.in(catalog.sets().declaredBy(utility)));
        new TreeMap<>(Declarations.BUILT_IN)
                .forEach((name, input) ->
                        names.add(new DeclaredName("inputs", "Input", name, input.label(), "", List.of())));
        Stream.of(Phase.Name.values())
                .forEach(phase -> names.add(new DeclaredName("phases", "Phase", phase.word(), "", "", List.of())));
        catalog.live().stream()
                .filter(leaf -> leaf.id().utility().equals(utility)
                        && !leaf.declarations().equals(Declarations.NONE))
                .forEach(leaf -> leaf.figures()
                        .forEach((name, figure) -> names.add(new DeclaredName(
                                "figures",
                                "Figure",
                                name,
                                figure.value() + " " + figure.unit(),
                                "On leaf " + leaf.id().number() + ".",
                                List.of()))));
        return names;
    }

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

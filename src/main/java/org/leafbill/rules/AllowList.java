package org.leafbill.rules;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/** What compiled rules may call or read, as {@code owner.member}. */
final class AllowList {
    private static final String MODEL = "org/drools/model/";

    /** The vocabulary by {@code owner.name(descriptor)}, and whether each is kept out of conditions. */
    private static final Map<String, Boolean> WORDS = new HashMap<>();

    /** What staff's signs and comparisons compile to. */
    private static final Set<String> WRITTEN = new HashSet<>();

    /** What only the scaffolding that Drools puts round a rule may use. */
    private static final Set<String> GENERATED = new HashSet<>();

    static {
        for (Class<?> type : Vocabulary.TYPES) {
            for (Method word : Vocabulary.words(type)) {
                WORDS.put(
                        Type.getInternalName(type) + "." + word.getName() + Type.getMethodDescriptor(word),
                        Vocabulary.isForActions(word));
            }
        }
        Members.COMPARISONS.forEach((type, names) -> add(WRITTEN, Type.getInternalName(type), String.join(" ", names)));
        add(WRITTEN, "java/math/BigDecimal", "<init> valueOf add subtract multiply negate");
        add(WRITTEN, "java/math/MathContext", "DECIMAL128");
        add(WRITTEN, "java/lang/Boolean", "valueOf booleanValue");
        add(WRITTEN, "java/lang/Integer", "valueOf intValue");
        add(WRITTEN, "java/lang/String", "valueOf");
        add(WRITTEN, "java/lang/invoke/StringConcatFactory", "makeConcatWithConstants");
        add(
                WRITTEN,
                "org/drools/modelcompiler/util/EvaluationUtil",
                "areNullSafeEquals areNumbersNullSafeEquals equals notEquals toBigDecimal greaterThan greaterOrEqual "
                        + "lessThan lessOrEqual greaterThanNumbers greaterOrEqualNumbers lessThanNumbers lessOrEqualNumbers");
        add(WRITTEN, "org/drools/modelcompiler/dsl/pattern/D", "eval");
        add(WRITTEN, MODEL + "operators/InOperator", "INSTANCE");

        add(GENERATED, "java/lang/Object", "<init>");
        add(GENERATED, "java/lang/Enum", "<init> valueOf");
        add(GENERATED, "java/lang/System", "arraycopy");
        add(GENERATED, "java/lang/String", "equals hashCode");
        add(GENERATED, "java/lang/RuntimeException", "<init>");
        add(GENERATED, "java/lang/invoke/LambdaMetafactory", "metafactory altMetafactory");
        add(
                GENERATED,
                "java/lang/invoke/SerializedLambda",
                "getImplMethodName getImplMethodKind getFunctionalInterfaceClass getFunctionalInterfaceMethodName "
                        + "getFunctionalInterfaceMethodSignature getImplClass getImplMethodSignature");
        add(GENERATED, "java/lang/Object", "equals");
        add(GENERATED, "java/lang/IllegalArgumentException", "<init>");
        add(GENERATED, "java/lang/Boolean", "TYPE");
        add(GENERATED, "java/lang/Integer", "TYPE");
        add(GENERATED, "java/util/Locale", "ENGLISH");
        add(GENERATED, "java/util/Arrays", "asList");
        add(GENERATED, "java/util/Collections", "emptyList");
        add(
                GENERATED,
                "java/time/format/DateTimeFormatterBuilder",
                "<init> appendPattern parseCaseInsensitive toFormatter");
        add(GENERATED, "org/drools/util/DateUtils", "getDateFormatMask");
        add(
                GENERATED,
                "org/drools/modelcompiler/dsl/pattern/D",
                "rule pattern declarationOf not exists on execute alphaIndexedBy betaIndexedBy reactOn");
        add(
                GENERATED,
                MODEL + "Index$ConstraintType",
                "EQUAL NOT_EQUAL GREATER_THAN GREATER_OR_EQUAL LESS_THAN LESS_OR_EQUAL");
        add(GENERATED, MODEL + "DomainClassMetadata", "getPropertyIndex");
        add(GENERATED, MODEL + "PatternDSL$PatternDef", "expr bind and or endAnd endOr");
        add(GENERATED, MODEL + "impl/RuleBuilder", "metadata build");
        add(GENERATED, MODEL + "functions/PredicateInformation", "<init> addRuleNames setMoreThanMaxRuleDefs");
        for (int names = 0; names <= DrlLimits.NAMES; names++) {
            add(GENERATED, MODEL + "consequences/ConsequenceBuilder$_" + names, "execute");
        }
    }

    private AllowList() {}

    /** Whether code that came from a rule's text may use the member. */
    static boolean inRule(String owner, String name, String descriptor, boolean verbs) {
        Boolean verb = WORDS.get(owner + "." + name + descriptor);
        if (verb != null) {
            return verbs || !verb;
        }
        // A number made from binary floating point is not exact.
        boolean inexact = descriptor.matches("\\((.*;)?[IJZ]*[DF].*\\).*");
        return !inexact && WRITTEN.contains(owner + "." + name);
    }

    static boolean inScaffolding(String owner, String name, String descriptor) {
        return GENERATED.contains(owner + "." + name) || inRule(owner, name, descriptor, false);
    }

    private static void add(Set<String> list, String owner, String members) {
        Stream.of(members.split(" ", -1)).forEach(member -> list.add(owner + "." + member));
    }
}

package org.leafbill.rules;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leafbill.billing.facts.Fact;
import org.leafbill.billing.facts.Word;

class VocabularyTest {
    private static final Path REFERENCE = Path.of("docs/vocabulary.md");
    private static final String MARK = "<!-- Everything below is generated from the code by VocabularyTest. -->\n";

    @Test
    void listsEveryTypeThatCarriesAWord() {
        List<String> marked = new ClassFileImporter()
                .importPackagesOf(Fact.class).stream()
                        .filter(type -> type.isAnnotatedWith(Word.class)
                                || type.getMethods().stream().anyMatch(method -> method.isAnnotatedWith(Word.class)))
                        .map(JavaClass::getName)
                        .toList();
        assertThat(Vocabulary.TYPES).map(Class::getName).containsExactlyInAnyOrderElementsOf(marked);
    }

    @Test
    void theReferenceIsInStepWithTheCode() throws IOException {
        String written = Files.readString(REFERENCE);
        String wanted = written.substring(0, written.indexOf(MARK))
                + MARK
                + Vocabulary.TYPES.stream().map(VocabularyTest::section).collect(Collectors.joining());
        if (Boolean.getBoolean("regenerate")) {
            Files.writeString(REFERENCE, wanted);
        }
        assertThat(Files.readString(REFERENCE))
                .withFailMessage("%s is out of date. Run: mvn test -Dtest=VocabularyTest -Dregenerate=true", REFERENCE)
                .isEqualTo(wanted);
    }

    private static String section(Class<?> type) {
        Class<?> parent = type.getSuperclass();
        String inherited = parent == null || parent == Fact.class || parent == Object.class
                ? ""
                : " It also has the words of `" + parent.getSimpleName() + "`.";
        String rows = Stream.of(false, true)
                .flatMap(verbs -> Vocabulary.words(type).stream()
                        .filter(word -> word.getDeclaringClass() == type && Vocabulary.isVerb(word) == verbs))
                .map(VocabularyTest::row)
                .collect(Collectors.joining());
        return "\n### " + type.getSimpleName() + "\n\n"
                + type.getAnnotation(Word.class).value() + inherited + "\n\n| Word | Kind | Meaning |\n|---|---|---|\n"
                + rows;
    }

    private static String row(Method word) {
        boolean verb = Vocabulary.isVerb(word);
        String given =
                Stream.of(word.getParameters()).map(VocabularyTest::given).collect(Collectors.joining(", "));
        return "| `" + word.getName() + (given.isEmpty() ? (verb ? "()" : "") : "( " + given + " )") + "` | "
                + (verb
                        ? "verb"
                        : Members.say(word.getReturnType())
                                + (Vocabulary.isForActions(word) ? ", under `then` only" : ""))
                + " | "
                + word.getAnnotation(Word.class).value() + " |\n";
    }

    private static String given(Parameter parameter) {
        if (parameter.isVarArgs()) {
            return "\"" + parameter.getName() + "\", …";
        }
        return parameter.getType() == String.class
                ? "\"" + parameter.getName() + "\""
                : parameter.getType() == LocalDate.class
                        ? "date"
                        : parameter.getType().isPrimitive()
                                ? parameter.getName()
                                : parameter.getType().getSimpleName();
    }
}

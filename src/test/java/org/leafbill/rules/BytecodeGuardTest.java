package org.leafbill.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leafbill.input.Fault;
import org.leafbill.input.Refusal;

/** Compiles rules that the lint would refuse, to show that the guard stands by itself. None is ever loaded. */
class BytecodeGuardTest {
    private static final String MARKER = "leafbill.test.marker";

    /** A condition, an action, and what the refusal says. */
    private static final List<List<String>> CASES = List.of(
            List.of("", "System.setProperty(\"" + MARKER + "\", \"set\");", "uses \"setProperty\""),
            List.of("System.setProperty(\"" + MARKER + "\", item) == null", "", "uses \"setProperty\""),
            List.of("", "new java.io.File(\"marker\").exists();", "uses \"new File\""),
            List.of("", "java.net.URI.create(\"marker\");", "uses \"create\""),
            List.of("", "Runtime.getRuntime();", "uses \"getRuntime\""),
            List.of("", "Thread.currentThread();", "uses \"currentThread\""),
            List.of("", "$c.getClass().getMethods();", "uses \"getMethods\""),
            List.of("", "Runnable r = System::gc;", "uses \"gc\""),
            List.of("", "new Reading(null, \"a\", \"b\");", "uses \"new Reading\""),
            List.of("", "Reading.tellAll(null, null);", "uses \"tellAll\""),
            List.of("", "drools.halt();", "uses \"halt\""),
            List.of("", "$c.amount().pow(9);", "uses \"pow\""),
            List.of("amount > 0.1", "$c.note(\"\" + new java.math.BigDecimal(0.1));", "uses \"new BigDecimal\""),
            List.of("", "java.util.Arrays.asList(\"only for generated code\");", "uses \"asList\""),
            List.of("", "org.drools.modelcompiler.dsl.pattern.D.rule(\"a\");", "uses \"rule\""),
            List.of("", "long[] many = new long[9]; $c.note(\"\" + many.length);", "sets memory aside"),
            List.of("", "while ($c.item() != null) { $c.waive(); }", "has a loop"));

    private static CompiledRules unlinted;

    @BeforeAll
    static void compile() {
        List<DrlFile.Rule> rules = new ArrayList<>();
        for (List<String> each : CASES) {
            int line = rules.size() + 1;
            String code = "rule \"R" + line + "\" when $c : Cost( " + each.get(0) + " ) then\n" + each.get(1) + "\nend";
            rules.add(new DrlFile.Rule(new RuleSource("R" + line, "27", "a.drl", line, code), code));
        }
        unlinted = DrlCompiler.compile(rules);
    }

    @Test
    void refusesWhatIsNotVocabularyNamingRuleFileAndLine() {
        List<String> faults = catchThrowableOfType(Refusal.class, () -> BytecodeGuard.check(unlinted)).faults().stream()
                .map(Fault::toString)
                .toList();
        for (int line = 1; line <= CASES.size(); line++) {
            String start = "a.drl:" + line + ": The rule \"R" + line + "\" "
                    + CASES.get(line - 1).get(2);
            assertThat(faults).anyMatch(fault -> fault.startsWith(start), start);
        }
        assertThat(System.getProperty(MARKER)).isNull();
    }

    @Test
    void cachedCodeThatFailsTheGuardIsCompiledAgain(@TempDir Path folder) throws IOException {
        SortedMap<String, String> drl = new TreeMap<>(
                Map.of("a.drl", DrlFile.PACKAGE + DrlFile.IMPORT + "\nrule \"Sound\" when Cost() then end"));
        RuleCache cache = new RuleCache(folder);
        cache.get(drl);
        try (Stream<Path> files = Files.list(folder);
                OutputStream out = Files.newOutputStream(files.findFirst().orElseThrow())) {
            unlinted.write(out);
        }
        assertThat(cache.get(drl).rules()).extracting(RuleSource::name).containsExactly("Sound");
    }

    @Test
    void aRuleThatDroolsCannotCompileIsFoundWithNothingPrinted() {
        List<DrlFile.Rule> rules = Stream.of("$c.waive();", "$c.unheardOf();")
                .map(action -> new DrlFile.Rule(
                        new RuleSource(action.substring(3, 8), "27", "a.drl", action.length(), ""),
                        "rule \"" + action.substring(3, 8) + "\" when $c : Cost() then " + action + " end"))
                .toList();
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        StreamHandler log = new StreamHandler(printed, new SimpleFormatter());
        Refusal refusal;
        try (PrintStream capture = new PrintStream(printed, true, StandardCharsets.UTF_8)) {
            System.setOut(capture);
            System.setErr(capture);
            Logger.getLogger("").addHandler(log);
            refusal = catchThrowableOfType(Refusal.class, () -> DrlCompiler.compile(rules));
            log.flush();
        } finally {
            Logger.getLogger("").removeHandler(log);
            System.setOut(out);
            System.setErr(err);
        }
        assertThat(refusal).hasMessageStartingWith("a.drl:15: The rule \"unhea\" is written in a way");
        assertThat(printed.toString(StandardCharsets.UTF_8)).isEmpty();
    }
}

package org.leafbill.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafbill.Fixtures;
import org.leafbill.input.Fault;
import org.leafbill.input.Refusal;

/** Each case changes one line of a sound file. Nothing here is compiled. */
class DrlLintTest {
    private static final String SOUND = """
            package leaf;
            import org.leafbill.billing.facts.*;
            rule "Cap"
                @clause("27")
            when
                $cap : Figure( name == "cap" )
                $cost : Cost( item == "equipment" )
            then
                $cost.chargeUpTo( $cap );
            end
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            1 ~ package other;                                ~ 1 ~ A file starts with
            1 ~ package leaf                                  ~ 1 ~ semicolon
            2 ~ import java.io.File;                          ~ 2 ~ No other package or import
            10 ~ end import java.io.File;                     ~ 10 ~ "import" is not allowed
            10 ~ end function void f() {}                     ~ 10 ~ "function" is not allowed
            10 ~ end declare Thing end                        ~ 10 ~ "declare" is not allowed
            10 ~ end global Object thing;                     ~ 10 ~ "global" is not allowed
            10 ~ end query all Cost() end                     ~ 10 ~ "query" is not allowed
            3 ~ rule Cap                                      ~ 3 ~ its name in quotes
            3 ~ Rule "Cap"                                    ~ 3 ~ Did you mean "rule"?
            3 ~ rule "Cap" extends "Other"                    ~ 3 ~ "extends" is not allowed
            4 ~ salience 10                                   ~ 4 ~ top to bottom
            4 ~ lock-on-active true                           ~ 4 ~ "lock-on-active" is not allowed
            4 ~ timer (int: 1s)                               ~ 4 ~ "timer" is not allowed
            4 ~ date-effective "01-Jan-2027"                  ~ 4 ~ "date-effective" is not allowed
            4 ~ dialect "mvel"                                ~ 4 ~ "dialect" is not allowed
            4 ~ enabled false                                 ~ 4 ~ delete it
            4 ~ @cluase("27")                                 ~ 4 ~ Did you mean "clause"?
            4 ~ @clause(27)                                   ~ 4 ~ in quotes and brackets
            4 ~ @clause("27") @clause("28")                   ~ 4 ~ only one @clause
            5 ~ // gone                                       ~ 6 ~ "when" is missing
            6 ~ $cap : Figure()                               ~ 6 ~ Say which Figure
            6 ~ $cap : Figure( name == "a" || name != "a" )   ~ 6 ~ Say which Figure
            7 ~ $cost : Cots()                                ~ 7 ~ Did you mean "Cost"?
            7 ~ $cost : Worksheet()                           ~ 7 ~ not a fact
            7 ~ $cost Cost()                                  ~ 7 ~ colon
            7 ~ $cap : Cost()                                 ~ 7 ~ used for two things
            7 ~ $cost : Cost( amuont > 5 )                    ~ 7 ~ Did you mean "amount"?
            7 ~ $cost : Cost( unit == "kwh" )                 ~ 7 ~ "unit" is not a field of Cost
            7 ~ $cost : Cost( item = "equipment" )            ~ 7 ~ write ==
            7 ~ $cost : Cost( item == equipment )             ~ 7 ~ put it in quotes
            7 ~ $cost : Cost( item == “equipment” )           ~ 7 ~ curly quotes
            7 ~ $cost : Cost( item == "equipment” )           ~ 7 ~ curly quotes
            7 ~ $cost : Cost( item == 'equipment' )           ~ 7 ~ double quotes
            7 ~ $cost : Cost( item == "equipment )            ~ 7 ~ quote mark (") is missing
            7 ~ $cost : Cost( item == "equipment"             ~ 7 ~ closing bracket is missing
            7 ~ $cost : Cost() )                              ~ 7 ~ one closing bracket too many
            7 ~ $cost : Cost( amount )                        ~ 7 ~ true or false
            7 ~ $cost : Cost( amount > "5" )                  ~ 7 ~ cannot compare a number with text
            7 ~ $cost : Cost( amount > $cap )                 ~ 7 ~ cannot compare a number with a Figure
            7 ~ $cost : Cost( amount > $350 )                 ~ 7 ~ without its dollar sign
            7 ~ $cost : Cost( amount >= 0.01 )                ~ 7 ~ Write 0.01B
            7 ~ $cost : Cost( amount >= 1e2 )                 ~ 7 ~ not a number as rules write them
            7 ~ $cost : Cost( amount >= 010 )                 ~ 7 ~ not a number as rules write them
            7 ~ $cost : Cost( $twice : amount * 2 )           ~ 7 ~ silently dropped
            7 ~ $cost : Cost( amount / 3 > 1 )                ~ 7 ~ Division
            7 ~ $cost : Cost( amount > 99999 * 99999 )        ~ 7 ~ overflow
            7 ~ $cost : Cost( amount.pow( 99 ) > 1 )          ~ 7 ~ "pow" is not a field of a number
            7 ~ $cost : Cost( waive() )                       ~ 7 ~ is a verb
            7 ~ $cost : Cost( item matches "e.*" )            ~ 7 ~ "matches" is not allowed
            7 ~ $cost : Cost() eval( true )                   ~ 7 ~ "eval" is not allowed
            7 ~ $cost : Cost() from $cap                      ~ 7 ~ "from" is not allowed
            7 ~ accumulate( Cost(); $n : count() )            ~ 7 ~ "accumulate" is not allowed
            7 ~ $cost : Cost() or Account()                   ~ 7 ~ fire twice
            7 ~ $cost : Cost() Cost() Cost()                  ~ 7 ~ may repeat only one
            7 ~ not $cost : Cost()                            ~ 7 ~ Nothing can be named
            8 ~ // gone                                       ~ 9 ~ "then" is missing
            8 ~ than                                          ~ 8 ~ "then" is missing
            9 ~ $cots.waive();                                ~ 9 ~ Did you mean "$cost"?
            9 ~ cost.waive();                                 ~ 9 ~ Did you mean "$cost"?
            9 ~ $cost.wave();                                 ~ 9 ~ Did you mean "waive"?
            9 ~ $cost.waive()                                 ~ 9 ~ semicolon
            9 ~ $cost.waive;                                  ~ 9 ~ brackets must follow
            9 ~ $cost.chargeUpTo( $cap ;                      ~ 9 ~ closing bracket is missing
            9 ~ $cost.chargeUpTo( 500 );                      ~ 9 ~ takes a Figure in its brackets, but is given a whole number
            9 ~ $cost.warn( "text" );                         ~ 9 ~ takes text and text
            9 ~ $cost.amount();                               ~ 9 ~ does nothing with it
            9 ~ $cost.note( "" + 0.1 );                       ~ 9 ~ Make it a figure
            9 ~ $cost.note( "" + $cost.amount() * 2 );        ~ 9 ~ no arithmetic
            9 ~ $cost.note( "" + $cap );                      ~ 9 ~ Name a field
            9 ~ $cost.note( "a\\b" );                         ~ 9 ~ backslash
            9 ~ $cost.note( "a".repeat( 9 ) );                ~ 9 ~ "repeat" is not
            9 ~ $cost.getClass();                             ~ 9 ~ "getClass" is not
            9 ~ String s = "a"; s = s + s;                    ~ 9 ~ cannot start a line
            9 ~ System.setProperty( "marker", "set" );        ~ 9 ~ cannot start a line
            9 ~ insert( $cost );                              ~ 9 ~ Facts never change
            9 ~ modify( $cost ) {}                            ~ 9 ~ Facts never change
            9 ~ update( $cost );                              ~ 9 ~ Facts never change
            9 ~ delete( $cost );                              ~ 9 ~ Facts never change
            9 ~ while ( true ) {}                             ~ 9 ~ may not loop
            9 ~ for ( ;; ) {}                                 ~ 9 ~ may not loop
            9 ~ if ( true ) $cost.waive();                    ~ 9 ~ Decisions belong
            9 ~ /* $cost.waive();                             ~ 9 ~ never closed
            10 ~ // gone                                      ~ 9 ~ "end" is missing
            """)
    void namesTheLineAndSaysWhatToDo(int changed, String text, int line, String sentence) {
        Fault fault = faults(Map.of("a.drl", with(changed, text))).get(0);
        assertThat(fault.detail()).contains(sentence);
        assertThat(fault.file()).isEqualTo("a.drl");
        assertThat(fault.line()).isEqualTo(line);
    }

    @Test
    void reportsEachBrokenRuleInEachFile() {
        String second = "rule \"Other\"\nwhen\nCots()\nthen\nend\n";
        assertThat(faults(Map.of("a.drl", with(10, "") + second, "b.drl", "// nothing\n")))
                .extracting(Fault::file, Fault::line)
                .containsExactly(tuple("a.drl", 9), tuple("a.drl", 13), tuple("b.drl", 1));
    }

    @Test
    void refusesANameUsedInAnotherFileAndARevisionWithNoRules() {
        assertThat(faults(Map.of("a.drl", SOUND, "b.drl", SOUND)).toString())
                .contains("b.drl:3: The rule \"Cap\" has the same name as the one at line 3 of a.drl");
        assertThat(faults(Map.of()).toString()).contains("has no rules");
        assertThat(faults(Map.of("a.drl", DrlFile.PACKAGE + DrlFile.IMPORT)).toString())
                .contains("has no rule");
    }

    @Test
    void statesEachLimit() {
        String many = IntStream.range(0, 300)
                .mapToObj(number -> "rule \"" + number + "\" when Cost() then end\n")
                .collect(Collectors.joining());
        String chain = "Rates( perKwhCharges()%s == null )";
        Map.of(
                        SOUND + " ".repeat(200_000),
                        "200,000 characters",
                        SOUND + many,
                        "300 rules",
                        with(7, chain.formatted(".only(\"a\")".repeat(3000))),
                        "500 words and signs",
                        with(7, chain.formatted(".only(\"a\")".repeat(21))),
                        "20 words joined by dots",
                        with(7, "Cost(" + "(".repeat(7) + "true" + ")".repeat(8)),
                        "6 levels",
                        with(7, "Figure( name == \"a\" )".repeat(20)),
                        "20 facts",
                        with(7, "Cost( amount > " + "9".repeat(21) + "B )"),
                        "20 digits",
                        with(9, "$cost.note( \"" + "a".repeat(10_000) + "\" );"),
                        "10,000 characters")
                .forEach((text, limit) ->
                        assertThat(faults(Map.of("a.drl", text)).toString()).contains("at most " + limit));
    }

    @Test
    void commentsNeverReachTheCompiler() {
        String text = with(9, "// end \\u000a System.exit(1); it's \"open\n$cost./* end */waive();");
        assertThat(read(Map.of("a.drl", text)).get(0).code()).endsWith("then\n$cost. waive();\nend");
    }

    @Test
    void aSlipOfTheHandIsEitherSoundOrRefusedWithALine() {
        String shipped = Fixtures.CATALOG.shelf().get("rules/nyseg/psc120/leaf-117.33/rev-10/assessment.drl");
        String slips = "\"()$:;.,=!@\\/*-\n\r x1";
        Random random = new Random(4);
        int refused = 0;
        for (int i = 0; i < 1500; i++) {
            int at = random.nextInt(shipped.length() - 9);
            String text = shipped.substring(0, at)
                    + slips.charAt(random.nextInt(slips.length()))
                    + (i % 10 == 0 ? "" : shipped.substring(at + random.nextInt(9)));
            Refusal refusal = catchThrowableOfType(Refusal.class, () -> read(Map.of("a.drl", text)));
            if (refusal != null) {
                refused++;
                assertThat(refusal.faults())
                        .allSatisfy(fault -> assertThat(fault.line()).isPositive());
            }
        }
        assertThat(refused).isGreaterThan(500);
    }

    private static String with(int line, String text) {
        String[] lines = SOUND.split("\n", -1);
        lines[line - 1] = text;
        return String.join("\n", lines);
    }

    private static List<DrlFile.Rule> read(Map<String, String> files) {
        return DrlFile.readAll(new TreeMap<>(files));
    }

    private static List<Fault> faults(Map<String, String> files) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> read(files));
        assertThat(refusal).isNotNull();
        return refusal.faults();
    }
}

package org.leafbill.rules;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafbill.billing.facts.Balance;
import org.leafbill.billing.facts.Events;
import org.leafbill.billing.facts.Figure;
import org.leafbill.billing.facts.FiledRate;
import org.leafbill.billing.facts.FormRow;
import org.leafbill.billing.facts.Hours;
import org.leafbill.billing.facts.Input;
import org.leafbill.billing.facts.Phase;
import org.leafbill.billing.facts.PriceSeries;
import org.leafbill.billing.facts.Reading;
import org.leafbill.billing.facts.Remembered;
import org.leafbill.billing.facts.Result;
import org.leafbill.billing.facts.Satellite;
import org.leafbill.input.Spelling;
import org.leafbill.rules.Token.Kind;

/** Checks one rule from {@code when} to {@code end}. Whatever it does not know is refused. */
final class RuleLint {
    /** Facts of which there are many, and the field that picks one. Without it, joins would multiply. */
    private static final Map<Class<?>, String> PICKED_BY = Stream.of(
                    Figure.class,
                    Reading.class,
                    Input.class,
                    Result.class,
                    FiledRate.class,
                    Hours.class,
                    PriceSeries.class,
                    Events.class,
                    Remembered.class,
                    Balance.class,
                    Phase.class)
            .collect(Collectors.toMap(type -> type, type -> type == Reading.class ? "id" : "name"));

    private final Tokens tokens;
    private final Map<String, Class<?>> variables = new HashMap<>();
    private final Set<Class<?>> named = new HashSet<>();
    private int facts;
    private int names;
    private boolean repeated;

    RuleLint(Tokens tokens) {
        this.tokens = tokens;
    }

    void check() {
        Token when = tokens.peek();
        if (!tokens.accept("when")) {
            Refused.ifListed(tokens);
            throw when.mistake("The word \"when\" is missing before " + when.shown() + ".");
        }
        while (!tokens.accept("then")) {
            condition();
        }
        if (facts == 0) {
            throw when.mistake("Under \"when\", name at least one fact, such as Account().");
        }
        while (!tokens.accept("end")) {
            action();
        }
    }

    private void condition() {
        Token first = tokens.peek();
        if (first.is("end")
                || first.is("rule")
                || first.kind() == Kind.END
                || (first.kind() == Kind.VARIABLE && tokens.second().is("."))
                || misspelt(first, "then")) {
            throw first.mistake("The word \"then\" is missing before " + first.shown()
                    + ". It goes between the conditions and the verbs.");
        }
        if (tokens.accept("not") || tokens.accept("exists")) {
            boolean bracketed = tokens.accept("(");
            pattern(false);
            if (bracketed) {
                tokens.expect(")", "A closing bracket is missing. " + first.shown() + " applies to one fact.");
            }
        } else {
            pattern(true);
        }
    }

    private void pattern(boolean mayName) {
        Token variable = label(mayName);
        Refused.ifListed(tokens);
        Token name = tokens.take();
        Class<?> type = Members.fact(name);
        count(name, type);
        tokens.expect("(", "Brackets are missing after " + name.shown() + ". Write " + name.text() + "().");
        Map<String, Class<?>> bound = new HashMap<>();
        boolean picked = !PICKED_BY.containsKey(type);
        if (!tokens.peek().is(")")) {
            do {
                int start = tokens.place();
                constraint(type, mayName, bound);
                picked |= tokens.place() == start + 3
                        && tokens.at(start).text().equals(PICKED_BY.get(type))
                        && tokens.at(start + 1).is("==")
                        && tokens.previous().kind() == Kind.TEXT;
            } while (tokens.accept(","));
        }
        Expressions.close(tokens);
        if (!picked) {
            throw name.mistake("Say which " + name.text() + " is meant, as in " + name.text() + "( "
                    + PICKED_BY.get(type) + " == \"…\" ).");
        }
        variables.putAll(bound);
        if (variable != null) {
            define(variable, type, variables);
        }
    }

    private void count(Token name, Class<?> type) {
        if (++facts > DrlLimits.FACTS_IN_RULE) {
            throw name.mistake(DrlFile.limit("A rule", DrlLimits.FACTS_IN_RULE, "facts under \"when\""));
        }
        if (!PICKED_BY.containsKey(type) && !named.add(type)) {
            if (type == Satellite.class || type == FormRow.class) {
                throw name.mistake("A rule may name only one " + name.text()
                        + ". To set one against the others, add them up in a Remembered series.");
            }
            if (repeated) {
                throw name.mistake(
                        "Apart from facts that are picked by name, a rule may repeat only one kind of fact, once.");
            }
            repeated = true;
        }
    }

    /** Takes {@code $name :} if it comes next. */
    private @Nullable Token label(boolean allowed) {
        Token name = tokens.peek();
        if (!tokens.second().is(":")) {
            if (name.kind() == Kind.VARIABLE
                    && (tokens.second().kind() == Kind.WORD || tokens.second().is("="))
                    && !variables.containsKey(name.text())) {
                throw name.mistake("A colon (:) must follow " + name.shown() + ".");
            }
            return null;
        }
        if (!name.text().matches("\\$[A-Za-z]\\w{0,59}")) {
            throw name.mistake(name.shown() + " cannot be a name. Start with $ and a letter, as in $credit.");
        }
        if (!allowed) {
            throw name.mistake("Nothing can be named within \"not\" or \"exists\". Remove " + name.shown() + ".");
        }
        tokens.moveTo(tokens.place() + 2);
        return name;
    }

    private void define(Token name, Class<?> type, Map<String, Class<?>> scope) {
        if (variables.containsKey(name.text()) || scope.put(name.text(), type) != null) {
            throw name.mistake("The name " + name.shown() + " is used for two things. Rename one.");
        }
        if (++names > DrlLimits.NAMES) {
            throw name.mistake(DrlFile.limit("A rule", DrlLimits.NAMES, "names that start with $"));
        }
    }

    private void constraint(Class<?> fact, boolean mayName, Map<String, Class<?>> bound) {
        Token variable = label(mayName);
        Token first = tokens.peek();
        if (variable != null) {
            define(variable, new Expressions(tokens, variables, fact).binding(), bound);
            return;
        }
        Class<?> type = new Expressions(tokens, variables, fact).any();
        if (type != boolean.class) {
            Refused.ifListed(tokens);
            throw first.mistake("A condition must be true or false, but " + first.shown() + " gives "
                    + Members.say(type) + ". Compare it with something, using a sign such as ==.");
        }
    }

    private void action() {
        Token first = tokens.peek();
        if (first.is("rule") || first.kind() == Kind.END) {
            throw tokens.previous().mistake("The word \"end\" is missing after this line.");
        }
        if (misspelt(first, "end")) {
            throw first.mistake("A rule closes with the word \"end\", not " + first.shown() + ".");
        }
        if (first.kind() != Kind.VARIABLE) {
            Refused.ifListed(tokens);
            throw first.mistake(first.shown() + " cannot start a line under \"then\". Each is a verb of a fact that "
                    + "is named under \"when\", as in $use.bill();"
                    + Spelling.suggest("$" + first.text(), variables.keySet()));
        }
        if (tokens.second().is(":")) {
            throw first.mistake("This is a condition, so it belongs above \"then\".");
        }
        Class<?> result = new Expressions(tokens, variables, null).chain();
        if (result != void.class) {
            throw first.mistake("This line gives " + Members.say(result) + " and does nothing with it. "
                    + "Use a verb, or hand the value to one.");
        }
        if (tokens.peek().is(")")) {
            throw tokens.peek().mistake("There is one closing bracket too many.");
        }
        if (!tokens.accept(";")) {
            throw tokens.previous().mistake("A semicolon (;) is missing after the verb's closing bracket.");
        }
    }

    private boolean misspelt(Token token, String keyword) {
        return token.kind() == Kind.WORD
                && !List.of("(", ":", ".").contains(tokens.second().text())
                && !Spelling.suggest(token.text(), List.of(keyword)).isEmpty();
    }
}

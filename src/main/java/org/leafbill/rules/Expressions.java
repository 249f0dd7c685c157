package org.leafbill.rules;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leafbill.input.Spelling;
import org.leafbill.rules.Token.Kind;

/** Reads one expression and works out what kind of value it gives. {@code Void} stands for {@code null}. */
final class Expressions {
    private static final Set<String> ORDERINGS = Set.of("<", "<=", ">", ">=");
    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%");
    private static final Set<Class<?>> NUMBERS = Set.of(BigDecimal.class, int.class);
    private static final Set<Class<?>> VALUES =
            Set.of(BigDecimal.class, int.class, String.class, LocalDate.class, boolean.class);

    private final Tokens tokens;
    private final Map<String, Class<?>> variables;
    private final @Nullable Class<?> fact;
    private int depth;

    /** Reads within the brackets of a fact, or under {@code then} if there is none. */
    Expressions(Tokens tokens, Map<String, Class<?>> variables, @Nullable Class<?> fact) {
        this.tokens = tokens;
        this.variables = variables;
        this.fact = fact;
    }

    static void close(Tokens tokens) {
        Token found = tokens.peek();
        tokens.expect(
                ")",
                found.line() == tokens.previous().line() && !found.is(";") && found.kind() != Kind.END
                        ? "A comma, a quote mark or a closing bracket is missing before " + found.shown() + "."
                        : "A closing bracket is missing here, or else a comma or a + before what follows.");
    }

    /** What follows {@code $name :} within a fact's brackets. */
    Class<?> binding() {
        int start = tokens.place();
        Token first = tokens.peek();
        Class<?> type = chain();
        if (ARITHMETIC.contains(tokens.peek().text())) {
            throw first.mistake("Arithmetic after a colon would be silently dropped. Put it in brackets, as in "
                    + "$double : ( amount * 2 ).");
        }
        boolean own = first.kind() == Kind.WORD || (first.is("(") && type == BigDecimal.class);
        for (int place = start; place < tokens.place(); place++) {
            own &= tokens.at(place).kind() != Kind.VARIABLE;
        }
        String next = tokens.peek().text();
        if (!own || type == Void.class || ORDERINGS.contains(next) || next.endsWith("=")) {
            throw first.mistake("A name within a fact's brackets stands for one of that fact's own fields, or for "
                    + "arithmetic on them. Put any test after a comma.");
        }
        return type;
    }

    Class<?> any() {
        if (++depth > DrlLimits.NESTING) {
            throw tokens.peek().mistake(DrlFile.limit("A rule", DrlLimits.NESTING, "levels of brackets"));
        }
        Class<?> type = comparison();
        while (tokens.peek().is("&&") || tokens.peek().is("||")) {
            Token sign = conditional(tokens.take());
            if (type != boolean.class || comparison() != boolean.class) {
                throw sign.mistake("Each side of " + sign.text() + " must be a whole test that is true or false.");
            }
        }
        depth--;
        return type;
    }

    /** A value and the fields or verbs that follow it, joined by dots. */
    Class<?> chain() {
        Class<?> type = primary();
        int links = 0;
        while (tokens.accept(".")) {
            if (++links > DrlLimits.CHAIN) {
                throw tokens.peek().mistake(DrlFile.limit("A chain", DrlLimits.CHAIN, "words joined by dots"));
            }
            if (type == void.class) {
                throw tokens.peek()
                        .mistake("Nothing can follow a verb. End it with a semicolon, and start a new line.");
            }
            type = member(type);
        }
        return type;
    }

    private Class<?> comparison() {
        Class<?> left = sum();
        Token sign = tokens.peek();
        if (sign.is("=")) {
            throw sign.mistake("To compare two things, write == and not a single =.");
        }
        if (sign.is("&") || sign.is("|")) {
            throw sign.mistake("Write " + sign.text() + sign.text() + " and not a single " + sign.text() + ".");
        }
        if (sign.is("in") || (sign.is("not") && tokens.second().is("in"))) {
            conditional(sign);
            tokens.moveTo(tokens.place() + (sign.is("in") ? 1 : 2));
            return choices(sign, left);
        }
        if (!sign.is("==") && !sign.is("!=") && !ORDERINGS.contains(sign.text())) {
            return left;
        }
        conditional(tokens.take());
        Class<?> right = sum();
        boolean ordered = (NUMBERS.contains(left) && NUMBERS.contains(right))
                || (left == LocalDate.class && right == LocalDate.class);
        boolean alike = VALUES.contains(left) && (left == right || (right == Void.class && !left.isPrimitive()));
        if (!ordered && (!alike || ORDERINGS.contains(sign.text()))) {
            throw sign.mistake("The sign " + sign.text() + " cannot compare " + Members.say(left) + " with "
                    + Members.say(right) + ". Text goes in quotes and numbers do not; a figure's value is its "
                    + ".number or .date.");
        }
        return boolean.class;
    }

    private Class<?> choices(Token sign, Class<?> left) {
        boolean sound = left == String.class && tokens.accept("(");
        do {
            sound = sound && tokens.take().kind() == Kind.TEXT;
        } while (sound && tokens.accept(","));
        if (!sound) {
            throw sign.mistake("\"in\" tests text against a list, as in source in ( \"kwh\", \"dollars\" ).");
        }
        close(tokens);
        return boolean.class;
    }

    /** Precedence does not matter here, since every operand of arithmetic must be a number. */
    private Class<?> sum() {
        Class<?> type = unary();
        Class<?> last = type;
        while (ARITHMETIC.contains(tokens.peek().text())) {
            Token sign = tokens.take();
            if (sign.is("/") || sign.is("%")) {
                throw sign.mistake("Division is not allowed, because its answer may not be exact. "
                        + "Multiply the other side instead, or use over() on an amount.");
            }
            Class<?> right = unary();
            if (fact == null) {
                if (!sign.is("+") || (type != String.class && right != String.class)) {
                    throw sign.mistake("Under \"then\" there is no arithmetic: verbs work out the money, "
                            + "and + only joins text. Amounts have times(), plus() and the like.");
                }
                if (!VALUES.contains(type) || !VALUES.contains(right)) {
                    throw sign.mistake("Only text, numbers and dates can be joined to text. "
                            + "Name a field, as in $cap.text().");
                }
                type = String.class;
            } else if (!NUMBERS.contains(type) || !NUMBERS.contains(right)) {
                throw sign.mistake("In a condition, " + sign.text() + " needs a number on each side.");
            } else if (last == int.class && right == int.class) {
                throw sign.mistake("Arithmetic on two whole numbers may overflow. Write the answer, "
                        + "or put B after each, as in 12B.");
            } else {
                type = BigDecimal.class;
            }
            last = right;
        }
        return type;
    }

    private Class<?> unary() {
        Token sign = tokens.peek();
        if (tokens.accept("!")) {
            conditional(sign);
            if (chain() != boolean.class) {
                throw sign.mistake("! goes before something that is true or false. For \"is not\", write !=.");
            }
            return boolean.class;
        }
        if (tokens.accept("-") && tokens.peek().kind() != Kind.NUMBER) {
            throw sign.mistake("A minus sign can start only a number. Subtract from 0B instead.");
        }
        return chain();
    }

    private Class<?> primary() {
        Refused.ifListed(tokens);
        Token token = tokens.peek();
        boolean constant = token.is("true") || token.is("false") || token.is("null");
        if (token.kind() == Kind.WORD && fact != null && !constant && !token.is("then")) {
            if (variables.containsKey("$" + token.text()) && !Members.has(fact, token)) {
                throw token.mistake("The $ is missing from " + Spelling.quote("$" + token.text()) + ".");
            }
            if (Set.of("==", "!=").contains(tokens.previous().text()) && !Members.has(fact, token)) {
                throw token.mistake(token.shown() + " is not a field. If it is text, put it in quotes.");
            }
            return member(fact);
        }
        Token before = tokens.previous();
        tokens.take();
        if (constant) {
            return token.is("null") ? Void.class : boolean.class;
        }
        if (token.is("(")) {
            Class<?> type = any();
            close(tokens);
            return type;
        }
        return switch (token.kind()) {
            case TEXT -> String.class;
            case NUMBER -> number(token);
            case VARIABLE -> variable(token);
            default ->
                throw token.kind() == Kind.WORD && !token.is("then") && !token.is("end")
                        ? token.mistake(token.shown() + " is not known here. Text goes in quotes, and a name from "
                                + "\"when\" starts with $." + Spelling.suggest("$" + token.text(), variables.keySet()))
                        : before.mistake("A value or a closing bracket is missing between " + before.shown() + " and "
                                + token.shown() + ".");
        };
    }

    private Class<?> variable(Token name) {
        Class<?> type = variables.get(name.text());
        if (type == null) {
            throw name.mistake(
                    name.text().matches("\\$\\d+")
                            ? "Write an amount without its dollar sign."
                            : name.shown() + " is not named by an earlier fact under \"when\"."
                                    + Spelling.suggest(name.text(), variables.keySet()));
        }
        return type;
    }

    private Class<?> number(Token token) {
        String text = token.text();
        if (text.replaceAll("\\D", "").length() > DrlLimits.DIGITS) {
            throw token.mistake(DrlFile.limit("A number", DrlLimits.DIGITS, "digits"));
        }
        if (text.matches("0|[1-9]\\d{0,8}")) {
            return int.class;
        }
        if (fact == null) {
            throw token.mistake("Under \"then\", the number " + token.shown() + " cannot be used. Make it a figure in "
                    + "the file under tariffs/, or put it in quotes if it is part of a sentence.");
        }
        if (!text.matches("(0|[1-9]\\d*)(\\.\\d+)?B?")) {
            throw token.mistake(token.shown() + " is not a number as rules write them, such as 25, 0.5B or 350.00B.");
        }
        if (!text.endsWith("B")) {
            throw token.mistake("Write " + text + "B, with a B. Without it the number is not exact, "
                    + "and a bill could be silently wrong.");
        }
        return BigDecimal.class;
    }

    private Class<?> member(Class<?> owner) {
        Token name = tokens.take();
        List<Method> words = Members.named(owner, name, fact == null);
        if (fact != null && Vocabulary.isVerb(words.get(0))) {
            throw name.mistake(name.shown() + " is a verb. Verbs belong under \"then\", not in a condition.");
        }
        if (fact != null && Vocabulary.isForActions(words.get(0))) {
            throw name.mistake(
                    name.shown()
                            + " changes as the bill is worked out, so it belongs under \"then\". To test it, conclude a result from it, and test that.");
        }
        List<Class<?>> given = new ArrayList<>();
        if (tokens.accept("(")) {
            if (!tokens.peek().is(")")) {
                do {
                    given.add(any());
                } while (tokens.accept(","));
            }
            close(tokens);
        } else if (fact == null) {
            throw name.mistake(
                    "Under \"then\", brackets must follow " + name.shown() + ", as in " + name.text() + "().");
        }
        return Members.result(words, name, given);
    }

    private Token conditional(Token sign) {
        if (fact == null) {
            throw sign.mistake("A test such as " + sign.shown() + " belongs under \"when\".");
        }
        return sign;
    }
}

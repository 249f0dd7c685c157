package org.leafbill.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.leafbill.input.Spelling;
import org.leafbill.rules.Token.Kind;

/** A DRL file split into tokens, without its comments, and a place in it. */
final class Tokens {
    private static final Pattern PLAIN = Pattern.compile("(?<variable>\\$\\w*+)|(?<word>[A-Za-z_]\\w*+)"
            + "|(?<number>\\.?\\d[\\w.]*+)|[=!<>]=|&&|\\|\\||\\+\\+|--|[-+*/%=!<>&|(){}\\[\\],;:.@?]");

    private final String text;
    private final List<Token> all = new ArrayList<>();
    private int line = 1;
    private int next;

    Tokens(String text) {
        this.text = text;
        Matcher plain = PLAIN.matcher(text);
        int at = 0;
        while (at < text.length()) {
            int end = scan(plain, at);
            for (; at < end; at++) {
                line += text.charAt(at) == '\n' ? 1 : 0;
            }
        }
        all.add(new Token(
                Kind.END, "", all.isEmpty() ? 1 : all.get(all.size() - 1).line(), text.length()));
    }

    /** The next token. One that cannot be read is a mistake as soon as it is looked at. */
    Token peek() {
        Token token = at(next);
        if (token.kind() == Kind.BAD) {
            throw token.mistake(token.text());
        }
        return token;
    }

    Token at(int place) {
        return all.get(Math.max(0, Math.min(place, all.size() - 1)));
    }

    Token previous() {
        return at(next - 1);
    }

    /** The token after the next. */
    Token second() {
        return at(next + 1);
    }

    Token take() {
        Token token = peek();
        next++;
        return token;
    }

    boolean accept(String wanted) {
        boolean found = peek().is(wanted);
        next += found ? 1 : 0;
        return found;
    }

    /** Takes a sign that must follow the last token, or blames that token's line. */
    void expect(String wanted, String sentence) {
        if (!accept(wanted)) {
            if (!wanted.equals(";")) {
                Refused.ifListed(this);
            }
            throw previous().mistake(sentence);
        }
    }

    /** Every word, and every quoted text without its quotes. */
    Set<String> words() {
        return all.stream()
                .filter(token -> token.kind() == Kind.WORD || token.kind() == Kind.TEXT)
                .map(token -> token.kind() == Kind.TEXT ? token.inside() : token.text())
                .collect(Collectors.toSet());
    }

    int place() {
        return next;
    }

    void moveTo(int place) {
        next = place;
    }

    /** Where the first rule after a place starts, or else the file ends. */
    int ruleAfter(int place) {
        int found = place + 1;
        while (at(found).kind() != Kind.END
                && !(at(found).is("rule")
                        && (at(found - 1).line() < at(found).line()
                                || at(found - 1).is("end")))) {
            found++;
        }
        return found;
    }

    /** The tokens from one place up to another, spaced as written but with no comments. */
    String code(int from, int to) {
        StringBuilder code = new StringBuilder(at(from).text());
        for (int place = from + 1; place < to; place++) {
            Token before = at(place - 1);
            Token token = at(place);
            if (before.start() + before.text().length() < token.start()) {
                code.append(before.line() < token.line() ? '\n' : ' ');
            }
            code.append(token.text());
        }
        return code.toString();
    }

    /** Reads whatever starts here, and gives where it ends. */
    private int scan(Matcher plain, int at) {
        char first = text.charAt(at);
        if (" \t\r\n".indexOf(first) >= 0) {
            return at + 1;
        }
        if (text.startsWith("//", at)) {
            return lineEnd(at);
        }
        if (text.startsWith("/*", at)) {
            int close = text.indexOf("*/", at + 2);
            return close >= 0 ? close + 2 : bad(at, "This comment starts with /* and is never closed. End it with */.");
        }
        if (first == '"') {
            return quoted(at);
        }
        if (!plain.region(at, text.length()).lookingAt()) {
            return bad(at, stray(text.codePointAt(at)));
        }
        Kind kind = Kind.SIGN;
        for (Kind named : List.of(Kind.VARIABLE, Kind.WORD, Kind.NUMBER)) {
            kind = plain.group(named.name().toLowerCase(Locale.ROOT)) == null ? kind : named;
        }
        all.add(new Token(kind, plain.group(), line, at));
        return plain.end();
    }

    private int quoted(int start) {
        boolean curly = false;
        int at = start + 1;
        while (at < text.length() && "\r\n".indexOf(text.charAt(at)) < 0) {
            char letter = text.charAt(at);
            if (letter == '"') {
                all.add(new Token(Kind.TEXT, text.substring(start, at + 1), line, start));
                return at + 1;
            }
            if (letter == '\\' && !text.startsWith("\"", at + 1)) {
                return bad(start, "In quoted text, a backslash may only come before a quote mark, as \\\".");
            }
            if (Character.isISOControl(letter) || letter == 0x2028 || letter == 0x2029) {
                return bad(start, "This quoted text holds a tab or another invisible character. Type it again.");
            }
            curly |= letter == '”' || letter == '“';
            at += letter == '\\' ? 2 : 1;
        }
        return bad(
                start,
                curly
                        ? stray('”')
                        : "A quote mark (\") is missing on this line. Text opens and closes on one line; "
                                + "join longer text with +.");
    }

    private static String stray(int letter) {
        if ("“”‘’„".indexOf(letter) >= 0) {
            return "This line has curly quotes, as a word processor makes. Type straight ones (\") in their place.";
        }
        if (letter == '\'') {
            return "Text goes in double quotes (\"), not single ones.";
        }
        if (letter == '#') {
            return "A comment starts with //, not with #.";
        }
        if (Character.isSpaceChar(letter) || Character.isIdentifierIgnorable(letter)) {
            return "This line has an invisible character, as a word processor makes. Type the line again.";
        }
        return "The character " + Spelling.quote(Character.toString(letter))
                + " can be used only in quoted text or a comment.";
    }

    private int bad(int at, String sentence) {
        all.add(new Token(Kind.BAD, sentence, line, at));
        return lineEnd(at);
    }

    private int lineEnd(int at) {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }
}

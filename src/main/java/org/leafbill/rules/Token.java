package org.leafbill.rules;

import org.leafbill.input.Spelling;

/** A word, number, quoted text or sign of a DRL file, and where it starts. */
record Token(Kind kind, String text, int line, int start) {
    enum Kind {
        WORD,
        VARIABLE,
        NUMBER,
        TEXT,
        SIGN,
        /** Cannot be read; the text says why. */
        BAD,
        END
    }

    /** What is wrong at one line. It ends the reading of that rule. */
    static final class Mistake extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final int line;
        final String sentence;

        Mistake(int line, String sentence) {
            super(sentence, null, false, false);
            this.line = line;
            this.sentence = sentence;
        }
    }

    boolean is(String wanted) {
        return text.equals(wanted);
    }

    /** Quoted text without its quotes. */
    String inside() {
        return text.substring(1, text.length() - 1);
    }

    /** How a sentence names it. */
    String shown() {
        return kind == Kind.END ? "the end of the file" : Spelling.quote(kind == Kind.TEXT ? inside() : text);
    }

    Mistake mistake(String sentence) {
        return new Mistake(line, sentence);
    }
}

package snsim.workload.hocon;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts HOCON into tokens for the {@link OutlineScanner}. Syntax errors are left to the parser. */
final class HoconTokens {
  /** What a token is, and its form. The forms are tried in order. An unclosed token is accepted. */
  enum TokenKind {
    END("\\z"),
    PUNCTUATION("[{}\\[\\],=:\n]"),
    /** In three quotes, or in one quote up to the end of the line at most. */
    QUOTED("\"{3}.*?(?:\"{3,}|\\z)|\"(?:[^\"\\\\\n]|\\\\.?)*+.?"),
    SUBSTITUTION("\\$\\{[^}]*+}?"),
    /** Up to a space, a comment or the start of any other kind. */
    BARE(".(?:(?!//)[^\"$#{}\\[\\],=:" + SPACES + "])*+");

    private final Pattern form;

    TokenKind(String form) {
      this.form = Pattern.compile(form, Pattern.DOTALL);
    }
  }

  private static final String SPACES = "\\p{javaWhitespace}\\p{javaSpaceChar}";

  /** What lies between tokens: spaces, and then a comment. The line's end is a token. */
  private static final Pattern GAP =
      Pattern.compile("[" + SPACES + "&&[^\n]]*+(?:(?:#|//)[^\n]*+)?");

  private final String text;
  private final Matcher matcher;
  private int start;
  private int end;
  private int line = 1;
  private TokenKind kind = TokenKind.END;

  HoconTokens(String text) {
    this.text = text;
    matcher = GAP.matcher(text);
    advance();
  }

  TokenKind kind() {
    return kind;
  }

  int line() {
    return line;
  }

  /** Returns where the current token starts. */
  int offset() {
    return start;
  }

  /** Whether the current token is one of the given punctuation characters. */
  boolean isAny(String characters) {
    return kind == TokenKind.PUNCTUATION && characters.indexOf(text.charAt(start)) >= 0;
  }

  /** Whether the current token is part of a key or of a scalar. */
  boolean isText() {
    return kind == TokenKind.BARE || kind == TokenKind.QUOTED || kind == TokenKind.SUBSTITUTION;
  }

  /** Moves past consecutive text tokens, and returns them with the spaces between them. */
  String takeText() {
    int from = start;
    int to = start;
    while (isText()) {
      to = end;
      advance();
    }
    return text.substring(from, to);
  }

  void advance() {
    for (int i = start; i < end; i++) {
      line += text.charAt(i) == '\n' ? 1 : 0;
    }
    matches(GAP, end);
    start = matcher.end();
    for (TokenKind candidate : TokenKind.values()) {
      if (matches(candidate.form, start)) {
        kind = candidate;
        end = matcher.end();
        return;
      }
    }
  }

  private boolean matches(Pattern form, int from) {
    return matcher.usePattern(form).region(from, text.length()).lookingAt();
  }
}

package snsim.workload.hocon;

/** Cuts HOCON into tokens for the {@link OutlineScanner}. Syntax errors are left to the parser. */
final class HoconTokens {
  /** What a token is. Spaces and comments are skipped. */
  enum Kind {
    PUNCTUATION,
    BARE,
    QUOTED,
    SUBSTITUTION,
    END
  }

  private static final String PUNCTUATION = "{}[],=:\n";

  private final String text;
  private int start;
  private int end;
  private int line = 1;
  private Kind kind = Kind.END;

  HoconTokens(String text) {
    this.text = text;
    advance();
  }

  Kind kind() {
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
    return kind == Kind.PUNCTUATION && characters.indexOf(text.charAt(start)) >= 0;
  }

  /** Whether the current token is part of a key or of a scalar. */
  boolean isText() {
    return kind == Kind.BARE || kind == Kind.QUOTED || kind == Kind.SUBSTITUTION;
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
    start = end;
    while (start < text.length() && isSpace(start)) {
      start++;
    }
    if (isComment(start)) {
      int lineEnd = text.indexOf('\n', start);
      start = lineEnd < 0 ? text.length() : lineEnd;
    }
    cut();
  }

  private void cut() {
    end = start;
    if (start == text.length()) {
      kind = Kind.END;
    } else if (PUNCTUATION.indexOf(text.charAt(start)) >= 0) {
      kind = Kind.PUNCTUATION;
      end++;
    } else if (text.charAt(start) == '"') {
      kind = Kind.QUOTED;
      end = text.startsWith("\"\"\"", start) ? endOfLongQuote() : endOfQuote();
    } else if (text.startsWith("${", start)) {
      kind = Kind.SUBSTITUTION;
      end = after("}", start);
    } else {
      kind = Kind.BARE;
      do {
        end++;
      } while (end < text.length() && !endsBareText(end));
    }
  }

  private int endOfQuote() {
    int i = start + 1;
    while (i < text.length() && text.charAt(i) != '"' && text.charAt(i) != '\n') {
      i += text.charAt(i) == '\\' ? 2 : 1;
    }
    return Math.min(i + 1, text.length());
  }

  private int endOfLongQuote() {
    int i = after("\"\"\"", start + 3);
    while (text.startsWith("\"", i)) {
      i++;
    }
    return i;
  }

  private int after(String closing, int from) {
    int found = text.indexOf(closing, from);
    return found < 0 ? text.length() : found + closing.length();
  }

  private boolean endsBareText(int i) {
    char c = text.charAt(i);
    return c == '"' || c == '$' || PUNCTUATION.indexOf(c) >= 0 || isSpace(i) || isComment(i);
  }

  private boolean isSpace(int i) {
    char c = text.charAt(i);
    return c != '\n' && (Character.isWhitespace(c) || Character.isSpaceChar(c));
  }

  private boolean isComment(int i) {
    return text.startsWith("#", i) || text.startsWith("//", i);
  }
}

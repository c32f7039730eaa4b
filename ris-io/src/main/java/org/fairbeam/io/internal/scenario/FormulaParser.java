package org.fairbeam.io.internal.scenario;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairbeam.io.internal.yaml.Spelling;

/**
 * Turns a formula's text into steps, by the shunting-yard algorithm, and says where a mistake is.
 * Libraries such as exp4j do not, and let some pass, such as an argument in the wrong call.
 */
final class FormulaParser {
  private static final int MAX_LENGTH = 4000;

  /** From the loosest to the tightest. */
  private enum Precedence {
    OR,
    AND,
    COMPARISON,
    SUM,
    PRODUCT,
    SIGN,
    POWER
  }

  private record Operator(Precedence precedence, FormulaFunction function) {}

  private static final Operator NEGATION =
      new Operator(Precedence.SIGN, FormulaFunction.unary(x -> -x));

  private static final Map<String, Operator> OPERATORS =
      Map.ofEntries(
          infix("||", Precedence.OR, (a, b) -> a != 0 || b != 0 ? 1 : 0),
          infix("&&", Precedence.AND, (a, b) -> a != 0 && b != 0 ? 1 : 0),
          infix("<", Precedence.COMPARISON, (a, b) -> a < b ? 1 : 0),
          infix("<=", Precedence.COMPARISON, (a, b) -> a <= b ? 1 : 0),
          infix(">", Precedence.COMPARISON, (a, b) -> a > b ? 1 : 0),
          infix(">=", Precedence.COMPARISON, (a, b) -> a >= b ? 1 : 0),
          infix("==", Precedence.COMPARISON, (a, b) -> a == b ? 1 : 0),
          infix("!=", Precedence.COMPARISON, (a, b) -> a != b ? 1 : 0),
          infix("+", Precedence.SUM, (a, b) -> a + b),
          infix("-", Precedence.SUM, (a, b) -> a - b),
          infix("*", Precedence.PRODUCT, (a, b) -> a * b),
          infix("/", Precedence.PRODUCT, (a, b) -> a / b),
          infix("%", Precedence.PRODUCT, FormulaParser::modulo),
          infix("^", Precedence.POWER, StrictMath::pow));

  /** How Python, MATLAB and pasted text write the same operators. */
  private static final Map<String, String> SYNONYMS =
      Map.of("**", "^", "and", "&&", "or", "||", "~=", "!=", "\u2212", "-", "\u00d7", "*");

  private static final Map<String, String> HINTS =
      Map.of(
          "=", "did you mean '=='?",
          "&", "did you mean '&&'?",
          "|", "did you mean '||'?",
          "?", "write if(condition, a, b)",
          "!", "write not(...)");

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<number>(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)|(?<name>[\\p{L}_][\\p{L}\\d_]*)"
              + "|\\*\\*|&&|\\|\\||[<>=!~]=|[^\\s\\h]");

  /** An open bracket; {@code function} is empty unless it begins a call. */
  private static final class Bracket {
    final String function;
    final int column;

    /** The operators within it that still lack their right operand, the latest first. */
    final Deque<Operator> waiting = new ArrayDeque<>();

    int arguments = 1;

    Bracket(String function, int column) {
      this.function = function;
      this.column = column;
    }
  }

  private final List<String> names;
  private final Matcher token;
  private final List<Formula.Step> steps = new ArrayList<>();
  private final Deque<Bracket> open = new ArrayDeque<>(List.of(new Bracket("", 0)));
  private boolean expectsValue = true;

  private FormulaParser(String text, List<String> names) {
    this.names = names;
    token = TOKEN.matcher(text);
  }

  /** Returns the steps in postfix order, or throws with the first mistake's column, from 1. */
  static List<Formula.Step> parse(String text, List<String> names) {
    if (text.length() > MAX_LENGTH) {
      throw mistake(MAX_LENGTH + 1, "a formula may have " + MAX_LENGTH + " characters; shorten it");
    }
    FormulaParser parser = new FormulaParser(text, names);
    while (parser.token.find()) {
      String word = SYNONYMS.getOrDefault(parser.token.group(), parser.token.group());
      if (parser.expectsValue) {
        parser.value(word, parser.token.start() + 1);
      } else {
        parser.afterValue(word, parser.token.start() + 1);
      }
    }
    if (parser.expectsValue) {
      throw mistake(text.length() + 1, "the formula ends too soon; add a number, a name or '('");
    }
    if (parser.open.size() > 1) {
      Bracket last = parser.open.element();
      throw mistake(
          last.column,
          "'%s(' is never closed; add ')', and put a formula with commas in quotes"
              .formatted(last.function));
    }
    parser.applyWaiting(Precedence.OR);
    return parser.steps;
  }

  static boolean isName(String text) {
    Matcher matcher = TOKEN.matcher(text);
    return matcher.matches() && matcher.group("name") != null && !SYNONYMS.containsKey(text);
  }

  private void value(String word, int column) {
    if (token.group("number") != null) {
      if (Double.isInfinite(Double.parseDouble(word))) {
        throw mistake(column, Spelling.quote(word) + " is too large; check the exponent");
      }
      steps.add(new Formula.Constant(Double.parseDouble(word)));
      expectsValue = false;
    } else if (names.contains(word)) {
      steps.add(new Formula.Name(word));
      expectsValue = false;
    } else if (isName(word)) {
      call(word, column);
    } else if (word.equals("(")) {
      open.push(new Bracket("", column));
    } else if (word.equals("-")) {
      open.element().waiting.push(NEGATION);
    } else if (!word.equals("+")) {
      throw unexpected(word, column, "expected a number, a name or '('");
    }
  }

  private void call(String name, int column) {
    boolean called = token.find() && token.group().equals("(");
    Set<String> functions = FormulaFunction.BY_NAME.keySet();
    if (!functions.contains(name)) {
      throw mistake(
          column,
          called
              ? "unknown function " + Spelling.quote(name) + "; " + Spelling.advice(name, functions)
              : "unknown name " + Spelling.quote(name) + "; " + adviceOnName(name));
    }
    if (!called) {
      throw mistake(column, "'%s' is a function; write %s(...)".formatted(name, name));
    }
    open.push(new Bracket(name, column));
  }

  private String adviceOnName(String name) {
    return Spelling.guess(name, names)
        .orElse("give it a value beside `formula`, or use one of " + Spelling.list(names));
  }

  private void afterValue(String word, int column) {
    Bracket bracket = open.element();
    if (word.equals(")")) {
      close(column);
    } else if (word.equals(",") && !bracket.function.isEmpty()) {
      applyWaiting(Precedence.OR);
      bracket.arguments++;
    } else if (word.equals(",")) {
      throw mistake(column, "a comma belongs between arguments; write decimals with a point");
    } else {
      operator(word, column);
    }
    expectsValue = !word.equals(")");
  }

  private void operator(String word, int column) {
    Operator operator = OPERATORS.get(word);
    if (operator == null) {
      throw unexpected(word, column, "expected an operator, such as '*'");
    }
    Deque<Operator> waiting = open.element().waiting;
    if (operator.precedence == Precedence.COMPARISON
        && waiting.stream().anyMatch(other -> other.precedence == Precedence.COMPARISON)) {
      throw mistake(column, "comparisons do not chain; write a < b && b < c");
    }
    // Powers group from the right, and all else from the left.
    if (operator.precedence != Precedence.POWER) {
      applyWaiting(operator.precedence);
    }
    waiting.push(operator);
  }

  /** Adds the steps of the innermost bracket's operators that bind at least so tightly. */
  private void applyWaiting(Precedence least) {
    Deque<Operator> waiting = open.element().waiting;
    while (!waiting.isEmpty() && waiting.element().precedence.compareTo(least) >= 0) {
      FormulaFunction function = waiting.pop().function;
      steps.add(new Formula.Call(function, function.arguments()));
    }
  }

  private void close(int column) {
    if (open.size() == 1) {
      throw mistake(column, "this ')' closes nothing; remove it");
    }
    applyWaiting(Precedence.OR);
    Bracket bracket = open.pop();
    FormulaFunction function = FormulaFunction.BY_NAME.get(bracket.function);
    if (function != null) {
      if (!function.takes(bracket.arguments)) {
        throw mistake(
            bracket.column,
            "'%s' takes %s, not %s"
                .formatted(bracket.function, function.arity(), bracket.arguments));
      }
      steps.add(new Formula.Call(function, bracket.arguments));
    }
  }

  private static Map.Entry<String, Operator> infix(
      String symbol, Precedence precedence, DoubleBinaryOperator body) {
    return Map.entry(symbol, new Operator(precedence, FormulaFunction.binary(body)));
  }

  /** Has the sign of the divisor, as in Python and MATLAB. */
  private static double modulo(double a, double b) {
    double rest = a % b;
    return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
  }

  private static IllegalArgumentException unexpected(String word, int column, String expected) {
    String hint = HINTS.containsKey(word) ? "; " + HINTS.get(word) : "";
    return mistake(column, expected + ", but found " + Spelling.quote(word) + hint);
  }

  private static IllegalArgumentException mistake(int column, String cause) {
    return new IllegalArgumentException("column " + column + ": " + cause);
  }
}

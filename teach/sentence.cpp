// At each place the longest spelling wins, so `1+2` needs no spaces. A spelling never ends inside a
// word: `iffy` is not `if` and `fy`.
#include "teach/sentence.h"

#include <algorithm>
#include <cctype>

#include "support/spelling.h"
#include "support/unicode.h"
#include "teach/lr/operators.h"

namespace t2c::teach {
namespace {

bool is_word_byte(unsigned char c) { return std::isalnum(c) || c == '_'; }
bool is_digit(unsigned char c) { return std::isdigit(c); }

std::string lower_case(std::string text) {
  for (char& c : text) c = std::tolower(static_cast<unsigned char>(c));
  return text;
}

// Of the usual names for a token, the first that the grammar has. `"int"` may be a keyword, so an
// alias counts only in the form of a description, such as "number".
int token_called(const Grammar& grammar, std::initializer_list<std::string_view> names) {
  for (const std::string_view name : names) {
    for (int token = 0; grammar.symbols[token].is_token; ++token) {
      const Symbol& symbol = grammar.symbols[token];
      if (lower_case(symbol.name) == name) return token;
      const bool is_keyword = symbol.name == '"' + std::string(name) + '"';
      if (!is_keyword && lower_case(symbol.identifier) == name) return token;
    }
  }
  return kNone;
}

struct Spelled {
  int token = kNone;
  size_t size = 0;
};

Spelled longest_spelling(const Vocabulary& vocabulary, std::string_view text) {
  Spelled best;
  for (const auto& [spelling, token] : vocabulary.spellings) {
    const size_t size = spelling.size();
    if (size <= best.size || !text.starts_with(spelling)) continue;
    const bool is_in_word =
        size < text.size() && is_word_byte(text[size - 1]) && is_word_byte(text[size]);
    if (!is_in_word || vocabulary.splits_words) best = {token, size};
  }
  return best;
}

// Where no spelling fits: a number, a word, or one stray character.
Spelled other_match(const Vocabulary& vocabulary, std::string_view text) {
  if (!is_word_byte(text[0])) return {kNone, first_character(text).size};
  const auto in_number = [](char c) { return is_word_byte(c) || c == '.'; };
  if (!is_digit(text[0])) {
    return {vocabulary.name, size_t(std::ranges::find_if_not(text, is_word_byte) - text.begin())};
  }
  size_t size = std::ranges::find_if_not(text, in_number) - text.begin();
  while (text[size - 1] == '.') --size;
  return {vocabulary.number, size};
}

void report_unknown(const Grammar& grammar, const Vocabulary& vocabulary, std::string_view text,
                    Span span, Diagnostics& diagnostics) {
  Diagnostic& error = diagnostics.error(span, "`{}` is not a token of {}", text, grammar.file);
  NearestName nearest(text);
  for (const auto& [spelling, token] : vocabulary.spellings) nearest.offer(spelling);
  std::string tokens;
  for (int token = kInvalidToken + 1; grammar.symbols[token].is_token; ++token) {
    if (grammar.symbols[token].is_used) tokens += " " + grammar.symbols[token].label();
  }
  error.hint("its tokens are:{}", tokens);
  if (text.size() > 2) error.suggest(nearest.best());
}

// `if` for IF and `+` for PLUS. Each token's likeliest spelling is given out before any other, so
// that `=` is ASSIGN where there is also EQ.
void add_suggested_spellings(const Grammar& grammar, Vocabulary& vocabulary) {
  for (const bool only_likeliest : {true, false}) {
    for (int token = kInvalidToken + 1; token < grammar.token_count(); ++token) {
      const Symbol& symbol = grammar.symbols[token];
      if (!symbol.is_used || !is_word_byte(symbol.written[0])) continue;
      vocabulary.spellings.emplace(plain_name(symbol.written), token);
      for (const std::string_view spelling : usual_spellings(symbol)) {
        vocabulary.spellings.emplace(spelling, token);
        if (only_likeliest) break;
      }
    }
  }
}

}  // namespace

Vocabulary vocabulary_of(const Grammar& grammar) {
  Vocabulary vocabulary;
  for (const auto& [name, token] : grammar.symbol_numbers) {
    if (token > kInvalidToken && grammar.symbols[token].is_token)
      vocabulary.spellings[name] = token;
  }
  for (int token = kInvalidToken + 1; grammar.symbols[token].is_token; ++token) {
    if (!grammar.symbol_numbers.contains(grammar.symbols[token].name)) continue;
    vocabulary.spellings.emplace(grammar.symbols[token].label(), token);
  }
  add_suggested_spellings(grammar, vocabulary);
  vocabulary.splits_words = grammar.has_letter_tokens;
  vocabulary.number = token_called(
      grammar, {"num", "number", "\"number\"", "\"integer literal\"", "integer_literal",
                "int_literal", "int_const", "constant", "integer", "\"integer\"", "int"});
  vocabulary.name = token_called(grammar, {"id", "ident", "identifier", "\"identifier\"", "name",
                                           "\"name\"", "variable", "var"});
  return vocabulary;
}

Sentence add_sentence(Sources& sources, const std::string& name, const std::string& bytes) {
  const std::string_view filler =
      bytes.find_first_not_of(" \t\r\n") == std::string::npos ? "ε" : "";
  const SourceFile& file = sources.add(name, bytes + std::string(filler));
  return {file, std::string_view(file.text).substr(0, file.text.size() - filler.size())};
}

Input read_sentence(const Grammar& grammar, const Sentence& sentence, Diagnostics& diagnostics) {
  const Vocabulary vocabulary = vocabulary_of(grammar);
  const auto& [file, text] = sentence;
  Input input;
  for (size_t at = 0; (at = text.find_first_not_of(" \t\n", at)) != std::string_view::npos;) {
    Spelled match = longest_spelling(vocabulary, text.substr(at));
    if (match.token == kNone) match = other_match(vocabulary, text.substr(at));
    const Span span = {uint32_t(file.base + at), uint32_t(file.base + at + match.size)};
    if (match.token == kNone) {
      report_unknown(grammar, vocabulary, text.substr(at, match.size), span, diagnostics);
      break;
    }
    input.add(match.token, span);
    at += match.size;
  }
  input.add(kEndToken, file.whole().after());
  return input;
}

}  // namespace t2c::teach

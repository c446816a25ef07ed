// Two passes over the words of a grammar. The first reads the declarations. The second reads each
// alternative and finds the report's rule that has the same symbols: counting would not do, since
// Bison adds rules for mid-rule actions and moves useless rules to the end.
#include "teach/lr/grammar_text.h"

#include <algorithm>
#include <cctype>
#include <utility>

namespace t2c::teach {
namespace {

using Words = std::span<const BisonWord>;

bool is_precedence_directive(std::string_view word) {
  return word == "%left" || word == "%right" || word == "%nonassoc" || word == "%precedence" ||
         word == "%binary";
}

// `%token PLUS 43 "+"`, or `PLUS _("+")`, makes PLUS another name for "+".
void read_aliases(Grammar& grammar, Words arguments) {
  std::string_view identifier;
  for (const BisonWord& word : arguments) {
    const unsigned char first = word.text[0];
    if (word.text != "_" && (std::isalpha(first) || first == '_' || first == '\'')) {
      identifier = word.text;
    }
    const int symbol = first == '"' ? grammar.symbol_named(word.text) : kNone;
    if (symbol == kNone || identifier.empty()) continue;
    grammar.symbols[symbol].identifier = identifier;
    grammar.symbol_numbers.emplace(identifier, symbol);
    identifier = {};
  }
}

std::string_view without_quotes(std::string_view value) {
  const bool is_quoted = value.size() > 1 && (value[0] == '"' || value[0] == '{');
  return is_quoted ? value.substr(1, value.size() - 2) : value;
}

void read_setting(Grammar& grammar, std::string_view name, std::string_view value) {
  if (name == "parse.lac") grammar.checks_lookahead = value == "full";
  if (name == "lr.type") grammar.tables = value;
  if (name == "api.token.prefix") grammar.token_prefix = value;
}

void read_declarations(Grammar& grammar, Words words) {
  std::vector<int> line_of_level = {0};  // each precedence declaration is the next level
  for (auto word = words.begin(); word != words.end(); ++word) {
    if (word->text[0] != '%') continue;
    const auto end = std::find_if(word + 1, words.end(), [](const BisonWord& next) {
      return next.text[0] == '%' || next.text == ";";
    });
    const Words arguments(word + 1, end);
    if (word->text == "%token" || word->text == "%term") read_aliases(grammar, arguments);
    if (is_precedence_directive(word->text)) {
      line_of_level.push_back(word->line);
      grammar.levels.push_back(word->span.through((end - 1)->span));
    }
    if (word->text == "%glr-parser") grammar.is_glr = true;
    if (word->text == "%define" && arguments.size() >= 2) {
      read_setting(grammar, arguments[0].text, without_quotes(arguments[1].text));
    }
  }
  for (Symbol& symbol : grammar.symbols) {
    symbol.written = symbol.identifier.empty() ? symbol.name : symbol.identifier;
    if (symbol.precedence >= std::ssize(line_of_level)) continue;
    symbol.precedence_line = line_of_level[symbol.precedence];
  }
}

class RuleFinder {
 public:
  explicit RuleFinder(Grammar& grammar) : grammar_(grammar) {
    for (Rule& rule : grammar.rules) {
      std::vector<int> symbols = {rule.left};
      for (const int symbol : rule.right) {
        if (!grammar.symbols[symbol].is_mid_rule_action()) symbols.push_back(symbol);
      }
      unplaced_.emplace(std::move(symbols), &rule);
    }
  }

  void read(Words words) {
    for (size_t at = 0; at < words.size(); ++at) {
      const BisonWord& word = words[at];
      const size_t last = at + starts_with(words, at + 1, '[');  // as in `expr[left]`
      if (starts_with(words, last + 1, ':')) {
        finish_alternative();
        left_ = symbol_written_as(word);
        head_ = word.span;
        at = last + 1;
        start_alternative(word.line, words[at].span);
      } else if (word.text == "|" || word.text == ";") {
        finish_alternative();
        if (word.text == "|") start_alternative(word.line, word.span);
      } else if (!written_.empty()) {
        at = word.text == "%prec" ? std::min(at + 1, words.size() - 1) : last;
        read_part(word, word.span.through(words[at].span));
      }
    }
    finish_alternative();
  }

 private:
  static bool starts_with(Words words, size_t at, char first) {
    return at < words.size() && words[at].text[0] == first;
  }

  int symbol_written_as(const BisonWord& word) {
    const int symbol = grammar_.symbol_named(word.text);
    if (symbol != kNone) grammar_.symbols[symbol].written = grammar_.text_of(word.span);
    return symbol;
  }

  void start_alternative(int line, Span opener) {
    written_ = {left_};
    line_ = line;
    places_ = {head_, opener, opener.after(), {}, {}, {}};
  }

  void read_part(const BisonWord& word, Span span) {
    if (word.text == "%%") return;
    const int symbol = symbol_written_as(word);
    const bool is_action = word.text[0] == '{';
    if (written_.size() == 1 && (symbol != kNone || word.text == "%empty")) line_ = word.line;
    // An action is in the middle of the rule once something else comes after it.
    if ((symbol != kNone || is_action) && places_.action.end > 0) {
      places_.parts.push_back(std::exchange(places_.action, {}));
    }
    if (symbol != kNone) {
      written_.push_back(symbol);
      places_.parts.push_back(span);
    }
    if (is_action) places_.action = span;
    if (word.text == "%prec") places_.percent_prec = span;
    if (places_.body.begin == places_.body.end) places_.body = span;
    places_.body.end = span.end;
  }

  void finish_alternative() {
    const auto found = unplaced_.lower_bound(written_);
    if (found != unplaced_.end() && found->first == written_) {
      Rule& rule = *found->second;
      rule.line = line_;
      rule.places = places_;
      rule.ends_recovery = grammar_.text_of(places_.action).find("yyerrok") != std::string::npos;
      unplaced_.erase(found);
      for (const int symbol : rule.right) {
        if (!grammar_.symbols[symbol].is_mid_rule_action()) continue;
        const auto action = unplaced_.find({symbol});
        if (action != unplaced_.end()) action->second->line = line_;
      }
    }
    written_.clear();
  }

  Grammar& grammar_;
  std::multimap<std::vector<int>, Rule*> unplaced_;  // by left side, then right side
  int left_ = kNone;
  Span head_;
  std::vector<int> written_;  // the alternative being read, in the form of those keys
  int line_ = 0;
  RulePlaces places_;
};

}  // namespace

void add_details_from_text(Grammar& grammar, Words words) {
  read_declarations(grammar, words);
  const auto rules = std::ranges::find(words, "%%", &BisonWord::text);
  if (rules == words.end()) return;
  grammar.rules_start = rules->span.begin;
  RuleFinder(grammar).read({rules, words.end()});
}

}  // namespace t2c::teach

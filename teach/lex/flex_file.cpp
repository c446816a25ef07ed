// Flex reads its file by lines: what starts in the first column is a definition or a rule, and what
// is indented or between `%{` and `%}` is C.
#include "teach/lex/flex_file.h"

#include <algorithm>
#include <cctype>
#include <sstream>

#include "teach/lex/c_words.h"

namespace t2c::teach {
namespace {

constexpr size_t kNowhere = std::string_view::npos;
constexpr size_t kMostRules = 5000;
constexpr size_t kMostConditions = 500;

class FlexReader {
 public:
  FlexReader(const SourceFile& file, Diagnostics& diagnostics)
      : file_(file), text_(file.text), diagnostics_(diagnostics) {}

  FlexFile run() {
    scanner().file = file_.name;
    scanner().text = file_.text;
    try {
      while (!take("%%")) read_definition();
      take_line();
      while (at_ < text_.size() && !take("%%")) read_rule_line();
      if (!scopes_.empty()) fail(at_, "expected `}` to close the start conditions");
      result_.user_code = text_.substr(at_);
      share_actions();
    } catch (const GiveUp&) {  // it has been reported
    }
    return std::move(result_);
  }

 private:
  Scanner& scanner() { return result_.scanner; }

  Span span_of(size_t begin, size_t end) const {
    return {uint32_t(file_.base + begin), uint32_t(file_.base + end)};
  }

  [[noreturn]] void fail(size_t at, std::string_view message) const {
    diagnostics_.error(span_of(at, std::min(at + 1, text_.size())), "{}", message);
    throw GiveUp();
  }

  bool is_at(std::string_view word) const { return text_.substr(at_).starts_with(word); }

  bool take(std::string_view word) {
    const bool is_there = is_at(word);
    if (is_there) at_ += word.size();
    return is_there;
  }

  bool skip_blanks() {
    const size_t start = at_;
    at_ = std::min(text_.find_first_not_of(" \t\f", at_), text_.size());
    return at_ > start;
  }

  std::string_view take_line() {
    const size_t start = at_;
    at_ = std::min(text_.find('\n', at_), text_.size() - 1) + 1;
    return text_.substr(start, at_ - start);
  }

  std::string_view take_until(std::string_view closer) {
    const size_t start = at_;
    const size_t end = text_.find(closer, at_);
    if (end == kNowhere)
      fail(start - 2, fmt::format("this is not closed by `{}`", closer.substr(closer.size() - 2)));
    at_ = end + closer.size();
    return text_.substr(start, end - start);
  }

  // C that ends with the first line end outside braces and comments.
  Span take_code() {
    const size_t start = at_;
    int depth = 0;
    for (; at_ < text_.size() && (depth > 0 || text_[at_] != '\n');
         at_ = end_of_c_word(text_, at_)) {
      depth += (text_[at_] == '{') - (text_[at_] == '}');
    }
    if (depth > 0) fail(start, "this action has a `{` that is not closed");
    return span_of(start, at_);
  }

  // Takes a line of C, a block of it or a comment, if one starts here.
  bool take_other_text(bool is_indented) {
    if (take("%{")) {
      result_.declarations += std::string(take_until("%}")) + "\n";
      take_line();
    } else if (take("/*")) {
      take_until("*/");
    } else if (is_indented || is_at("\n") || is_at("#line") || at_ == text_.size()) {
      result_.declarations += take_line();
    } else {
      return false;
    }
    return true;
  }

  void read_definition() {
    if (at_ == text_.size()) fail(at_, "expected `%%` and the rules of a Flex scanner");
    if (take_other_text(skip_blanks())) return;
    if (take("%top")) {
      result_.declarations += file_.text_of(take_code());
      return;
    }
    const size_t start = at_;
    const std::string_view line = take_line();
    if (line[0] == '%') return read_directive(std::string(line), start);
    const size_t name_end = line.find_first_of(" \t\n");
    const size_t value = line.find_first_not_of(" \t\n", name_end);
    if (!is_c_name(line) || value == kNowhere) {
      fail(start, "expected a name and its pattern, a `%` directive or `%%`");
    }
    settings_.definitions[std::string(line.substr(0, name_end))] =
        line.substr(value, line.find_last_not_of(" \t\n") + 1 - value);
  }

  void read_directive(const std::string& line, size_t start) {
    std::istringstream words(line.substr(0, line.find("/*")));
    std::string directive;
    words >> directive;
    const char letter = std::tolower(static_cast<unsigned char>(line.c_str()[1]));
    for (std::string word; words >> word;) {
      if (directive == "%option") {
        read_option(word);
      } else if (letter == 's' || letter == 'x') {
        if (is_exclusive_.size() == kMostConditions) fail(start, "too many start conditions");
        scanner().conditions.push_back(word);
        is_exclusive_.push_back(letter == 'x');
      }
    }
  }

  void read_option(std::string_view word) {
    if (word == "caseless" || word == "case-insensitive") settings_.ignores_case = true;
    if (word == "caseful" || word == "case-sensitive") settings_.ignores_case = false;
    if (word == "nodefault") scanner().has_default_rule = false;
  }

  void read_rule_line() {
    // Between the braces of a scope, rules may be indented.
    const bool is_indented = skip_blanks();
    if (!scopes_.empty() && take("}")) {
      scopes_.pop_back();
      take_line();
    } else if (!take_other_text(is_indented && scopes_.empty())) {
      read_rule();
    }
  }

  std::vector<int> read_conditions() {
    std::vector<int> conditions = scopes_.empty() ? std::vector<int>() : scopes_.back();
    if (is_at("<<EOF>>") || !take("<")) return conditions;
    const std::vector<std::string>& names = scanner().conditions;
    do {
      const std::string_view name = text_.substr(at_, text_.find_first_of(",> \t\n", at_) - at_);
      if (name != "*" && std::ranges::count(names, name) == 0) {
        fail(at_, fmt::format("`{}` is no start condition; declare it with `%x`, or write `\"<\"` "
                              "for the character",
                              name));
      }
      for (int number = 0; number < std::ssize(names); ++number) {
        if (name == "*" || name == names[number]) conditions.push_back(number);
      }
      at_ += name.size();
    } while (take(","));
    if (!take(">")) fail(at_, "expected `>` after the start conditions");
    std::ranges::sort(conditions);
    conditions.erase(std::unique(conditions.begin(), conditions.end()), conditions.end());
    return conditions;
  }

  void read_rule() {
    if (scanner().rules.size() == kMostRules) fail(at_, "too many rules");
    const size_t start = at_;
    LexRule rule;
    rule.conditions = read_conditions();
    if (at_ > start && opens_scope()) return scopes_.push_back(rule.conditions);
    rule.is_for_end = take("<<EOF>>");
    result_.patterns.push_back(rule.is_for_end ? Pattern() : take_pattern());
    describe(rule, result_.patterns.back(), start);
    skip_blanks();
    const size_t action = at_;
    if (take("%{")) {
      take_until("%}");
      result_.actions.push_back(span_of(action + 2, at_ - 2));
    } else {
      result_.actions.push_back(take_code());
    }
    if (at_ < text_.size()) take_line();
    scanner().rules.push_back(std::move(rule));
  }

  bool opens_scope() {
    const size_t brace = text_.find_first_not_of(" \t\n", at_);
    if (brace == kNowhere || text_[brace] != '{' || is_c_name(text_.substr(brace + 1)))
      return false;
    at_ = brace + 1;
    return true;
  }

  Pattern take_pattern() {
    try {
      Pattern pattern = read_pattern(text_.substr(at_), settings_);
      at_ += pattern.size;
      return pattern;
    } catch (const PatternError& error) {
      fail(at_ + error.offset, error.message);
    }
  }

  void describe(LexRule& rule, const Pattern& pattern, size_t start) {
    rule.pattern = text_.substr(start, at_ - start);
    rule.span = span_of(start, at_);
    rule.line =
        std::ranges::upper_bound(file_.line_starts, rule.span.begin) - file_.line_starts.begin();
    rule.is_at_line_start = pattern.is_at_line_start;
    rule.has_context = pattern.context.has_value();
    if (pattern.context) {
      rule.head_size = pattern.head.fixed_size();
      rule.context_size = pattern.context->fixed_size();
    }
    // A bare <<EOF>> serves all the conditions that have none yet, even the exclusive ones.
    if (!rule.conditions.empty()) return;
    for (int condition = 0; condition < std::ssize(is_exclusive_); ++condition) {
      if (rule.is_for_end || !is_exclusive_[condition]) rule.conditions.push_back(condition);
    }
  }

  // The action `|` stands for that of the next rule.
  void share_actions() {
    std::vector<Span>& actions = result_.actions;
    for (size_t next = actions.size(); next-- > 1;) {
      if (file_.text_of(actions[next - 1]).starts_with('|')) actions[next - 1] = actions[next];
    }
  }

  const SourceFile& file_;
  std::string_view text_;
  Diagnostics& diagnostics_;
  size_t at_ = 0;
  PatternSettings settings_;
  std::vector<bool> is_exclusive_ = {false};  // by condition
  std::vector<std::vector<int>> scopes_;      // the conditions of each open `<A,B>{`
  FlexFile result_;
};

}  // namespace

FlexFile read_flex_file(const SourceFile& file, Diagnostics& diagnostics) {
  return FlexReader(file, diagnostics).run();
}

}  // namespace t2c::teach

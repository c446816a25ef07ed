// Recursive descent: a choice is made of sequences, and a sequence of atoms with their repetitions.
// A `{name}` is read from its definition as if it stood in parentheses, unless that has an anchor.
#include "teach/lex/pattern.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

namespace t2c::teach {
namespace {

constexpr int kMostDepth = 200;      // of parentheses, definitions and repetitions
constexpr int kMostAtoms = 100'000;  // once the definitions are written out
constexpr int kMostRepeats = 10'000;

struct Flags {
  bool ignores_case = false;
  bool dot_is_all = false;
  bool ignores_space = false;
};

bool is_digit(unsigned char c) { return std::isdigit(c); }

ByteSet with_both_cases(ByteSet bytes) {
  for (int lower = 'a'; lower <= 'z'; ++lower) {
    const int upper = std::toupper(lower);
    bytes[lower] = bytes[upper] = bytes[lower] || bytes[upper];
  }
  return bytes;
}

std::optional<ByteSet> named_class(std::string_view name) {
  static const std::map<std::string_view, int (*)(int)> tests = {
      {"alnum", isalnum}, {"alpha", isalpha}, {"blank", isblank}, {"cntrl", iscntrl},
      {"digit", isdigit}, {"graph", isgraph}, {"lower", islower}, {"print", isprint},
      {"punct", ispunct}, {"space", isspace}, {"upper", isupper}, {"xdigit", isxdigit}};
  const auto test = tests.find(name);
  if (test == tests.end()) return {};
  ByteSet bytes;
  for (int byte = 0; byte < 128; ++byte) bytes[byte] = test->second(byte) != 0;
  return bytes;
}

class PatternReader {
 public:
  PatternReader(std::string_view text, const PatternSettings& settings, int& atoms)
      : text_(text), settings_(settings), atoms_(atoms) {}

  Pattern pattern() {
    const Flags flags = {settings_.ignores_case};
    Pattern pattern;
    pattern.is_at_line_start = take("^");
    pattern.head = choice(flags, 0);
    if (take("/")) pattern.context = choice(flags, 0);
    if (!pattern.context && take("$")) pattern.context = byte('\n', {});
    if (!is_at_end({})) fail(fmt::format("unexpected `{}` in this pattern", next()));
    pattern.size = at_;
    return pattern;
  }

 private:
  [[noreturn]] void fail(std::string message) const { throw PatternError{at_, std::move(message)}; }

  char next(size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\n';
  }

  bool take(std::string_view word) {
    const bool is_there = text_.substr(at_).starts_with(word);
    if (is_there) at_ += word.size();
    return is_there;
  }

  void skip_past(std::string_view closer) {
    const size_t end = text_.find(closer, at_);
    if (end == std::string_view::npos) fail("this comment is not closed");
    at_ = end + closer.size();
  }

  bool is_at_end(Flags flags) {
    while (at_ < text_.size()) {
      if (take("(?#")) {
        skip_past(")");
      } else if (flags.ignores_space && take("/*")) {
        skip_past("*/");
      } else if (!flags.ignores_space || !(take(" ") || take("\t") || take("\n"))) {
        break;
      }
    }
    return std::isspace(static_cast<unsigned char>(next()));
  }

  Regex choice(Flags flags, int depth) {
    if (depth > kMostDepth) fail("this pattern is nested too deeply, or a definition uses itself");
    Regex whole = {Regex::kChoice, {}, {}};
    do {
      whole.parts.push_back(sequence(flags, depth));
    } while (take("|"));
    return whole;
  }

  Regex sequence(Flags flags, int depth) {
    Regex whole;
    while (!is_at_end(flags) && next() != '|' && next() != ')' && next() != '/') {
      if (next() == '$' && depth == 0 && std::isspace(static_cast<unsigned char>(next(1)))) break;
      whole.parts.push_back(repeated(atom(flags, depth), flags, depth));
    }
    if (whole.parts.empty()) fail("expected a character, a class or `(` in this pattern");
    return whole;
  }

  Regex repeated(Regex part, Flags flags, int depth) {
    while (!is_at_end(flags)) {
      Regex loop = {Regex::kRepeat, {}, {}, 0, Regex::kUnbounded};
      if (take("+")) {
        loop.least = 1;
      } else if (take("?")) {
        loop.most = 1;
      } else if (next() == '{' && is_digit(next(1))) {
        read_counts(loop);
      } else if (!take("*")) {
        break;
      }
      if (++depth > kMostDepth) fail("this pattern is nested too deeply");
      loop.parts.push_back(std::move(part));
      part = std::move(loop);
    }
    return part;
  }

  void read_counts(Regex& loop) {
    const auto number = [&] {
      int value = 0;
      for (; is_digit(next()) && value <= kMostRepeats; ++at_) value = 10 * value + next() - '0';
      if (value > kMostRepeats) fail(fmt::format("a count may be {} at most", kMostRepeats));
      return value;
    };
    take("{");
    loop.least = loop.most = number();
    if (take(",")) loop.most = is_digit(next()) ? number() : Regex::kUnbounded;
    if (!take("}")) fail("expected `}` after the counts");
    if (loop.most != Regex::kUnbounded && (loop.most < loop.least || loop.most == 0)) {
      fail("these counts allow no repetition");
    }
  }

  Regex atom(Flags flags, int depth) {
    if (++atoms_ > kMostAtoms) fail("this pattern is too large");
    if (take("(")) return group(flags, depth);
    if (take("\"")) return quotation(flags);
    if (take("{")) return definition(flags, depth);
    if (next() == '[') return {Regex::kByte, combined_classes(flags), {}};
    if (take(".")) return {Regex::kByte, ByteSet().set().set('\n', flags.dot_is_all), {}};
    if (std::string_view("*+?}").find(next()) != std::string_view::npos) {
      fail(fmt::format("`{0}` has nothing before it; write `\"{0}\"` for the character", next()));
    }
    return byte(character(), flags);
  }

  static Regex byte(unsigned char value, Flags flags) {
    const ByteSet bytes = ByteSet().set(value);
    return {Regex::kByte, flags.ignores_case ? with_both_cases(bytes) : bytes, {}};
  }

  Regex group(Flags flags, int depth) {
    if (take("?")) {  // as in (?i-s:...)
      for (bool is_on = true; !take(":");) {
        if (take("-")) {
          is_on = false;
        } else if (take("i")) {
          flags.ignores_case = is_on;
        } else if (take("s")) {
          flags.dot_is_all = is_on;
        } else if (take("x")) {
          flags.ignores_space = is_on;
        } else {
          fail("expected `i`, `s`, `x` or `:` after `(?`");
        }
      }
    }
    Regex inner = choice(flags, depth + 1);
    if (!take(")")) fail("expected `)`; a pattern ends at the first space outside quotes");
    return inner;
  }

  Regex quotation(Flags flags) {
    Regex whole;
    while (!take("\"")) {
      if (next() == '\n') fail("expected a closing `\"`");
      whole.parts.push_back(byte(character(), flags));
    }
    atoms_ += std::ssize(whole.parts);
    return whole;
  }

  Regex definition(Flags flags, int depth) {
    const std::string_view name = text_.substr(at_, text_.find_first_of("} \t\n", at_) - at_);
    const auto found = settings_.definitions.find(name);
    if (name.empty() || next(name.size()) != '}') fail("expected a name and `}` after `{`");
    if (found == settings_.definitions.end()) fail(fmt::format("`{}` has no definition", name));
    Regex inner;
    try {
      PatternReader reader(found->second, settings_, atoms_);
      inner = reader.choice(flags, depth + 1);
      if (reader.at_ < found->second.size()) {
        reader.fail(fmt::format("unexpected `{}` in the definition of `{}`", reader.next(), name));
      }
    } catch (PatternError& error) {
      error.offset = at_;
      throw;
    }
    at_ += name.size() + 1;
    return inner;
  }

  // As in [a-z]{-}[aeiou].
  ByteSet combined_classes(Flags flags) {
    ByteSet bytes = byte_class(flags);
    while (true) {
      if (take("{-}")) {
        bytes &= ~byte_class(flags);
      } else if (take("{+}")) {
        bytes |= byte_class(flags);
      } else {
        return bytes;
      }
    }
  }

  ByteSet byte_class(Flags flags) {
    if (!take("[")) fail("expected a class of characters");
    const bool is_negated = take("^");
    ByteSet bytes;
    do {  // a `]` that comes first is a member
      if (next() == '\n') fail("expected `]`");
      bytes |= class_member();
    } while (!take("]"));
    if (flags.ignores_case) bytes = with_both_cases(bytes);
    return is_negated ? ~bytes : bytes;
  }

  ByteSet class_member() {
    const std::string_view rest = text_.substr(at_, sizeof "[:^xdigit:]");
    if (const size_t end = rest.find(":]"); rest.starts_with("[:") && end - 2 < rest.size()) {
      const bool is_negated = rest[2] == '^';
      const auto bytes = named_class(rest.substr(0, end).substr(2 + is_negated));
      if (!bytes) fail(fmt::format("there is no class `{}`", rest.substr(0, end + 2)));
      at_ += end + 2;
      return is_negated ? ~*bytes : *bytes;
    }
    const int first = character();
    const int last =
        next() == '-' && next(1) != ']' && next(1) != '\n' && take("-") ? character() : first;
    if (last < first) fail("this range runs backwards");
    ByteSet bytes;
    for (int member = first; member <= last; ++member) bytes.set(member);
    return bytes;
  }

  unsigned char character() {
    if (!take("\\") || at_ == text_.size()) return text_[at_ == text_.size() ? at_ - 1 : at_++];
    const bool is_hex = next() == 'x' && std::isxdigit(static_cast<unsigned char>(next(1)));
    const std::string_view digits = is_hex ? "0123456789abcdefABCDEF" : "01234567";
    std::string number(text_.substr(at_ + is_hex, is_hex ? 2 : 3));
    number.resize(std::min(number.size(), number.find_first_not_of(digits)));
    if (!number.empty()) {
      at_ += is_hex + number.size();
      return std::stoi(number, nullptr, is_hex ? 16 : 8);
    }
    const size_t control = std::string_view("abfnrtv").find(text_[at_++]);
    return control == std::string_view::npos ? text_[at_ - 1] : "\a\b\f\n\r\t\v"[control];
  }

  std::string_view text_;
  const PatternSettings& settings_;
  int& atoms_;
  size_t at_ = 0;
};

// Flex puts no parentheses round a definition that starts with `^` or ends with `$`.
std::string with_anchors_written_out(std::string pattern, const PatternSettings& settings) {
  for (const auto& [name, text] : settings.definitions) {
    const std::string use = "{" + name + "}";
    if (text.starts_with('^') && pattern.starts_with(use)) pattern.replace(0, use.size(), text);
    if (text.ends_with('$') && pattern.ends_with(use))
      pattern.replace(pattern.size() - use.size(), use.size(), text);
  }
  return pattern;
}

}  // namespace

int Regex::fixed_size() const {
  if (kind == kByte) return 1;
  int64_t total = 0;
  for (const Regex& part : parts) {
    const int size = part.fixed_size();
    if (size < 0 || (kind == kChoice && &part != parts.data() && size != total)) return -1;
    total = kind == kSequence ? total + size : size;
  }
  if (kind == kRepeat) total = least == most ? total * least : -1;
  return total > kMostAtoms ? -1 : static_cast<int>(total);
}

Pattern read_pattern(std::string_view text, const PatternSettings& settings) {
  int atoms = 0;
  Pattern pattern = PatternReader(text, settings, atoms).pattern();
  const size_t size = pattern.size;
  const std::string written = with_anchors_written_out(std::string(text.substr(0, size)), settings);
  if (written == text.substr(0, size)) return pattern;
  try {
    pattern = PatternReader(written, settings, atoms).pattern();
  } catch (PatternError& error) {
    error.offset = 0;
    throw;
  }
  pattern.size = size;
  return pattern;
}

}  // namespace t2c::teach

// Under -g every line of a function has its own #line, since one line of source is often several
// of C and a debugger would otherwise count on.
#include "cgen/print/writer.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <utility>

#include "cgen/print/long_lines.h"
#include "cgen/print/runtime.h"
#include "support/large_pages.h"
#include "support/layout.h"

namespace t2c::core {
namespace {

// Follows the parentheses of a broken line. C allows no directive among a macro's arguments, but it
// counts them all as standing where the macro's name does.
class MacroWatcher {
 public:
  bool is_in_macro() const { return std::ranges::count(open_, true) > 0; }

  // Gives what follows the end of the macro that was open.
  std::string_view pass(std::string_view line) {
    std::string_view after = is_in_macro() ? "" : line;
    for (size_t at = 0, word = 0; at < line.size(); ++at) {
      if (line[at] == '"' || line[at] == '\'') at += literal_size(line.substr(at)) - 1;
      if (line[at] == '(') open_.push_back(is_runtime_macro(line.substr(word, at - word)));
      if (line[at] == ')') open_.pop_back();
      if (after.empty() && !is_in_macro()) after = line.substr(at);
      if (!std::isalnum(static_cast<unsigned char>(line[at])) && line[at] != '_') word = at + 1;
    }
    return after;
  }

 private:
  std::vector<bool> open_;
};

std::vector<std::string_view> lines_of(std::string_view text) {
  std::vector<std::string_view> lines;
  for (size_t end; (end = text.find('\n')) != std::string_view::npos; text.remove_prefix(end + 1)) {
    lines.push_back(text.substr(0, end));
  }
  lines.push_back(text);
  return lines;
}

bool has_code(std::string_view text) {
  return std::ranges::any_of(text, [](unsigned char each) { return std::isalnum(each) != 0; });
}

}  // namespace

// Octal escapes end after three digits, unlike hexadecimal ones, and `??` could start a trigraph.
std::string quoted(std::string_view bytes) {
  std::string literal = "\"";
  for (unsigned char byte : bytes) {
    if (byte == '"' || byte == '\\' || (byte == '?' && literal.back() == '?')) literal += '\\';
    if (byte == '\n' || byte == '\t') {
      literal += byte == '\n' ? "\\n" : "\\t";
    } else if (byte < ' ' || byte > '~') {
      literal += fmt::format("\\{:03o}", byte);
    } else {
      literal += static_cast<char>(byte);
    }
  }
  return literal + '"';
}

void Writer::expect(size_t bytes) {
  text_.reserve(bytes);
  prefer_large_pages(text_.data(), text_.capacity());
}

size_t Writer::margin() const {
  constexpr size_t kWidest = 40;  // deeper code must still have room
  return std::min<size_t>(2 * size_t{depth_}, kWidest);
}

void Writer::start_line(bool takes_directive) {
  if (origin_.end > 0 && sources_ && takes_directive) {
    Position position = sources_->position(origin_.begin);
    *this << "#line " << position.line;
    if (position.file != named_file_) *this << " " << core::quoted(position.file->name);
    named_file_ = position.file;
    end_line();
  }
  if (origin_.end > 0 && origins_) origins_->push_back({lines_ + 1, origin_});
  line_start_ = text_.size();
}

void Writer::end_line() {
  text_ += '\n';
  ++lines_;
}

Writer& Writer::begin() {
  start_line(true);
  text_.append(margin(), ' ');
  return *this;
}

void Writer::end() {
  if (text_.size() - line_start_ <= kLineWidth || text_[line_start_] == '#') return end_line();
  const std::string broken = break_line(std::string_view(text_).substr(line_start_));
  text_.resize(line_start_);
  MacroWatcher macros;
  for (bool is_first = true; std::string_view line : lines_of(broken)) {
    const bool takes_directive = !macros.is_in_macro();
    if (!std::exchange(is_first, false)) start_line(takes_directive);
    std::string_view after = sources_ ? macros.pass(line) : "";
    if (!takes_directive && has_code(after)) {  // that needs a directive, and so a line of its own
      after.remove_prefix(after.find_first_not_of("), "));
      const std::string_view before = line.substr(0, line.size() - after.size());
      (*this << before.substr(0, before.find_last_not_of(' ') + 1)).end_line();
      start_line(true);
      text_.append(line.find_first_not_of(' '), ' ');
      line = after;
    }
    (*this << line).end_line();
  }
}

void Writer::plain_line(std::string_view text) {
  text_.append(margin(), ' ');
  (*this << text).end_line();
  plain_size_ += margin() + text.size() + 1;
}

Writer& Writer::operator<<(int64_t number) {
  char digits[24];
  text_.append(digits, std::to_chars(digits, std::end(digits), number).ptr);
  return *this;
}

}  // namespace t2c::core

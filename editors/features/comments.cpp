// No lexer is needed: only comments with lines of their own are looked for above a declaration, and
// after it only one that follows no quote.
#include "editors/features/comments.h"

#include <algorithm>

namespace t2c::editors {
namespace {

constexpr size_t kNone = std::string_view::npos;

struct Marks {
  std::string_view opening, closing;
};

constexpr Marks kMarks[] = {{"/*", "*/"}, {"(*", "*)"}, {"//", ""}, {"--", ""}};

std::string_view trimmed(std::string_view text, std::string_view also = "") {
  const std::string blanks = " \t\n" + std::string(also);
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  return text.substr(0, text.find_last_not_of(" \t\n") + 1);
}

size_t line_start(std::string_view text, size_t offset) {
  return offset == 0 ? 0 : text.rfind('\n', offset - 1) + 1;
}

std::string without_marks(std::string_view comment, const Marks& marks) {
  if (!marks.closing.empty()) comment = comment.substr(2, comment.find(marks.closing, 2) - 2);
  std::string text;
  while (!comment.empty()) {
    const std::string_view line = comment.substr(0, comment.find('\n'));
    (text += trimmed(line, marks.closing.empty() ? marks.opening : "*")) += '\n';
    comment.remove_prefix(std::min(line.size() + 1, comment.size()));
  }
  return std::string(trimmed(text));
}

// `before` ends with a line end.
std::string_view comment_ending(std::string_view before, const Marks& marks) {
  auto line_before = [&](size_t end) {
    const size_t start = line_start(before, end - 1);
    return before.substr(start, end - start);
  };
  size_t start = before.size();
  if (marks.closing.empty()) {
    while (start > 0 && trimmed(line_before(start)).starts_with(marks.opening)) {
      start -= line_before(start).size();
    }
  } else if (start > 0 && trimmed(line_before(start)).ends_with(marks.closing)) {
    const size_t opening = before.rfind(marks.opening);
    if (opening != kNone &&
        trimmed(before.substr(line_start(before, opening))).starts_with(marks.opening)) {
      start = opening;
    }
  }
  return before.substr(start);
}

}  // namespace

std::string comment_beside(std::string_view text, size_t offset) {
  const size_t start = line_start(text, offset);
  // A comment above belongs to the first declaration of the line.
  if (text.substr(start, offset - start).find_first_of("{(;,=") == kNone) {
    for (const Marks& marks : kMarks) {
      const std::string_view comment = comment_ending(text.substr(0, start), marks);
      if (!comment.empty()) return without_marks(comment, marks);
    }
  }
  const std::string_view rest = text.substr(offset, text.find_first_of("\n\"", offset) - offset);
  for (const Marks& marks : kMarks) {
    const size_t at = rest.find(" " + std::string(marks.opening));
    if (at == kNone || (!marks.closing.empty() && rest.find(marks.closing, at) == kNone)) continue;
    return without_marks(rest.substr(at + 1), marks);
  }
  return "";
}

}  // namespace t2c::editors

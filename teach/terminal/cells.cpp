// Widths are counted in columns of the terminal, not in bytes.
#include "teach/terminal/cells.h"

#include <fmt/format.h>

#include <algorithm>

#include "support/unicode.h"

namespace t2c::teach {

std::string line(std::string_view text) { return printable(text) + "\n"; }

std::string paragraph(std::string_view text, size_t indent) {
  constexpr size_t kWidth = 100;
  std::string lines;
  std::string open(indent, ' ');
  for (size_t start = 0; start < text.size();) {
    size_t end = start;
    for (bool is_code = false; end < text.size() && (is_code || text[end] != ' '); ++end) {
      is_code ^= text[end] == '`';
    }
    const std::string_view word = text.substr(start, end - start);
    if (start > 0 && display_width(open) + 1 + display_width(word) > kWidth) {
      lines += line(open);
      open.assign(indent, ' ');
    } else if (start > 0) {
      open += ' ';
    }
    open += word;
    start = end + 1;
  }
  return lines + line(open);
}

std::string padded(std::string_view text, size_t width) {
  return std::string(text) + std::string(width - std::min(width, display_width(text)), ' ');
}

std::string cut_to(std::string_view text, size_t characters) {
  std::string shown;
  for (size_t count = 0; !text.empty() && count < characters; ++count) {
    const std::string_view next = text.substr(0, first_character(text).size);
    shown += next == "\n" ? "\\n" : next == "\t" ? "\\t" : printable(next);
    text.remove_prefix(next.size());
  }
  return text.empty() ? shown : shown + "…";
}

std::string position_text(const Sources& sources, Span span) {
  const Position position = sources.position(span.begin);
  return fmt::format("{}:{}", position.line, position.column);
}

std::string aligned(const std::vector<std::vector<std::string>>& rows) {
  std::vector<size_t> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (size_t at = 0; at < row.size(); ++at) {
      widths[at] = std::max(widths[at], display_width(row[at]));
    }
  }
  std::string text;
  for (const auto& row : rows) {
    std::string cells;
    for (size_t at = 0; at < row.size(); ++at) cells += padded(row[at], widths[at] + 2);
    text += cells.substr(0, cells.find_last_not_of(' ') + 1) + "\n";
  }
  return text;
}

}  // namespace t2c::teach

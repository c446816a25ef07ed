// The author's lines stay lines, unless they are too long. Comments that follow each other become
// one.
#include "cgen/print/comments.h"

#include <fmt/format.h>

#include <algorithm>

#include "support/layout.h"
#include "support/unicode.h"

namespace t2c::core {
namespace {

using Lines = std::vector<std::string>;

// Every language opens a comment with two characters. If the second is `*`, two close it as well.
std::string_view without_marks(std::string_view comment) {
  const bool is_closed = comment[1] == '*';
  comment = comment.substr(2, comment.size() - (is_closed ? 4 : 2));
  comment.remove_prefix(
      std::min(comment.find_first_not_of(is_closed ? "*" : "/-"), comment.size()));
  return is_closed ? comment.substr(0, comment.find_last_not_of('*') + 1) : comment;
}

// A space goes into whatever would end the comment, seem to start another, or be a trigraph.
std::string harmless(std::string_view line) {
  std::string text;
  for (char next : printable(line)) {
    const std::string_view pair =
        text.size() < 2 ? "" : std::string_view(text).substr(text.size() - 2);
    const bool is_trigraph =
        pair == "??" && std::string_view("=/'()!<>-").find(next) != std::string_view::npos;
    if (is_trigraph || (text.ends_with('*') && next == '/') || (text.ends_with('/') && next == '*'))
      text += ' ';
    text += next;
  }
  return text.erase(text.find_last_not_of(' ') + 1);
}

// Without the margin that the lines share, be it spaces or a column of stars.
void add_lines(std::string_view text, Lines& lines) {
  Lines own;
  for (size_t start = 0, end = 0; end < text.size() || own.empty(); start = end + 1) {
    end = std::min(text.find('\n', start), text.size());
    own.push_back(harmless(text.substr(start, end - start)));
  }
  size_t margin = std::string::npos;
  for (std::string& line : std::span(own).subspan(1)) {
    const size_t first = line.find_first_not_of(' ');
    if (first != std::string::npos && (line.substr(first, 2) == "* " || line.substr(first) == "*"))
      line[first] = ' ';
    margin = std::min(margin, line.find_first_not_of(' '));
  }
  for (const std::string& line : own) {
    const size_t cut = &line == own.data() ? (line.starts_with(' ') ? 1 : 0) : margin;
    lines.push_back(line.find_first_not_of(' ') == std::string::npos ? "" : line.substr(cut));
  }
}

// What is cut from a line joins the next, if that goes on with the sentence.
Lines fitted(Lines lines, size_t width) {
  Lines fitting;
  for (size_t i = 0; i < lines.size(); ++i) {
    std::string_view line = lines[i];
    const bool is_cut = line.size() > width;
    while (line.size() > width) {
      size_t end = line.rfind(' ', width);
      if (end == std::string_view::npos || end < width / 4) end = width;
      while ((line[end] & 0xC0) == 0x80) --end;  // not within a character
      fitting.emplace_back(line.substr(0, line.find_last_not_of(' ', end - 1) + 1));
      line.remove_prefix(line.find_first_not_of(' ', end));
    }
    if (is_cut && i + 1 < lines.size() && lines[i + 1][0] >= 'a' && lines[i + 1][0] <= 'z') {
      lines[i + 1].insert(0, std::string(line) + ' ');
    } else if (!line.empty() || !fitting.empty()) {
      fitting.emplace_back(line);
    }
  }
  while (!fitting.empty() && fitting.back().empty()) fitting.pop_back();
  return fitting;
}

}  // namespace

void print_comments(std::span<const Span> comments, const Sources& sources, Writer& out) {
  if (comments.empty()) return;
  Lines lines;
  for (Span comment : comments) add_lines(without_marks(sources.text_of(comment)), lines);
  lines = fitted(std::move(lines), kLineWidth - out.margin() - std::string_view("/*  */").size());
  bool is_open = false;
  for (const std::string& line : lines) {
    const std::string_view start = is_open ? " *" : "/*";
    // A backslash must not end a line of C.
    is_open = &line != &lines.back() && !line.ends_with('\\');
    out.plain_line(std::string(start) + (line.empty() ? "" : " ") + line + (is_open ? "" : " */"));
  }
}

void print_commented(std::string_view code, Span place, std::span<const Span> comments,
                     const Sources& sources, Writer& out) {
  Lines last;
  if (!comments.empty() && comments.back().begin > place.begin)
    add_lines(without_marks(sources.text_of(comments.back())), last);
  const std::string whole = last.size() == 1 ? fmt::format("{} /* {} */", code, last[0]) : "";
  const bool trails = !whole.empty() && out.margin() + whole.size() <= kLineWidth;
  print_comments(comments.first(comments.size() - (trails ? 1 : 0)), sources, out);
  out.line(trails ? whole : code);
}

// An inlined statement has a place in another function, which says nothing of where we are.
void BodyComments::print_before(const Expr& statement) {
  if (is_own(statement.span)) print_up_to(statement.span.begin);
  if (statement.is<Declare>()) print(all_.of(variable_set_by(statement)));
}

void BodyComments::print_ahead(const Block& step) {
  if (!body_) return;
  std::vector<Span> due;
  const auto rest = std::span(body_->comments).subspan(printed_);
  const auto place_of = [](const Comments::AtStatement& each) { return each.statement.begin; };
  for (const Expr* item : step.items) {
    for (auto each = std::ranges::lower_bound(rest, item->span.begin, {}, place_of);
         each != rest.end() && place_of(*each) == item->span.begin; ++each) {
      if (printed_ahead_.insert(each->comment.begin).second) due.push_back(each->comment);
    }
  }
  print(due);
}

void BodyComments::print_rest_of(Span construct) {
  if (is_own(construct)) print_up_to(construct.end - 1);
}

void BodyComments::print_up_to(uint32_t offset) {
  std::vector<Span> due;
  for (; body_ && printed_ < body_->comments.size() &&
         body_->comments[printed_].statement.begin <= offset;
       ++printed_) {
    const Span comment = body_->comments[printed_].comment;
    if (!printed_ahead_.contains(comment.begin)) due.push_back(comment);
  }
  print(due);
}

}  // namespace t2c::core

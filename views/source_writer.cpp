// A comment that shared a line with the token before it trails that token. Any other leads the next
// token, from a line of its own. Both facts survive formatting, which is why formatting twice
// changes nothing.
#include "views/source_writer.h"

#include <algorithm>
#include <cctype>
#include <span>
#include <stdexcept>

namespace t2c {
namespace {

constexpr size_t kAbsent = SIZE_MAX;

bool is_optional(std::string_view token) { return token == "(" || token == ")" || token == ";"; }

// COOL's keywords may be written in any case.
bool same_token(std::string_view first, std::string_view second) {
  return std::ranges::equal(first, second, [](unsigned char a, unsigned char b) {
    return std::tolower(a) == std::tolower(b);
  });
}

bool ends_with_its_line(std::string_view comment) { return comment[1] != '*'; }

std::string_view trimmed(std::string_view text) {
  return text.substr(0, text.find_last_not_of(" \t\n") + 1);
}

Piece gap_of(size_t line_ends) {
  return {line_ends == 0 ? Piece::kSpace : line_ends == 1 ? Piece::kLine : Piece::kBlankLine};
}

}  // namespace

SourceWriter::SourceWriter(const SourceFile& file, const ParseLog& log) : file_(file) {
  const auto is_ours = [&](Span span) {
    return file.whole().begin <= span.begin && span.end <= file.whole().end;
  };
  for (const Token& token : log.tokens) {
    if (is_ours(token.span)) tokens_.push_back(token.span);
  }
  std::ranges::copy_if(log.comments, std::back_inserter(comments_), is_ours);
}

void SourceWriter::write(std::string_view tokens) {
  while (!tokens.empty()) {
    const size_t size = std::min(tokens.find(' '), tokens.size());
    if (size == 0) {
      add(Piece::kSpace);
    } else {
      write_token(tokens.substr(0, size), false);
    }
    tokens.remove_prefix(std::max(size, size_t{1}));
  }
}

void SourceWriter::literal() { write_token(file_.text_of(tokens_[next_essential()]), false); }

void SourceWriter::close(std::string_view token) { write_token(token, true); }

bool SourceWriter::next_is(std::string_view token) const { return find(token) != kAbsent; }

size_t SourceWriter::next_essential() const {
  size_t index = next_token_;
  while (is_optional(file_.text_of(tokens_[index]))) ++index;
  return index;
}

// The token's index in the original, if only optional ones come before it.
size_t SourceWriter::find(std::string_view token) const {
  for (size_t index = next_token_;; ++index) {
    const std::string_view original = file_.text_of(tokens_[index]);
    if (same_token(original, token)) return index;
    if (!is_optional(original)) return kAbsent;
  }
}

void SourceWriter::write_token(std::string_view token, bool closes) {
  if (const size_t index = find(token); index != kAbsent) {
    pass_gap_before(index, closes);
    next_token_ = index + 1;
  } else if (!is_optional(token)) {
    throw std::logic_error(fmt::format("the formatter has `{}` where the program has `{}`", token,
                                       file_.text_of(tokens_[next_essential()])));
  }
  pieces_.push_back({Piece::kText, token});
  gap_start_ = pieces_.size();
}

// Turns the comments and blank lines between the last token and this one into pieces.
void SourceWriter::pass_gap_before(size_t token, bool closes) {
  uint32_t passed = next_token_ == 0 ? file_.base : tokens_[next_token_ - 1].end;
  // Counts the line ends before the next comment or token, or before a parenthesis that was
  // dropped.
  const auto line_ends_before = [&](Span next) -> size_t {
    const std::string_view between = file_.text_of({passed, next.begin});
    passed = next.end;
    return std::ranges::count(between.substr(0, between.find_first_of("()")), '\n');
  };

  std::vector<Piece> trailing;
  std::vector<Piece> leading;
  size_t least = next_token_ == 0 ? 1 : 0;  // line ends that must come before the next thing
  for (; next_comment_ < comments_.size(); ++next_comment_) {
    const Span span = comments_[next_comment_];
    if (span.begin >= tokens_[token].begin) break;
    const std::string_view comment = trimmed(file_.text_of(span));
    const size_t line_ends = std::max(least, line_ends_before(span));
    least = ends_with_its_line(comment) ? 1 : 0;
    if (line_ends > 0 || !leading.empty()) {
      leading.insert(leading.end(), {gap_of(line_ends), {Piece::kText, comment}});
    } else if (least > 0) {
      trailing.insert(trailing.end(), {{Piece::kMarginNote, "  "}, {Piece::kMarginNote, comment}});
      trailing.push_back({Piece::kLine});
    } else {
      trailing.insert(trailing.end(), {{Piece::kSpace}, {Piece::kText, comment}});
    }
  }

  const size_t line_ends = std::max(least, line_ends_before(tokens_[token]));
  if (!leading.empty()) {
    leading.push_back(gap_of(closes ? 1 : line_ends));
  } else if (line_ends > 1 && !closes) {
    leading.push_back({Piece::kBlankLine});
  }
  const bool hugs = file_.text_of(tokens_[token]).find_first_of("),;]") == 0;
  if (!trailing.empty() && !hugs) trailing.push_back({Piece::kSpace});
  place(trailing, std::move(leading), closes);
}

// Comments stay outside the groups that end before them or begin after them, which then still fit.
void SourceWriter::place(const std::vector<Piece>& trailing, std::vector<Piece> leading,
                         bool closes) {
  if (trailing.empty() && leading.empty()) return;
  const auto gap = [&] { return std::span(pieces_).subspan(gap_start_); };
  const auto has = [&](Piece::Kind kind) { return std::ranges::count(gap(), kind, &Piece::kind); };

  // A blank line is kept between statements or declarations, but not at the start of a block.
  const bool separates = has(Piece::kLine) > 0 && has(Piece::kIndent) == 0;
  if (!leading.empty() && leading[0].kind == Piece::kBlankLine && !separates) {
    leading[0].kind = Piece::kLine;
    if (leading.size() == 1) leading.clear();
  }

  size_t lead_at = pieces_.size();
  while (lead_at > gap_start_ && pieces_[lead_at - 1].kind == Piece::kBegin) --lead_at;
  size_t trail_at = gap_start_;
  for (size_t i = gap_start_; i < pieces_.size(); ++i) {
    const Piece::Kind kind = pieces_[i].kind;
    if (kind == Piece::kDedent && closes) lead_at = i;
    if (i == trail_at && (kind == Piece::kEnd || kind == Piece::kDedent)) ++trail_at;
  }
  pieces_.insert(pieces_.begin() + lead_at, leading.begin(), leading.end());
  pieces_.insert(pieces_.begin() + std::min(trail_at, lead_at), trailing.begin(), trailing.end());
}

std::string SourceWriter::finish(size_t indent_width) {
  if (next_essential() + 1 != tokens_.size()) {
    throw std::logic_error("the formatter stopped before the end of the program");
  }
  line();
  pass_gap_before(tokens_.size() - 1, false);
  return lay_out(pieces_, indent_width);
}

}  // namespace t2c

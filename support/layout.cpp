// Two passes, both linear. The first measures each group as if it were on one line, together with
// the text that must follow it on that line. The second writes.
#include "support/layout.h"

#include <algorithm>

#include "support/unicode.h"

namespace t2c {
namespace {

constexpr size_t kTooWide = kLineWidth + 1;

size_t flat_width(const Piece& piece) {
  switch (piece.kind) {
    case Piece::kText:
      return piece.text.find('\n') == std::string_view::npos ? display_width(piece.text) : kTooWide;
    case Piece::kSpace:
    case Piece::kSoftSpace: return 1;
    case Piece::kLine:
    case Piece::kBlankLine: return kTooWide;
    default: return 0;
  }
}

// Whether the line may end here.
bool ends_run(Piece::Kind kind) {
  return kind == Piece::kMarginNote || (Piece::kSoftSpace <= kind && kind <= Piece::kBlankLine);
}

// Walks backwards, so the last width belongs to the first group.
std::vector<size_t> measure_groups(const std::vector<Piece>& pieces) {
  std::vector<size_t> widths;
  std::vector<size_t> open;  // for each group: `to_end` at the first possible break after it
  size_t to_end = 0;
  size_t at_break = 0;
  for (auto piece = pieces.rbegin(); piece != pieces.rend(); ++piece) {
    to_end += flat_width(*piece);
    if (ends_run(piece->kind)) at_break = to_end;
    if (piece->kind == Piece::kEnd) open.push_back(at_break);
    if (piece->kind == Piece::kBegin) {
      widths.push_back(to_end - open.back());
      open.pop_back();
    }
  }
  return widths;
}

class Page {
 public:
  Page(std::vector<size_t> group_widths, size_t indent_width, size_t margin)
      : group_widths_(std::move(group_widths)),
        indent_width_(indent_width),
        margin_(margin),
        text_(margin, ' '),
        column_(margin) {}

  void add(const Piece& piece) {
    switch (piece.kind) {
      case Piece::kText:
      case Piece::kMarginNote: return write(piece.text);
      case Piece::kSpace: return owe(kSpace);
      case Piece::kSoftSpace: return owe(is_broken_.back() ? kLine : kSpace);
      case Piece::kSoftBreak: return owe(is_broken_.back() ? kLine : kNothing);
      case Piece::kLine: return owe(kLine);
      case Piece::kBlankLine: return owe(kBlankLine);
      case Piece::kIndent: ++depth_; return;
      case Piece::kDedent: --depth_; return;
      case Piece::kBegin:
        is_broken_.push_back(is_broken_.back() &&
                             next_column() + group_widths_.back() > kLineWidth);
        return group_widths_.pop_back();
      case Piece::kEnd: return is_broken_.pop_back();
    }
  }

  std::string finish() { return std::move(text_ += '\n'); }

 private:
  enum Gap : uint8_t { kNothing, kSpace, kLine, kBlankLine };

  void owe(Gap gap) { owed_ = text_.size() == margin_ ? kNothing : std::max(owed_, gap); }

  size_t next_column() const {
    if (owed_ >= kLine) return std::min(margin_ + depth_ * indent_width_, kDeepestIndent);
    return column_ + (owed_ == kSpace ? 1 : 0);
  }

  void write(std::string_view text) {
    const size_t start = next_column();
    if (owed_ >= kLine) {
      text_.append(owed_ == kBlankLine ? 2 : 1, '\n');
      column_ = 0;
    }
    text_.append(start - column_, ' ').append(text);
    const size_t last_line = text.rfind('\n') + 1;
    column_ = (last_line == 0 ? start : 0) + display_width(text.substr(last_line));
    owed_ = kNothing;
  }

  std::vector<size_t> group_widths_;
  size_t indent_width_;
  size_t margin_;
  std::vector<bool> is_broken_ = {true};
  std::string text_;
  size_t column_;
  size_t depth_ = 0;
  Gap owed_ = kNothing;
};

}  // namespace

std::string lay_out(const std::vector<Piece>& pieces, size_t indent_width, size_t margin) {
  Page page(measure_groups(pieces), indent_width, margin);
  for (const Piece& piece : pieces) page.add(piece);
  return page.finish();
}

}  // namespace t2c

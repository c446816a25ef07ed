// Lays text out in lines, after Oppen's pretty-printer. A document is a flat list of pieces. Each
// group of pieces goes on one line if it fits, and otherwise takes all of its own soft breaks.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace t2c {

constexpr size_t kLineWidth = 100;
constexpr size_t kDeepestIndent = 60;  // in columns; so deep nests do not give quadratic output

struct Piece {
  enum Kind : uint8_t {
    kText,
    kMarginNote,  // text that may run past the right margin: a comment at the end of a line
    kSpace,
    kSoftSpace,  // a space, or a new line if its group is broken
    kSoftBreak,  // nothing, or a new line if its group is broken
    kLine,       // a new line always; it breaks the groups around it
    kBlankLine,
    kIndent,  // these two act on the lines that start after them
    kDedent,
    kBegin,
    kEnd,
  };
  Kind kind;
  std::string_view text = {};
};

// Of several spaces and breaks in a row, only the widest counts. Every line starts after `margin`.
std::string lay_out(const std::vector<Piece>& pieces, size_t indent_width, size_t margin = 0);

}  // namespace t2c

// A `}` that starts a line should stand under the start of the line with its `{`. The first that
// does not belongs to another block: an outer one if it is further left, an inner one if not.
#include "grammar/braces.h"

namespace t2c {

void Braces::add(Span brace) {
  all_.push_back(brace);
  surplus_ += opens(brace) ? 1 : -1;
}

void Braces::clear() {
  all_.clear();
  surplus_ = 0;
}

std::optional<Span> Braces::likely_alone() const {
  struct Opener {
    Span span;
    size_t indent;
  };
  std::vector<Opener> open;
  Span read = file_.whole().start();
  size_t indent = 0;
  for (Span brace : all_) {
    std::string_view gap = file_.text_of({read.end, brace.begin});
    read = brace;
    size_t newline = gap.rfind('\n');
    bool starts_line = false;
    if (newline != std::string_view::npos) {
      std::string_view line = gap.substr(newline + 1);
      indent = std::min(line.find_first_not_of(" \t"), line.size());
      starts_line = indent == line.size();
    }
    if (opens(brace)) {
      open.push_back({brace, indent});
    } else if (!open.empty()) {
      if (starts_line && surplus_ > 0 && indent < open.back().indent) return open.back().span;
      if (starts_line && surplus_ < 0 && indent > open.back().indent) return brace;
      open.pop_back();
    }
  }
  return open.empty() ? std::nullopt : std::optional(open.back().span);
}

}  // namespace t2c

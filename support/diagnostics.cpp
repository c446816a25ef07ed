// Keeps at most kMaxErrors errors, and as many warnings.
#include "support/diagnostics.h"

#include <algorithm>

#include "support/limits.h"

namespace t2c {

Diagnostic& Diagnostic::fix(Span place, std::string_view replacement) {
  edit = Fix{place, std::string(replacement)};
  return *this;
}

Diagnostic& Diagnostic::suggest(std::string_view name) {
  return name.empty() ? *this : hint("did you mean `{}`?", name).fix(span, name);
}

Diagnostic& Diagnostics::add(Diagnostic diagnostic) {
  auto covers = [&](Span span) { return span.contains(diagnostic.span.begin); };
  if (std::ranges::any_of(muted_, covers)) return dropped_ = std::move(diagnostic);
  if (diagnostic.severity == Severity::kWarning) {
    if (all_.size() - errors_ == kMaxErrors) return dropped_ = std::move(diagnostic);
  } else if (errors_ == kMaxErrors) {
    give_up();
  } else {
    ++errors_;
  }
  return all_.emplace_back(std::move(diagnostic));
}

Diagnostic& Diagnostics::take_back_after(size_t index) {
  for (; all_.size() > index + 1; all_.pop_back()) {
    if (all_.back().severity == Severity::kError) --errors_;
  }
  return all_.back();
}

void Diagnostics::give_up() {
  stopped_early_ = true;
  throw GiveUp();
}

void Diagnostics::end_phase() {
  auto earlier = [](const Diagnostic& a, const Diagnostic& b) {
    return a.span.begin < b.span.begin;
  };
  std::stable_sort(all_.begin() + static_cast<ptrdiff_t>(phase_start_), all_.end(), earlier);
  phase_start_ = all_.size();
}

std::string count_of(size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string list_of(const std::vector<std::string>& items, std::string_view conjunction) {
  std::string text;
  for (size_t i = 0; i < items.size(); ++i) {
    if (i > 0) text += i + 1 < items.size() ? ", " : fmt::format(" {} ", conjunction);
    text += items[i];
  }
  return text;
}

}  // namespace t2c

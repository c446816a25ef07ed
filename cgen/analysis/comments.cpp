// Declarations and statements are the anchors. A comment after code belongs to the first anchor on
// its line, or else to the last before it. One on a line of its own belongs to the next anchor,
// unless it ends a function or heads the file. This needs only places, so it suits every language.
#include "cgen/analysis/comments.h"

#include <algorithm>

#include "cgen/core/expr.h"

namespace t2c::core {
namespace {

struct Anchor {
  Span span;
  const void* declaration;             // null for a statement
  const Function* function = nullptr;  // that it stands in

  uint32_t begin() const { return span.begin; }
};

using Anchors = std::vector<Anchor>;

void add_statements(Expr& code, const Function& function, Anchors& anchors) {
  const bool holds_statements = !as_strict(code) || code.is<Call>();
  const Variable* variable = code.is<Declare>() ? variable_set_by(code) : nullptr;
  if (!code.is<Block>())
    anchors.push_back(
        {code.span, variable && !variable->name.empty() ? variable : nullptr, &function});
  for_each_child(code, [&](Expr* child) {
    if (holds_statements || child->is<Block>() || child->is<If>())
      add_statements(*child, function, anchors);
  });
}

// In the order of the source. Of two in one place, the declaration is first.
Anchors find_anchors(const Program& program) {
  Anchors anchors;
  for (const Class* klass : program.classes) {
    anchors.push_back({klass->span, klass});
    for (const Field* field : klass->fields) anchors.push_back({field->span, field});
  }
  for (const Variable* global : program.globals) anchors.push_back({global->span, global});
  for (const Function* each : program.functions) {
    if (each != program.entry) anchors.push_back({each->span, each});
  }
  if (program.entry) anchors.push_back({program.entry->span, program.entry});
  for (const Function* each : program.functions) {
    if (each->body) add_statements(*each->body, *each, anchors);
  }
  std::erase_if(anchors, [](const Anchor& each) { return each.span.end <= each.span.begin; });
  std::ranges::stable_sort(anchors, {}, &Anchor::begin);
  return anchors;
}

class Matcher {
 public:
  Matcher(const Anchors& anchors, const Sources& sources) : anchors_(anchors), sources_(sources) {}

  // `end` is that of the comments that follow this one with no code between. Null for none.
  const Anchor* anchor_of(Span comment, uint32_t end) const {
    const SourceFile& file = sources_.file_at(comment.begin);
    const Span line = line_at(comment.begin);
    const Anchor* next = first_from(comment.end, file);
    const Anchor* last = last_before(comment.begin, file);
    if (last && last->begin() >= line.begin) return first_on(line, file);
    if (!is_blank({line.begin, comment.begin})) return last ? last : next;

    const std::string_view rest = file.text_of({end, file.whole().end});
    const size_t gap = std::min(rest.find_first_not_of(" \t\n"), rest.size());
    const Span code = line_at(end + static_cast<uint32_t>(gap));
    const std::string_view between = file.text_of({comment.end, std::max(comment.end, code.begin)});
    if (!last && between.find("\n\n") != std::string_view::npos) return nullptr;
    if (next && next->begin() < code.end) return first_on(code, file);
    if (!last || !next) return last;
    return !last->function || last->function == next->function ? next : last;
  }

  bool is_blank(Span span) const {
    return sources_.text_of(span).find_first_not_of(" \t\n") == std::string_view::npos;
  }

 private:
  Span line_at(uint32_t offset) const {
    const Position position = sources_.position(offset);
    return position.file->line_span(position.line);
  }

  const Anchor* first_from(uint32_t offset, const SourceFile& file) const {
    auto found = std::ranges::lower_bound(anchors_, offset, {}, &Anchor::begin);
    return found != anchors_.end() && file.whole().contains(found->begin()) ? &*found : nullptr;
  }

  const Anchor* last_before(uint32_t offset, const SourceFile& file) const {
    auto found = std::ranges::lower_bound(anchors_, offset, {}, &Anchor::begin);
    return found != anchors_.begin() && found[-1].begin() >= file.base ? &found[-1] : nullptr;
  }

  const Anchor* first_on(Span line, const SourceFile& file) const {
    return first_from(line.begin, file);
  }

  const Anchors& anchors_;
  const Sources& sources_;
};

}  // namespace

Comments::Comments(std::vector<Span> comments, const Program& lowered, const Sources& sources) {
  if (comments.empty()) return;

  std::ranges::sort(comments, {}, &Span::begin);
  const Anchors anchors = find_anchors(lowered);
  const Matcher matcher(anchors, sources);
  size_t last = 0;  // of this run of comments
  for (size_t i = 0; i < comments.size(); ++i) {
    auto goes_on = [&] {
      const Span gap = {comments[last].end, comments[last + 1].begin};
      return sources.file_at(gap.begin).whole().contains(gap.end) && matcher.is_blank(gap);
    };
    for (last = std::max(last, i); last + 1 < comments.size() && goes_on();) ++last;
    const Anchor* anchor = matcher.anchor_of(comments[i], comments[last].end);
    if (anchor && !anchor->declaration) {
      of_bodies_[anchor->function].comments.push_back({anchor->span, comments[i]});
    } else if (anchor || sources.file_at(comments[i].begin).index == 0) {
      of_declarations_[anchor ? anchor->declaration : &lowered].push_back(comments[i]);
    }
  }
  for (const Anchor& anchor : anchors) {
    auto body = of_bodies_.find(anchor.function);
    if (body == of_bodies_.end()) continue;
    Span& extent = body->second.extent;
    extent = {extent.end == 0 ? anchor.begin() : extent.begin,
              std::max(extent.end, anchor.span.end)};
  }
}

std::span<const Span> Comments::of(const void* declaration) const {
  auto found = of_declarations_.find(declaration);
  return found == of_declarations_.end() ? std::span<const Span>() : found->second;
}

const Comments::OfBody* Comments::of_body(const Function& function) const {
  auto found = of_bodies_.find(&function);
  return found == of_bodies_.end() ? nullptr : &found->second;
}

void Comments::hand_over(const Function& from, const Function& to, Span part) {
  if (!of_body(from)) return;
  std::vector<AtStatement>& comments = of_bodies_[&from].comments;
  auto stays = [&](const AtStatement& each) { return !part.contains(each.statement.begin); };
  const auto moving = std::stable_partition(comments.begin(), comments.end(), stays);
  of_bodies_[&to] = {part, {moving, comments.end()}};
  comments.erase(moving, comments.end());
}

}  // namespace t2c::core

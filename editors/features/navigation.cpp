// Features that only look things up in one program's index.
#include <algorithm>

#include "editors/features/session.h"

namespace t2c::editors {
namespace {

// Of variables, only those outside every function are worth a heading.
bool has_heading(const Analysis& analysis, const Symbol& symbol) {
  const bool is_local =
      symbol.kind == Symbol::kParameter || (symbol.kind == Symbol::kVariable && symbol.owner);
  return !is_local && symbol.has_place() && symbol.name.name &&
         !is_supplied(symbol.name.name.text()) && analysis.is_in_first_file(symbol.name.span);
}

std::vector<Heading> headings_of(const Analysis& analysis,
                                 const std::vector<const Symbol*>& symbols) {
  std::vector<Heading> headings;
  for (const Symbol* each : symbols) {
    if (!has_heading(analysis, *each)) continue;
    headings.push_back({std::string(each->name.name.text()), each->kind,
                        without_supplied(each->detail), analysis.place_of(each->whole).range,
                        analysis.place_of(each->name.span).range,
                        headings_of(analysis, each->members)});
  }
  std::ranges::sort(headings, {}, &Heading::name_range);
  return headings;
}

}  // namespace

std::optional<Hover> Session::hover(const std::string& path, Point point) {
  const std::shared_ptr<const Analysis> analysis = understood(document(path));
  const Mention* mention = analysis->mention_at(point);
  if (!mention) return std::nullopt;
  const Symbol& symbol = *mention->symbol;
  const bool is_member = symbol.owner && symbol.owner->is_type();
  return Hover{analysis->place_of(mention->span).range, without_supplied(symbol.detail),
               without_supplied(std::string(is_member ? symbol.owner->name.name.text() : "")),
               analysis->comment_of(symbol)};
}

// A header's class has no name of its own in the text, and stands for the start of the file.
std::optional<Place> Session::definition(const std::string& path, Point point) {
  const std::shared_ptr<const Analysis> analysis = understood(document(path));
  const Mention* mention = analysis->mention_at(point);
  if (!mention || !(mention->symbol->has_place() || mention->symbol->is_foreign))
    return std::nullopt;
  return shown(*analysis, mention->symbol->name.span);
}

// A method's overrides, or a class's subclasses. A method that has none is its own implementation.
std::vector<Place> Session::implementations(const std::string& path, Point point) {
  std::vector<Place> places;
  const std::vector<Sighting> all = sightings(path, point);
  for (const auto& [analysis, symbol, is_overridden] : all) {
    if (is_overridden) continue;
    for (const Symbol& other : analysis->index().symbols) {
      if (&other == symbol || other.kind != symbol->kind || !other.has_place()) continue;
      if (std::ranges::count(other.lineage(), symbol) > 0)
        places.push_back(shown(*analysis, other.name.span));
    }
  }
  if (places.empty() && !all.empty() && all[0].symbol->is_callable() &&
      all[0].symbol->has_place()) {
    places.push_back(shown(*all[0].analysis, all[0].symbol->name.span));
  }
  sort_without_repeats(places);
  return places;
}

std::vector<Heading> Session::outline(const std::string& path) {
  const std::shared_ptr<const Analysis> analysis = understood(document(path));
  std::vector<const Symbol*> outermost;
  for (const Symbol& symbol : analysis->index().symbols) {
    if (!symbol.owner) outermost.push_back(&symbol);
  }
  return headings_of(*analysis, outermost);
}

std::vector<Colour> Session::colours(const std::string& path) {
  const std::shared_ptr<const Analysis> analysis = understood(document(path));
  std::vector<Colour> colours;
  for (const Mention& each : analysis->index().mentions) {
    if (!analysis->is_in_first_file(each.span)) break;
    if (!each.symbol) continue;
    const Range range = analysis->place_of(each.span).range;
    if (range.start == range.end || range.start.line != range.end.line) continue;
    colours.push_back({range, each.symbol->kind, each.is_declaration,
                       each.symbol->is_foreign || !each.symbol->has_place()});
  }
  return colours;
}

}  // namespace t2c::editors

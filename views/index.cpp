// The tree may have errors, so any link in it may be null, and any name may be missing.
#include <algorithm>

#include "support/limits.h"
#include "views/indexer.h"

namespace t2c {

// A checker that gave up may have left a cycle.
std::vector<const Symbol*> Symbol::lineage() const {
  std::vector<const Symbol*> all;
  for (const Symbol* step = this; step && all.size() <= kMaxNesting; step = step->parent) {
    all.push_back(step);
  }
  return all;
}

const Mention* Index::mention_at(uint32_t offset) const {
  auto after = std::ranges::upper_bound(mentions, offset, {},
                                        [](const Mention& each) { return each.span.begin; });
  return after != mentions.begin() && offset <= after[-1].span.end ? &after[-1] : nullptr;
}

Symbol* Indexer::symbol_of(const void* node) {
  if (!node) return nullptr;
  Symbol*& symbol = symbols_[node];
  if (!symbol) symbol = &index_.symbols.emplace_back();
  return symbol;
}

Symbol& Indexer::declare(const void* node, const Symbol& details, const void* owner) {
  Symbol& symbol = *symbol_of(node) = details;
  if (Symbol* container = symbol_of(owner)) {
    symbol.owner = container;
    container->members.push_back(&symbol);
  }
  if (symbol.name.name && symbol.has_place()) {
    index_.mentions.push_back({symbol.name.span, &symbol, nullptr, true});
  }
  return symbol;
}

void Indexer::use_member(Span name, const void* node, const void* receiver) {
  if (name.begin < name.end)
    index_.mentions.push_back({name, symbol_of(node), symbol_of(receiver)});
}

void Indexer::set_signature(Symbol& symbol, std::string before,
                            const std::vector<std::string>& parameters, std::string_view after) {
  std::string& text = symbol.detail = std::move(before) + '(';
  for (const std::string& parameter : parameters) {
    if (!symbol.parameters.empty()) text += ", ";
    const auto start = static_cast<uint32_t>(text.size());
    text += parameter;
    symbol.parameters.push_back({start, static_cast<uint32_t>(text.size())});
  }
  (text += ')') += after;
}

void Indexer::set_foreign(Symbol& symbol, const CFunction* function) {
  symbol.is_foreign = function != nullptr;
  symbol.is_unusable = function && !function->obstacle.empty();
  if (symbol.is_unusable)
    symbol.detail = function->name + " cannot be called: " + function->obstacle;
}

Index Indexer::finish() {
  std::ranges::stable_sort(index_.mentions, {},
                           [](const Mention& each) { return each.span.begin; });
  return std::move(index_);
}

}  // namespace t2c

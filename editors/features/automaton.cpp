// Each item of the top state says one way to go on: supply the rest of its rule, and reduce. The
// way out is the cheapest chain of such steps, which Dijkstra's search finds.
#include "editors/features/automaton.h"

#include <algorithm>
#include <queue>
#include <set>

#include "compiler/grammars.h"

namespace t2c::editors {

Automaton::Automaton(const Language& language)
    : grammar_(teach::read_report(grammar_files(language).report)),
      shortest_(grammar_.symbols.size()) {
  for (int token = 0; token < grammar_.token_count(); ++token) {
    labels_.push_back(grammar_.symbols[token].label());
    if (token > teach::kInvalidToken) shortest_[token] = Tokens{token};
  }
  shortest_[teach::kEndToken] = Tokens();
  find_shortest();
}

int Automaton::token_labelled(std::string_view label) const {
  auto found = std::ranges::find(labels_, label);
  return found == labels_.end() ? teach::kNone : static_cast<int>(found - labels_.begin());
}

std::optional<Automaton::Tokens> Automaton::shortest_of(const teach::Rule& rule,
                                                        size_t from) const {
  Tokens tokens;
  for (size_t i = from; i < rule.right.size(); ++i) {
    const std::optional<Tokens>& part = shortest_[rule.right[i]];
    if (!part) return std::nullopt;
    tokens.insert(tokens.end(), part->begin(), part->end());
  }
  return tokens;
}

// Of equally short texts a name is best, since `break` or `this` may mean something.
void Automaton::find_shortest() {
  const Tokens name = {token_labelled("identifier")};
  for (bool has_changed = true; std::exchange(has_changed, false);) {
    for (const teach::Rule& rule : grammar_.rules) {
      const std::optional<Tokens> text = shortest_of(rule, 0);
      std::optional<Tokens>& best = shortest_[rule.left];
      if (!text || text == best) continue;
      if (best && text->size() + (text == name ? 0 : 1) > best->size()) continue;
      best = text;
      has_changed = true;
    }
  }
}

Automaton::Stack Automaton::push(Stack below, int state) {
  entries_.push_back({state, below});
  return static_cast<Stack>(entries_.size() - 1);
}

Automaton::Stack Automaton::reduce(Stack stack, int count, int left) {
  for (; count > 0; --count) stack = entries_[stack].below;
  return push(stack, grammar_.states[entries_[stack].state].gotos.at(left));
}

std::optional<Automaton::Stack> Automaton::after(Stack stack, int token) {
  while (true) {
    const teach::Action action = grammar_.states[entries_[stack].state].action_on(token);
    if (action.kind == teach::Action::kShift) return push(stack, action.target);
    if (action.kind != teach::Action::kReduce) return std::nullopt;
    const teach::Rule& rule = grammar_.rules[action.target];
    stack = reduce(stack, static_cast<int>(rule.right.size()), rule.left);
  }
}

std::vector<int> Automaton::tokens_after(Stack stack) {
  const size_t start = mark();
  Tokens tokens;
  for (int token = teach::kInvalidToken + 1; token < grammar_.token_count(); ++token) {
    if (after(stack, token)) tokens.push_back(token);
  }
  forget(start);
  return tokens;
}

std::vector<int> Automaton::way_out(Stack stack, size_t most) {
  using Path = std::pair<Tokens, Stack>;
  auto is_longer = [](const Path& a, const Path& b) { return a.first.size() > b.first.size(); };
  std::priority_queue<Path, std::vector<Path>, decltype(is_longer)> paths(is_longer);
  std::set<std::pair<int, Stack>> seen;
  Path furthest = {{}, stack};
  for (paths.push(furthest); !paths.empty() && paths.top().first.size() <= most;) {
    const auto [tokens, top] = paths.top();
    paths.pop();
    const Entry entry = entries_[top];
    if (!seen.emplace(entry.state, entry.below).second) continue;
    if (furthest.first.empty() || entry.below < entries_[furthest.second].below)
      furthest = {tokens, top};
    for (const teach::Item& item : grammar_.states[entry.state].items) {
      const teach::Rule& rule = grammar_.rules[item.rule];
      std::optional<Tokens> text =
          item.dot > 0 || item.rule == 0 ? shortest_of(rule, item.dot) : std::nullopt;
      if (!text) continue;
      text->insert(text->begin(), tokens.begin(), tokens.end());
      if (item.rule == 0) return *text;
      paths.emplace(*text, reduce(top, item.dot, rule.left));
    }
  }
  return furthest.first;
}

}  // namespace t2c::editors

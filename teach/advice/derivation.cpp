// These checks look only at the rules, and share nothing with the search that makes the trees.
#include "teach/advice/derivation.h"

#include <algorithm>

namespace t2c::teach {
namespace {

Derivation without_dot(Derivation tree) {
  std::erase_if(tree.children, [](const Derivation& child) { return child.symbol == kNone; });
  for (Derivation& child : tree.children) child = without_dot(std::move(child));
  return tree;
}

bool follows_rules(const Grammar& grammar, const Derivation& tree) {
  if (tree.rule == kNone) return tree.children.empty();
  const Rule& rule = grammar.rules[tree.rule];
  return rule.left == tree.symbol &&
         std::ranges::equal(rule.right, tree.children, {}, {}, &Derivation::symbol) &&
         std::ranges::all_of(tree.children,
                             [&](const Derivation& it) { return follows_rules(grammar, it); });
}

bool is_same_tree(const Derivation& first, const Derivation& second) {
  return first.symbol == second.symbol && first.rule == second.rule &&
         std::ranges::equal(first.children, second.children, is_same_tree);
}

std::string phrases_of(const Grammar& grammar, const Derivation& tree, size_t leaves_around) {
  if (tree.rule == kNone) return grammar.symbols[tree.symbol].label();
  const size_t leaves = leaves_of(tree).size();
  std::string text;
  for (const Derivation& child : tree.children) {
    const std::string part = phrases_of(grammar, child, leaves);
    text += text.empty() || part.empty() ? part : " " + part;
  }
  return leaves > 1 && leaves < leaves_around ? "[" + text + "]" : text;
}

}  // namespace

bool is_derivation(const Grammar& grammar, const Derivation& tree) {
  return tree.rule != kNone && std::ranges::count(leaves_of(tree), kNone) == 1 &&
         follows_rules(grammar, without_dot(tree));
}

bool proves_ambiguity(const Grammar& grammar, const Derivation& first, const Derivation& second) {
  return is_derivation(grammar, first) && is_derivation(grammar, second) &&
         first.symbol == second.symbol && leaves_of(first) == leaves_of(second) &&
         !is_same_tree(without_dot(first), without_dot(second));
}

std::vector<int> leaves_of(const Derivation& tree) {
  if (tree.rule == kNone) return {tree.symbol};
  std::vector<int> leaves;
  for (const Derivation& child : tree.children) {
    for (const int leaf : leaves_of(child)) leaves.push_back(leaf);
  }
  return leaves;
}

std::vector<int> rules_of(const Derivation& tree) {
  if (tree.rule == kNone) return {};
  std::vector<int> rules = {tree.rule};
  for (const Derivation& child : tree.children) {
    for (const int rule : rules_of(child)) rules.push_back(rule);
  }
  return rules;
}

std::string bracketed(const Grammar& grammar, const Derivation& tree) {
  return phrases_of(grammar, without_dot(tree), 0);
}

}  // namespace t2c::teach

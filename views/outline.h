// An AST of any language as plain data, for showing to people. Each language describes its nodes
// into an outline, and the printers and the explorer page know nothing else.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/sources.h"

namespace t2c {

struct OutlineNode {
  uint32_t depth = 0;
  std::string_view role;  // what it is to its parent, such as "condition"; empty in a plain list
  std::string_view kind;  // such as "While"
  Span span;
  std::string text = {};                 // its name, operator or literal
  std::string type = {};                 // empty where the checker gave it none
  std::string symbol = {};               // what its name refers to, such as "field Cell.open"
  std::optional<Span> declaration = {};  // of that symbol
};

// In preorder: a node's children are the nodes that follow it one level deeper.
using Outline = std::vector<OutlineNode>;

std::string outline_as_text(const Outline& outline, const Sources& sources);
std::string outline_as_json(const Outline& outline, const Sources& sources);
std::string outline_as_dot(const Outline& outline);

}  // namespace t2c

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

// Adds a node to an outline. The nodes added while it lives are its children.
class Branch {
 public:
  struct Builder {
    Outline nodes;
    uint32_t depth = 0;
  };

  Branch(Builder& builder, std::string_view role, std::string_view kind, Span span,
         std::string_view text = {})
      : builder_(builder), index_(builder.nodes.size()) {
    builder.nodes.push_back({builder.depth++, role, kind, span, std::string(text)});
  }
  Branch(const Branch&) = delete;
  Branch& operator=(const Branch&) = delete;
  ~Branch() { --builder_.depth; }

  OutlineNode* operator->() const { return &builder_.nodes[index_]; }

  // An empty span is for what is built in.
  void refers_to(std::string symbol, Span declaration) const {
    (*this)->symbol = std::move(symbol);
    if (declaration.begin != declaration.end) (*this)->declaration = declaration;
  }

 private:
  Builder& builder_;
  size_t index_;
};

std::string outline_as_text(const Outline& outline, const Sources& sources);
std::string outline_as_json(const Outline& outline, const Sources& sources);
std::string outline_as_dot(const Outline& outline);

}  // namespace t2c

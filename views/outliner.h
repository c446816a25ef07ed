// The base of each language's describer. `add` starts an outline node for a node of the AST, and
// calls the language's `describe` for that kind, which names it and adds its children:
//
//     void describe(const Call& call) {
//       name("Call", call.name);
//       add("argument", call.arguments);
//     }
#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "support/names.h"
#include "views/outline.h"

namespace t2c {

// `Language` derives from this, and has `describe` for each kind and `type_of` for expressions.
template <class Language>
class Outliner {
 public:
  explicit Outliner(const Sources& sources) : sources_(sources) {}

  template <class Root>
  Outline run(const Root& root, Span span) {
    add_part("", span, [&] { language().describe(root); });
    return std::move(nodes_);
  }

 protected:
  template <class T>
  void add(std::string_view role, const T* node) {
    if (!node) return;
    add_part(role, node->span, [&] {
      if constexpr (requires { language().type_of(*node); }) set_type(language().type_of(*node));
      if constexpr (requires { node->height; }) {
        node->visit([&](const auto& kind) { language().describe(kind); });
      } else {
        language().describe(*node);
      }
    });
  }

  template <class T>
  void add(std::string_view role, const List<T*>& nodes) {
    for (const T* node : nodes) add(role, node);
  }

  // For what has no node of its own in the AST.
  template <class Describe>
  void add_part(std::string_view role, Span span, Describe describe) {
    const size_t parent = std::exchange(current_, nodes_.size());
    nodes_.push_back({depth_++, role, "", span});
    describe();
    --depth_;
    current_ = parent;
  }

  // A use of a class's name, as after `extends`. `klass` is null if there is no such class.
  template <class Class>
  void add_class_name(std::string_view role, const Identifier& written, const Class* klass) {
    if (!written.name) return;
    add_part(role, written.span, [&] {
      name("ClassName", written);
      refer_to("class", klass);
    });
  }

  // The rest act on the node being described.

  void name(std::string_view kind, std::string_view text = {}) {
    nodes_[current_].kind = kind;
    nodes_[current_].text = text;
  }
  void name(std::string_view kind, Name text) { name(kind, text.text()); }
  void name(std::string_view kind, const Identifier& text) { name(kind, text.name); }
  void name_literal(std::string_view kind) { name(kind, sources_.text_of(nodes_[current_].span)); }

  void set_type(std::string_view type) { nodes_[current_].type = type; }

  // Gives "local x", or with an owner "field Cell.x". What is built in has an empty span.
  template <class Declaration>
  void refer_to(std::string_view what, const Declaration* declaration, Name owner = {}) {
    if (!declaration) return;
    const Identifier& declared = declaration->name;
    nodes_[current_].symbol = fmt::format("{} {}{}{}", what, owner, owner ? "." : "", declared);
    if (declared.span.begin != declared.span.end) nodes_[current_].declaration = declared.span;
  }

  // The same for a declaration whose `owner` is its class, or null.
  template <class Member>
  void refer_to_member(std::string_view what, const Member* member) {
    if (member) refer_to(what, member, member->owner ? member->owner->name.name : Name());
  }

  // Kinds that the languages have in common.

  void describe_if(const auto& choice) {
    name("If");
    add("condition", choice.condition);
    add("then", choice.then);
    add("else", choice.otherwise);
  }

  void describe_while(const auto& loop) {
    name("While");
    add("condition", loop.condition);
    add("body", loop.body);
  }

  void describe_assign(const auto& assign) {
    name("Assign");
    add("target", assign.target);
    add("value", assign.value);
  }

  void describe_binary(const auto& binary, std::string_view sign) {
    name("Binary", sign);
    add("", binary.left);
    add("", binary.right);
  }

  void describe_element(const auto& element) {
    name("Element");
    add("array", element.array);
    add("index", element.index);
  }

  void describe_unary(std::string_view kind, const auto* operand) {
    name(kind);
    add("", operand);
  }

 private:
  Language& language() { return static_cast<Language&>(*this); }

  const Sources& sources_;
  Outline nodes_;
  size_t current_ = 0;
  uint32_t depth_ = 0;
};

}  // namespace t2c

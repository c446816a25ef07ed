// The program's data as C sees it: how objects are laid out, and what types, tags, functions,
// literals and globals are called. Functions are printed first, and ask here for names. What they
// asked for is then declared, so nothing unused appears.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "cgen/analysis/context.h"
#include "cgen/print/chains.h"
#include "cgen/print/names.h"
#include "cgen/print/writer.h"

namespace t2c::core {

class Data {
 public:
  Data(const Context& context, const Sources& sources);

  const Context& context() const { return context_; }
  const Settings& settings() const { return settings_; }

  // Ends in a space or a `*`, so that a name can follow.
  const std::string& type(const Type* type);
  std::string_view type_of(const Variable* variable);  // the same, for its storage
  std::string_view type_of(const Field* field);
  std::string_view cast_to(const Type* type);  // without the space
  std::string_view struct_name(const Class* klass);
  bool same_in_c(const Type* one, const Type* other) const;

  // How many `base` members lie between an object of `klass` and a field of its.
  uint32_t distance(const Class* klass, const Field* field) const;

  std::string_view tag(uint32_t tag);
  std::string_view field(const Field* field);
  std::string_view function(const Function* function) const { return functions_[function->id]; }
  std::string_view global(const Variable* variable) const { return globals_[variable->id]; }
  std::string literal(std::string_view bytes);       // the address of a string
  std::string c_text(std::string_view bytes) const;  // a C string, for the runtime to read

  // One that does not start with a word is better named after the field or variable that holds it.
  void name_long_literal(std::string_view bytes, std::string_view holder);

  // A method with no comment gets that of one which it overrides, if that would otherwise be lost.
  std::span<const Span> take_comments_of(const Function& function);

  std::string_view take_name(std::string_view wish) { return names_.take(wish); }
  ChainFunctions& chains() { return chains_; }

  // The name of new room for one object, or for an array of up to `capacity` elements.
  std::string_view static_storage(const Type* made, int32_t capacity = 0);

  void declare(Writer& out);
  void define_class_table(std::string_view linkage, Writer& out);

 private:
  // A class with no fields of its own is another name for its parent's struct.
  struct Layout {
    std::string_view name;
    const Class* structure;
    uint32_t depth;
    bool is_used = false;
  };

  void use(const Class* klass);
  std::string_view name_of_literal(std::string_view bytes, std::string_view wish);
  std::string name_of_array(const Type* type);
  std::vector<const Field*> fields_in_order(const Class* klass) const;
  void print_comments_of(const void* declaration, Writer& out) const;
  void declare_struct(const Class* klass, Writer& out);
  void declare_tags(Writer& out) const;
  void declare_literal(std::string_view name, std::string_view bytes, Writer& out);

  const Context& context_;
  const Sources& sources_;
  const Program& program_;
  const Settings& settings_;
  NameScope names_{NameScope::kFile};
  std::vector<Layout> layouts_;  // by the class's number
  std::vector<const Class*> used_classes_;
  std::vector<const Class*> tagged_;
  std::vector<std::string_view> tags_, functions_, globals_;
  std::vector<std::string> fields_;
  std::unordered_map<const Type*, std::string> types_;
  std::vector<const Type*> arrays_;  // elements first
  std::unordered_map<std::string_view, std::string_view> literals_;
  std::vector<std::string_view> literal_order_;
  std::vector<std::string> statics_;                // declarations
  std::unordered_set<const Function*> bequeathed_;  // their comments
  ChainFunctions chains_;
};

}  // namespace t2c::core

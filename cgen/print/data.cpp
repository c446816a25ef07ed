// A class is a struct that starts with its parent's struct, or with the tag. Its own references
// come last and side by side, so that the collector's table needs one row for a class.
#include "cgen/print/data.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "cgen/print/comments.h"
#include "cgen/print/freestanding.h"
#include "cgen/print/interface.h"
#include "cgen/print/needs.h"

namespace t2c::core {
namespace {

constexpr size_t kLongestLiteral = 4000;  // C99 promises 4,095
constexpr size_t kBytesInLine = 19;

// As in the source, but that a parent must come before its child.
std::vector<const Class*> in_source_order(std::vector<const Class*> classes) {
  std::ranges::stable_sort(classes, {}, [](const Class* each) { return each->span.begin; });
  std::vector<const Class*> ordered;
  std::unordered_set<const Class*> placed;
  for (const Class* klass : classes) {
    const auto first = std::ssize(ordered);
    for (; klass && placed.insert(klass).second; klass = klass->parent) ordered.push_back(klass);
    std::reverse(ordered.begin() + first, ordered.end());
  }
  return ordered;
}

std::string wished_name(const Function& function) {
  if (!function.owner) return std::string(function.name);
  return fmt::format("{}_{}{}", function.owner->name.substr(0, 24), function.name.substr(0, 64),
                     function.is_dispatcher() ? "_dispatch" : "");
}

}  // namespace

Data::Data(const Context& context, const Sources& sources)
    : context_(context),
      sources_(sources),
      program_(context.program),
      settings_(context.settings),
      functions_(program_.function_count),
      fields_(program_.field_count) {
  if (program_.is_library()) names_.avoid(Interface(context).symbols());
  if (program_.c) names_.avoid(program_.c->names);
  for (const Class* klass : program_.classes) {
    Layout layout = {names_.take(klass->name), klass, 0};
    if (klass->parent) {
      const Layout& parent = layouts_[klass->parent->number];
      if (klass->fields.empty()) layout.structure = parent.structure;
      layout.depth = parent.depth + (klass->fields.empty() ? 0 : 1);
    }
    layouts_.push_back(layout);
    if (context.tags[klass].is_made) tagged_.push_back(klass);
  }
  for (const Function* each : program_.functions) {
    functions_[each->id] = each == program_.entry ? "rt_program" : names_.take(wished_name(*each));
  }
  for (const Variable* each : program_.globals) {
    globals_.push_back(names_.take(each->name));
    type(each->type);
  }
  for (const Class* klass : tagged_) {
    tags_.push_back(names_.take(fmt::format("Tag_{}", struct_name(klass))));
  }
}

void Data::use(const Class* klass) {
  for (; klass && !layouts_[klass->number].is_used; klass = klass->parent) {
    layouts_[klass->number].is_used = true;
    used_classes_.push_back(klass);
    NameScope members(NameScope::kInner);
    members.take(klass->parent ? "base" : "header");
    for (const Field* field : klass->fields) fields_[field->id] = members.take(field->name);
  }
}

std::string_view Data::struct_name(const Class* klass) {
  use(klass);
  return layouts_[klass->number].name;
}

std::string Data::name_of_array(const Type* array) {
  if (array == &kNarrowArray) return "rt_int8_array";
  if (array->element == &kInt) return "rt_int_array";
  std::string_view element = cast_to(array->element);
  if (element.starts_with("rt_")) element.remove_prefix(3);
  arrays_.push_back(array);
  return std::string(names_.take(fmt::format("{}_array", element)));
}

const std::string& Data::type(const Type* type) {
  if (auto known = types_.find(type); known != types_.end()) return known->second;
  constexpr std::string_view kPlain[] = {"void ", "bool ", "int32_t ", "void *", "rt_string "};
  std::string spelling = type->klass     ? fmt::format("{} *", struct_name(type->klass))
                         : type->element ? name_of_array(type) + " *"
                                         : std::string(kPlain[type->kind]);
  return types_[type] = std::move(spelling);
}

std::string_view Data::type_of(const Variable* variable) {
  return narrow_type(context_.widths.of(variable)).value_or(type(variable->type));
}

std::string_view Data::type_of(const Field* field) {
  return narrow_type(context_.widths.of(field)).value_or(type(field->type));
}

std::string_view Data::static_storage(const Type* made, int32_t capacity) {
  std::string_view shape = cast_to(made);
  shape.remove_suffix(std::string_view(" *").size());
  std::string_view name = names_.take(fmt::format("The_{}", made->klass ? shape : "array"));
  statics_.push_back(made->klass
                         ? fmt::format("{} {}", shape, name)
                         : fmt::format("RT_ARRAY_STORAGE({}, {}) {}", shape, capacity, name));
  return name;
}

std::string_view Data::cast_to(const Type* target) {
  std::string_view spelling = type(target);
  return spelling.ends_with(' ') ? spelling.substr(0, spelling.size() - 1) : spelling;
}

bool Data::same_in_c(const Type* one, const Type* other) const {
  if (!one->klass || !other->klass) return one == other;
  return layouts_[one->klass->number].structure == layouts_[other->klass->number].structure;
}

uint32_t Data::distance(const Class* klass, const Field* field) const {
  return layouts_[klass->number].depth - layouts_[field->owner->number].depth;
}

std::string_view Data::tag(uint32_t tag) { return tags_[tag]; }

std::string_view Data::field(const Field* field) {
  use(field->owner);
  return fields_[field->id];
}

std::string_view Data::name_of_literal(std::string_view bytes, std::string_view wish) {
  auto [entry, is_new] = literals_.try_emplace(bytes);
  if (is_new) {
    entry->second = names_.take("Text_" + (wish.empty() ? words_for(bytes) : std::string(wish)));
    literal_order_.push_back(bytes);
  }
  return entry->second;
}

void Data::name_long_literal(std::string_view bytes, std::string_view holder) {
  constexpr size_t kLongestTellingWord = 20;
  if (bytes.substr(0, bytes.find(' ')).size() > kLongestTellingWord) name_of_literal(bytes, holder);
}

std::string Data::literal(std::string_view bytes) {
  const std::string_view name = name_of_literal(bytes, "");
  return settings_.freestanding ? fmt::format("RT_ROM_ADDRESS(rt_text, &{})", name)
                                : fmt::format("&{}", name);
}

std::string Data::c_text(std::string_view bytes) const {
  return settings_.freestanding ? "RT_ROM_TEXT(" + core::quoted(bytes) + ")" : core::quoted(bytes);
}

std::vector<const Field*> Data::fields_in_order(const Class* klass) const {
  std::vector<const Field*> fields(klass->fields.begin(), klass->fields.end());
  std::stable_partition(fields.begin(), fields.end(),
                        [](const Field* each) { return !each->type->is_reference(); });
  return fields;
}

void Data::print_comments_of(const void* declaration, Writer& out) const {
  print_comments(context_.comments.of(declaration), sources_, out);
}

std::span<const Span> Data::take_comments_of(const Function& function) {
  std::span<const Span> comments = context_.comments.of(&function);
  for (const Function* above = function.overridden;
       comments.empty() && above && functions_[above->id].empty() &&
       bequeathed_.insert(above).second;
       above = above->overridden) {
    comments = context_.comments.of(above);
  }
  return comments;
}

void Data::declare_struct(const Class* klass, Writer& out) {
  out.line();
  print_comments_of(klass, out);
  out.line("struct ", struct_name(klass), " {");
  out.indent();
  klass->parent ? out.line(struct_name(klass->parent), " base;") : out.line("rt_object header;");
  for (const Field* each : fields_in_order(klass)) {
    print_commented(fmt::format("{}{};", type_of(each), field(each)), each->span,
                    context_.comments.of(each), sources_, out);
  }
  out.outdent();
  out.line("};");
}

void Data::declare_literal(std::string_view name, std::string_view bytes, Writer& out) {
  if (bytes.size() <= kLongestLiteral) {
    return out.line("RT_LITERAL(", name, ", ", core::quoted(bytes), ");");
  }
  std::string_view array = names_.take(fmt::format("{}_bytes", name));
  out.line("RT_LONG_LITERAL_BYTES(", array, ") = {");
  for (size_t start = 0; start < bytes.size(); start += kBytesInLine) {
    out.begin() << " ";
    for (unsigned char byte : bytes.substr(start, kBytesInLine)) out << " " << byte << ",";
    out.end();
  }
  out.line("};");
  out.line("RT_LONG_LITERAL(", name, ", ", array, ");");
}

void Data::declare_tags(Writer& out) const {
  constexpr size_t kWidth = 100;
  std::vector<std::string> items(tags_.begin(), tags_.end());
  items[0] += " = RT_FIRST_CLASS";
  out.line();
  const std::string whole = fmt::format("enum {{ {} }};", fmt::join(items, ", "));
  if (whole.size() <= kWidth) return out.line(whole);
  out.line("enum {");
  for (const std::string& item : items) out.line("  ", item, &item == &items.back() ? "" : ",");
  out.line("};");
}

void Data::declare(Writer& out) {
  // The types of fields may use more classes.
  for (size_t next = 0; next < used_classes_.size(); ++next) {
    for (const Field* field : used_classes_[next]->fields) type(field->type);
  }
  std::ranges::sort(used_classes_, {}, [](const Class* klass) { return klass->number; });
  used_classes_ = in_source_order(used_classes_);
  auto has_struct = [&](const Class* klass) { return layouts_[klass->number].structure == klass; };
  for (const Class* klass : used_classes_) {
    std::string_view name = struct_name(klass);
    if (!has_struct(klass)) print_comments_of(klass, out);
    has_struct(klass) ? out.line("typedef struct ", name, " ", name, ";")
                      : out.line("typedef ", struct_name(klass->parent), " ", name, ";");
  }
  for (const Type* array : arrays_) {
    std::string_view name = std::string_view(type(array)).substr(0, type(array).size() - 2);
    out.line("typedef struct {");
    out.line("  rt_array head;");
    out.line("  ", type(array->element), "at[];");
    out.line("} ", name, ";");
  }
  for (const Class* klass : used_classes_) {
    if (has_struct(klass)) declare_struct(klass, out);
  }

  if (!tags_.empty()) declare_tags(out);
  if (!literal_order_.empty() || !globals_.empty()) out.gap();
  for (std::string_view bytes : literal_order_) declare_literal(literals_[bytes], bytes, out);
  for (const Variable* each : program_.globals) {
    print_commented(fmt::format("static {}{};", type_of(each), global(each)), each->span,
                    context_.comments.of(each), sources_, out);
  }
  if (!statics_.empty()) out.gap();
  for (const std::string& each : statics_) out.line("static ", each, ";");
}

// The tagged classes have the first rows. An ancestor that is never made gets one after them.
void Data::define_class_table(std::string_view linkage, Writer& out) {
  auto own_references = [](const Class* klass) {
    return std::ranges::count_if(klass->fields,
                                 [](auto* each) { return each->type->is_reference(); });
  };
  std::vector<const Class*> holder(program_.classes.size());  // the nearest with any of its own
  for (const Class* klass : program_.classes) {
    const Class* above = klass->parent ? holder[klass->parent->number] : nullptr;
    holder[klass->number] = own_references(klass) > 0 ? klass : above;
  }
  std::vector<const Class*> rows = tagged_;
  std::unordered_map<const Class*, int64_t> row_of;
  for (const Class* klass : rows) row_of.emplace(klass, row_of.size());

  const bool has_links = settings_.external_runtime || has_inherited_references(program_);
  const std::string_view no_references = has_links ? "0, 0, 0}," : "0, 0},";
  out.line(linkage, "const rt_class rt_classes[] = {");
  for (size_t row = 0; row < rows.size(); ++row) {
    const Class* own = holder[rows[row]->number];
    out.begin() << "  {sizeof(" << struct_name(rows[row]) << "), ";
    if (!own) {
      (out << no_references).end();
      continue;
    }
    const Class* more = own->parent ? holder[own->parent->number] : nullptr;
    if (more && row_of.emplace(more, rows.size()).second) rows.push_back(more);
    const Field* first = fields_in_order(own).end()[-own_references(own)];
    out << "offsetof(" << struct_name(own) << ", " << field(first) << "), " << own_references(own);
    if (has_links) out << ", " << (more ? row_of[more] - static_cast<int64_t>(row) : 0);
    (out << "},").end();
  }
  if (rows.empty()) out.line("  {0, ", no_references);
  out.line("};");
}

}  // namespace t2c::core

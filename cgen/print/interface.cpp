// The library's own functions take their names first, so a method called `release` gets a number.
#include "cgen/print/interface.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace t2c::core {
namespace {

constexpr std::string_view kHeader = R"(#ifndef TOOL2C_LIBRARY_{0}
#define TOOL2C_LIBRARY_{0}

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {{
#endif

/* Make one call at a time. Release each object that a call gives you. A string or an array that it
 * gives is good until the next call. */
{1}
#ifdef __cplusplus
}}
#endif

#endif
)";

bool has_c_type(const Type* type) { return !type->element || type->element == &kInt; }

std::vector<const Type*> types_of(const Function& function) {
  std::vector<const Type*> types = {function.result};
  for (const Variable* parameter : function.parameters) types.push_back(parameter->type);
  return types;
}

}  // namespace

Interface::Interface(const Context& context) : settings_(context.settings) {
  error_function_ = take("error");
  if (settings_.freestanding) take("heap");
  auto can_be_called = [](const Export& each) {
    return std::ranges::all_of(types_of(*each.function), has_c_type);
  };
  for (const Export& each : context.program.exports) {
    if (!can_be_called(each)) continue;
    for (const Type* type : types_of(*each.function)) add_handle(type->klass);
  }
  for (const Export& each : context.program.exports) {
    const std::string wish =
        each.owner ? fmt::format("{}_{}", each.owner->name, each.name) : std::string(each.name);
    entries_.push_back({each, can_be_called(each) ? take(wish) : ""});
  }
}

// The scope makes a name legal and distinct; the `x` stands in for the prefix meanwhile.
std::string Interface::take(std::string_view wish) {
  std::string symbol = settings_.prefix;
  symbol += names_.take(fmt::format("x_{}", wish)).substr(1);
  return *symbols_.insert(symbol).first;
}

void Interface::add_handle(const Class* klass) {
  if (!klass || std::ranges::count(handles_, klass, &Handle::klass) > 0) return;
  handles_.push_back({klass, take(klass->name), take(fmt::format("{}_release", klass->name))});
}

std::string Interface::c_type(const Type* type) const {
  if (type->klass) return std::ranges::find(handles_, type->klass, &Handle::klass)->type + " *";
  if (type->element) return "int32_t *";
  return type == &kString ? "const char *"
         : type == &kInt  ? "int32_t "
         : type == &kBool ? "bool "
                          : "void ";
}

std::string Interface::signature(const Entry& entry, bool has_own_names) const {
  const Function& function = *entry.exported.function;
  NameScope names(NameScope::kInner);
  names.avoid(symbols_);
  std::vector<std::string> parameters;
  size_t number = 0;
  for (const Variable* each : function.parameters) {
    const std::string name =
        has_own_names ? std::string(names.take(each->name)) : fmt::format("rt_{}", ++number);
    parameters.push_back(c_type(each->type) + name);
    if (!each->type->element) continue;
    const std::string count = name + "_count";
    parameters.push_back(fmt::format("size_t {}", has_own_names ? names.take(count) : count));
  }
  if (function.result->element) {
    parameters.push_back(
        fmt::format("size_t *{}", has_own_names ? names.take("count") : "rt_count"));
  }
  if (parameters.empty()) parameters.emplace_back("void");
  return fmt::format("{}{}{}({})", function.result->element ? "const " : "",
                     c_type(function.result), entry.symbol, fmt::join(parameters, ", "));
}

std::string Interface::header() const {
  std::string text = handles_.empty() ? "" : "\n";
  for (const Handle& each : handles_) text += fmt::format("typedef struct {0} {0};\n", each.type);
  const Class* owner = nullptr;
  for (const Entry& entry : entries_) {
    if (std::exchange(owner, entry.exported.owner) != entry.exported.owner ||
        &entry == entries_.data())
      text += '\n';
    text += entry.symbol.empty()
                ? fmt::format("/* `{}` is left out: only arrays of integers can be passed. */\n",
                              entry.exported.name)
                : signature(entry, true) + ";\n";
  }
  if (!handles_.empty()) text += '\n';
  for (const Handle& each : handles_) {
    text += fmt::format("void {}({} *self);\n", each.release, each.type);
  }
  text +=
      settings_.freestanding
          ? "\n/* Always NULL: in firmware a run-time error goes to tool2c_halt. */\n"
          : "\n/* The last call's run-time error, or NULL. A call that has one returns zero. */\n";
  text += fmt::format("const char *{}(void);\n", error_function_);
  if (settings_.freestanding) {
    text += fmt::format(
        "\n/* The firmware defines this: memory for this library alone, and its size in bytes. */\n"
        "void *{}_heap(size_t *size);\n",
        settings_.prefix);
  }
  return fmt::format(kHeader, settings_.prefix, text);
}

std::string prefixed_symbols(const Settings& settings) {
  if (settings.prefix.empty()) return "";
  std::string text = fmt::format("\n#define rt_program {}_rt_program\n", settings.prefix);
  if (!settings.freestanding) return text;
  return text + fmt::format(
                    "#define rt_layouts {0}_rt_layouts\n"
                    "#define tool2c_main {0}_main\n#define tool2c_heap {0}_heap\n",
                    settings.prefix);
}

}  // namespace t2c::core

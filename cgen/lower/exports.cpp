// A method is exported through a function that calls it, so that the passes see an ordinary call:
// they check its receiver, and find the override.
#include "cgen/lower/exports.h"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

#include "support/failure.h"
#include "support/spelling.h"

namespace t2c {
namespace {

Failure not_found(std::string_view what, std::string_view name, const auto& candidates) {
  NearestName nearest(name);
  for (const auto* each : candidates) nearest.offer(each->name);
  const std::string advice =
      nearest.best().empty() ? "" : fmt::format("; did you mean `{}`?", nearest.best());
  return Failure(fmt::format("cannot export `{}`: {}{}", name, what, advice));
}

core::Class* find_class(std::string_view name, const std::vector<core::Class*>& classes) {
  const auto count = std::ranges::count(classes, name, &core::Class::name);
  if (count == 0) throw not_found("the program has no such class", name, classes);
  if (count > 1)
    throw Failure(fmt::format("cannot export `{}`: several classes have that name", name));
  return *std::ranges::find(classes, name, &core::Class::name);
}

core::Function* add_export(core::Class* klass, std::string_view name, const core::Type* result,
                           core::Builder at) {
  core::Function* function =
      at.add_function(at.arena().copy(fmt::format("Export_{}_{}", klass->name, name)), result);
  at.program().exports.push_back({name, function, klass});
  return function;
}

void export_method(core::Class* klass, core::Function* method, const core::Type* result,
                   core::Builder at) {
  core::Function* function = add_export(klass, method->name, result, at);
  core::Exprs arguments;
  for (const core::Variable* each : method->parameters) {
    const core::Type* type = each->is_receiver ? &klass->type : each->type;
    arguments.push_back(at.read(at.add_parameter(function, each->name, type)));
  }
  function->body = at.cast(at.virtual_call(method, arguments), result);
}

}  // namespace

void export_classes(core::Program& program, const ClassExports& language) {
  const core::Builder build(program);
  program.entry->body = build.nothing();
  for (const std::string& name : program.exported_names) {
    core::Class* klass = find_class(name, language.classes);
    const core::Builder at = build.at(klass->methods.empty() ? Span() : klass->methods[0]->span);
    core::Function* maker = add_export(klass, "new", &klass->type, at);
    maker->body = language.construct(klass, at);

    std::unordered_set<std::string_view> seen;
    for (const core::Class* owner = klass; owner; owner = owner->parent) {
      for (core::Function* method : owner->methods) {
        const core::Type* result = language.result_of(klass, method);
        if (!result || !seen.insert(method->name).second) continue;
        export_method(klass, method, result, build.at(method->span));
      }
    }
  }
}

void export_functions(core::Program& program, const std::vector<core::Function*>& functions) {
  for (const std::string& name : program.exported_names) {
    auto found =
        std::ranges::find(functions.rbegin(), functions.rend(), name, &core::Function::name);
    if (found == functions.rend()) {
      throw not_found("the outermost `let` has no such function", name, functions);
    }
    program.exports.push_back({(*found)->name, *found});
  }
}

}  // namespace t2c

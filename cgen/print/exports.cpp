// Each function enters the library, turns C's values into the program's and keeps them from the
// collector, calls the program, turns the result back, and leaves. runtime/exports.c has the steps.
#include "cgen/print/exports.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace t2c::core {
namespace {

class ExportPrinter {
 public:
  ExportPrinter(const Interface& interface, Data& data, const Sources& sources)
      : interface_(interface), data_(data), sources_(sources) {}

  std::string run() {
    for (const Interface::Entry& entry : interface_.entries()) {
      if (!entry.symbol.empty()) define(entry);
    }
    for (const Interface::Handle& handle : interface_.handles()) define_release(handle);
    out_.line();
    out_.line("const char *", interface_.error_function(), "(void) { return rt_last_error(); }");
    return std::move(out_.text());
  }

 private:
  void open(const std::string& signature, Span span, std::string_view failure) {
    const Position position = sources_.position(span.begin);
    out_.line();
    out_.line(signature, " {");
    out_.indent();
    out_.line("const rt_site rt_at = RT_IN(", position.file->index, ", ", position.line, ", ",
              position.column, ");");
    out_.line("RT_BEGIN_CALL(rt_at, ", failure, ");");
  }

  void close(bool has_result) {
    out_.line("rt_end_call();");
    if (has_result) out_.line("return rt_result;");
    out_.outdent();
    out_.line("}");
  }

  void define(const Interface::Entry& entry) {
    const Function& function = *entry.exported.function;
    const Type* result = function.result;
    open(interface_.signature(entry, false), function.span,
         result == &kVoid  ? "return"
         : result->element ? "return rt_give_array(NULL, rt_count)"
                           : "return 0");
    const int64_t references = std::ranges::count_if(
        function.parameters, [](const Variable* each) { return each->type->is_reference(); });
    if (references > 0) out_.line("RT_ROOTS(", references, ");");
    print_call(function);
    if (result != &kVoid) {
      out_.line(result->element ? "const " : "", interface_.c_type(result),
                "rt_result = ", given(result, "rt_value"), ";");
    }
    close(result != &kVoid);
  }

  // The last result may be an argument. An array is needed until its changes are copied back.
  void print_call(const Function& function) {
    std::vector<size_t> arrays;  // by their parameters' numbers
    for (size_t i = 0; i < function.parameters.size(); ++i) {
      if (function.parameters[i]->type->element) arrays.push_back(i + 1);
    }
    const std::string call =
        fmt::format("{}({})", data_.function(&function), fmt::join(take_arguments(function), ", "));
    if (arrays.empty()) out_.line("rt_forget_result();");
    out_.line(function.result == &kVoid ? "" : data_.type(function.result) + "rt_value = ", call,
              ";");
    if (!arrays.empty()) copy_back(arrays);
  }

  void copy_back(const std::vector<size_t>& arrays) {
    for (size_t later : arrays) {
      for (size_t i = 0; arrays[i] < later; ++i) {
        out_.line(fmt::format(
            "if (rt_{0} == rt_{1}) rt_share_changes(rt_value_{0}, rt_value_{1}, rt_{0});",
            arrays[i], later));
      }
    }
    for (size_t each : arrays) out_.line(fmt::format("rt_array_to_c(rt_value_{0}, rt_{0});", each));
    out_.line("rt_forget_result();");
  }

  std::vector<std::string> take_arguments(const Function& function) {
    std::vector<std::string> arguments;
    int64_t slot = 0;
    for (const Variable* parameter : function.parameters) {
      const std::string name = fmt::format("rt_{}", arguments.size() + 1);
      if (!parameter->type->is_reference()) {
        arguments.push_back(name);
        continue;
      }
      const std::string& value =
          arguments.emplace_back(fmt::format("rt_value_{}", arguments.size() + 1));
      out_.line(data_.type(parameter->type), value, " = ", taken(parameter->type, name), ";");
      out_.line("RT_KEEP(", slot++, ", ", value, ");");
    }
    return arguments;
  }

  std::string taken(const Type* type, const std::string& name) {
    if (type == &kString) return fmt::format("rt_take_text({}, rt_at)", name);
    if (type->element) return fmt::format("rt_array_from_c({0}, {0}_count, rt_at)", name);
    return fmt::format("({})rt_object_of({}, {}, rt_at)", data_.cast_to(type), name,
                       tags_of(type->klass));
  }

  std::string given(const Type* type, const std::string& value) const {
    if (type == &kString) return fmt::format("rt_give_text({}, rt_at)", value);
    if (type->element) return fmt::format("rt_give_array({}, rt_count)", value);
    if (!type->klass) return value;
    return fmt::format("({})rt_new_handle({}, rt_at)", interface_.c_type(type), value);
  }

  // The first, and how many.
  std::string tags_of(const Class* klass) {
    const Tags& tags = data_.context().tags[klass];
    return fmt::format("{}, {}", tags.first < tags.end ? data_.tag(tags.first) : "0",
                       tags.end - tags.first);
  }

  void define_release(const Interface::Handle& handle) {
    open(fmt::format("void {}({} *rt_1)", handle.release, handle.type), {}, "return");
    out_.line("if (rt_object_of(rt_1, ", tags_of(handle.klass), ", rt_at)) rt_release(rt_1);");
    close(false);
  }

  const Interface& interface_;
  Data& data_;
  const Sources& sources_;
  Writer out_;
};

}  // namespace

std::string define_exports(const Interface& interface, Data& data, const Sources& sources) {
  return ExportPrinter(interface, data, sources).run();
}

}  // namespace t2c::core
